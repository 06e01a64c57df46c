package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A mistake gets one message, which says what to write. A ¶ stands for a line break. */
class MessagesTest {
  private static final String PLAIN = "module M in a : Int, b : Bool out o\n";
  private static final String SWITCH =
      "switchmodule M with in t : Int out d : Int { in b : Bool out o(0) : Int every 10 ms init A\n";
  private static final String[] OTHERS = {
    "module Sum in x : Int out y node init[0] y = y@last + x",
    "module Twice in x : Int out y node y = 2 * x",
    "module Slow in x : Bool out y every 20 ms node y = held(x, 1 s)",
    "module Loop in x : Int out y node y = Loop(x)",
    "module Probe with in t : Int { out y node y = t }",
    "switchmodule Flip in x : Int out y init S state S { node y = x switch: Retain }",
    "material Floor infixl 7 // func // (p, q) = p / q func ? (p, q) = p + q"
  };

  private static List<Diagnostic> check(String source) {
    return Programs.inMemory(source.replace('¶', '\n'), OTHERS).diagnostics();
  }

  private static void assertOne(String code, String words, String source) {
    List<String> found = check(source).stream().map(Diagnostic::headline).toList();
    assertEquals(1, found.size(), found.toString());
    assertTrue(
        found.get(0).contains(words) && found.get(0).endsWith("[" + code + "]"), found.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          syntax § starts with #, not // § node o = a * 2 // twice that, if it's in range
          syntax § starts with #, not // § node o = a // twice
          syntax § starts with #, not // § // the node of (all¶node o = a
          syntax § each line of a comment with # § /* one¶ # in two */ node o = a
          syntax § write && for and § node o = b and a > 1
          syntax § write || for or § node o = if b¶or b then 1 else 2
          syntax § write ! for not § node o = if not b then 1 else 2
          syntax § write if c then a else b § node o = b ? 1 : 0
          syntax § write 2.0 § node o = a * 2.0f
          syntax § write 500 § node o = a * 500u
          syntax § write 0xFF § node o = a & 0xFFUL
          syntax § write 0.5 § node o = a * .5
          syntax § write 5.0 § node o = a * 5.
          syntax § 1500 ms for 1.5 s § node o = a > 1.5 s
          syntax § ms, s, min and h § node o = a > 3 sec
          syntax § only the name of a node § node o = (a + 1)@last
          syntax § write node o = § o = a
          syntax § write node o = § node x = a¶o : Int = x
          syntax § write data K = § node o = a¶K = 3
          syntax § write func f( § node o = a¶f(x) = x
          syntax § starts with node, data or func § node o = a¶const int k = 3;
          syntax § comma is missing before c § in x : Int c : Int¶node o = a
          syntax § comma is missing before c § in x : Int¶c : Int¶node o = a
          syntax § missing before 3 § node o = max(a 3)
          syntax § move N to a file of its own § node o = a¶module N¶in a : Int¶out o¶node o = a
          syntax § in is a reserved word § func gain(in) = in * 2¶node o = gain(a)
          syntax § out is a reserved word § node out = a¶node o = out
          syntax § use is a reserved word § in use : Int¶node o = use + 1
          syntax § of is a reserved word § node o = { of = 1¶of }
          syntax § skip is a reserved word § func f(x, skip : Int) = x¶node o = a
          syntax § node is a reserved word § in x : Int, node : Int¶node o = a
          syntax § then is a reserved word § data then = 1¶node o = a
          syntax § needs no ; § node o = a;
          syntax § there is no return § func f(x) = { return x + 1 }¶node o = a
          syntax § n@last + 1 § node init[0] o = o++
          syntax § n = n@last + … § node init[0] o += a
          syntax § write toFloat( § node o = (float) a
          syntax § write if c then a else b § node o = if (b) 1 else 2
          syntax § else Retain § node init[0] o = if b then 1
          syntax § put a & 8 in parentheses § node o = if a & 8 != 0 then 1 else 0
          syntax § put a >> 1 | 8 in parentheses § node x = 0 == a >> 1 | 8¶node o = !x
          syntax § put a ^ 1 in parentheses § node o = b && a ^ 1 > 0
          syntax § write && § node o = a > 0 & a < 5
          syntax § < a && a < § node o = 0 < a < 5
          undefined-name § did you mean UInt16? § in x : uint16_t¶node o = x + 1
          undefined-name § did you mean UInt8? § type P = P(x : uint8_t)¶node o = a
          syntax § starts in lower case; write led § out LED : Bool¶node LED = b¶node o = a
          syntax § starts in lower case; write speed § node Speed = a¶node o = Speed
          syntax § func f(x : Int) : Int = § func f(x : Int) -> Int = x¶node o = a
          syntax § pattern -> value § node o = a of:¶  0: 1¶  default: 2
          syntax § write .x § node o = a->x
          syntax § in square brackets § node o = {1, 2}
          syntax § a : [UInt8; 8] § in x[8] : Int¶node o = a
          syntax § as in after(3 s) § node o = after 3 s
          type-mismatch § for two Bools, write && § node o = b & (a > 0)
          undefined-name § write data LIMIT = § #define LIMIT 5¶node o = LIMIT
          undefined-name § write clamp( § node o = constrain(a, 0, 9)
          misleading § octal § node o = a & 017
          misleading § write Int § func f(x : int) = x¶node o = f(a)
          misleading § ! is applied before .rising § node o = !b.rising
          misleading § - is applied before .abs § node o = -a.abs
          """)
  void habits(String code, String words, String text) {
    assertOne(code, words, PLAIN + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          missing-period § add a line such as: every 10 ms § node o = after(1 s) && after(2 s)
          missing-period § Slow uses time § newnode o = Slow(b)
          period § from 1 ms to 24 h § every 0 ms¶node o = after(1 s)
          period § from 1 ms to 24 h § every 10¶node o = after(1 s)
          period § a program has one period § every 5 ms¶node o = b¶board GrSakura every 10 ms { o = LED0 }
          period § Slow says every 20 ms, but here § every 10 ms¶node o = Slow(b)
          period § 5 ms is shorter than an iteration § every 10 ms¶node o = every(5 ms)
          structure § a module has one period § every 10 ms¶every 10 ms¶node o = b
          structure § a function cannot use it § func f(x) = rising(x)¶node o = f(b)
          structure § a constant cannot use it § data k = after(1 s)¶node o = k
          structure § an initial value cannot § node init[rising(True)] o = o@last
          structure § cannot read v § node o = Just(b) of Just(v) -> rising(v), Nothing -> False
          structure § cannot read v § node o = Just(b) of Just(v) -> { w = !v; rising(w) }, _ -> b
          structure § with newnode § node o = Probe()
          type-mismatch § rising takes 1 argument § node o = rising(b, b)
          type-mismatch § expected Bool, found Int § node o = rising(a)
          type-mismatch § found Bool § node o = hysteresis(b, 1, 2)
          undefined-name § did you mean debounced? § node o = debounce(b, 20 ms)
          undefined-name § write period() § node o = period
          recursion § cannot contain itself § node o = Loop(a)
          cycle § o → o § node o = Sum(o)
          """)
  void timeAndBlocks(String code, String words, String text) {
    assertOne(code, words, PLAIN + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          device-out-of-scope § t is off in state B, and this runs in every state § node o = t¶state A with _ { switch: B }¶state B without t, d { switch: C }¶state C without t, d { switch: A }
          duplicate-name § outside the states already § node o = 1¶state A with _ { node o = 2 switch: Retain }
          undefined-name § private to state A § node o = x¶state A with _ { node x = 2 switch: Retain }
          cycle § a switch module outside the states § newnode x = Flip(o)¶state A with _ { node o = 1 switch: if x > 0 then A else Retain }
          restart § so n restarts in every iteration § state A with _ { node init[0] n = n@last + 1 node o = n switch: A }
          restart § so after restarts § node o = 1¶state A with _ { switch: after(1 s) of True -> B, _ -> A }¶state B with _ { switch: B }
          restart § so Sum restarts § state A with _ { newnode o = Sum(1) switch: A }
          restart § always left after one iteration § state A with _ { node o = Sum(1) switch: B }¶state B with _ { node o = 1 switch: A }
          restart § sees a second edge § node o = 1¶state A with _ { switch: if rising(b) then B else Retain }¶state B with _ { switch: if rising(b) then C else Retain }¶state C with _ { switch: A }
          """)
  void states(String code, String words, String text) {
    assertOne(code, words, SWITCH + text + "}");
  }

  @Test
  void cycleThroughAnOutsideNodeIsMarkedAtBothEnds() {
    List<Diagnostic> found =
        check(SWITCH + "node x = o + 1¶state A with _ { node o = x switch: Retain } }");
    assertEquals(List.of("cycle", "cycle"), found.stream().map(Diagnostic::code).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN + "use Floor¶node o = (a // 2) ? 1",
        PLAIN + "func and(p, q) = p && q¶node or = b¶node o = and(or, b) `and` or",
        PLAIN + "node o = { h = 2 h + a }",
        PLAIN + "node o = { x = 2 s = 3 min(x, s) }",
        PLAIN + "node o = a of 0 -> 1 s -> s",
        PLAIN + "node every = a¶node after = every¶node o = after",
        PLAIN + "node o = previous(o + a, 0) + !b.boolToInt",
        PLAIN + "node o = a > 3 s",
        SWITCH + "state A with _ { node o = o@last + Twice(t) switch: A } }",
        SWITCH + "state A with _ { node o = Sum(1) switch: if b then A else Retain } }",
        SWITCH
            + "state A with _ { node o = 0 switch: B(0) } state B(k : Int) with _ { node init[k] n = n@last + 1 node o = n switch: B(n) } }"
      })
  void soundProgramsAreLeftAlone(String source) {
    assertEquals(List.of(), check(source));
  }

  @Test
  void anOwnOperatorIsNoHabitInAFileWithOtherErrors() {
    assertOne("undefined-name", "unknown name c", PLAIN + "use Floor¶node o = a // c");
  }
}
