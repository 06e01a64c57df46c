package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each rule, with a program that it refuses and a near one that it accepts. A ¶ stands for a line
 * break.
 */
class RulesTest {
  private static final String PLAIN = "module M in i : Int, f : Float, b : Bool out o\n";
  private static final String SWITCH =
      "switchmodule M with in t : Int out d : Int { in go : Bool out o(0) : Int init A\n";
  private static final String TASKS =
      "module M in r : resource R, go : Bool out o\n"
          + "resource R { T : (a : Int) -> (x : Int) / read }\n";
  private static final String WORKER =
      "module W in w : resource R, v : resource R out o\n"
          + "tasknode x = w.T(1) trigger True\n"
          + "node o = 1";

  private static void check(
      String start,
      String end,
      String code,
      String words,
      String refused,
      String accepted,
      String... others) {
    List<Diagnostic> found =
        Programs.inMemory(start + refused.replace('¶', '\n') + end, others).diagnostics();
    assertFalse(found.isEmpty(), "it is refused");
    assertEquals(
        Set.of(code),
        found.stream().map(Diagnostic::code).collect(Collectors.toSet()),
        found.toString());
    assertTrue(found.get(0).message().contains(words), found.get(0).message());
    assertEquals(
        List.of(),
        Programs.inMemory(start + accepted.replace('¶', '\n') + end, others).diagnostics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '"',
      textBlock =
          """
          syntax          § expected an expression after '+' § node o = i +                        § node o = i + 1
          syntax          § expected 'else'        § node o = if b then 1                          § node o = if b then 1 else 2
          syntax          § write '('              § node o = （i)                                 § node o = (i)
          syntax          § do not group           § node o = i < 1 == b                           § node o = (i < 1) == b
          undefined-name  § did you mean speed?    § node speed = i¶node o = sped                  § node speed = i¶node o = speed
          undefined-name  § a function cannot read § func g(x) = x + i¶node o = g(1)               § func g(x) = x + 1¶node o = g(i)
          undefined-name  § an initial value       § node init[i] o = o@last                       § node init[0] o = o@last
          undefined-name  § unknown type Itn       § node o : Itn = i                              § node o : Int = i
          undefined-name  § cannot find Gone.mfrp  § use Gone¶node o = i                           § use Std¶node o = i
          undefined-name  § same names             § node o = Just(i) of Just(x) | Nothing -> 1    § node o = Just(i) of Just(_) | Nothing -> 1
          duplicate-name  § o is defined twice     § node o = 1¶node o = 2                         § node o = 1¶func o(x) = x
          duplicate-name  § the input i            § node i = 1¶node o = 2                         § data i = 1¶node o = i
          duplicate-name  § x is defined twice     § node o = (i, i) of (x, x) -> x                § node o = (i, i) of (x, y) -> x + y
          type-mismatch   § expected Bool, found Int § node o = if i then 1 else 2                 § node o = if b then 1 else 2.5
          type-mismatch   § floatToInt             § node o : Int = f * 2                          § node o : Double = f * 2
          type-mismatch   § nothing narrows        § func g(x) = x & 1¶node o = g(f)               § func g(x) = x & 1¶node o = g(i)
          type-mismatch   § takes 2 arguments      § node o = max(i)                               § node o = i.max(f)
          type-mismatch   § has 3 elements         § node o = (i, i) of (x, _, _) -> x             § node o = (i, i) of (x, _) -> x
          type-mismatch   § takes 1 type argument  § node o : Maybe = Nothing                      § node o : Maybe[Int] = Nothing
          type-mismatch   § contain itself         § func g(x) = x == (x, x)¶node o = 1            § func g(x) = x == x¶node o = g(b) && g(i)
          type-mismatch   § not a node             § data k = 1¶node o = k@last                    § data k = 1¶node o = k
          non-exhaustive  § misses (False, Just(_)) § node o = (b, Just(i)) of (True, _) -> 1, (_, Nothing) -> 2 § node o = (b, Just(i)) of (True, _) -> 1, _ -> 2
          non-exhaustive  § misses Nothing         § node Just(o) = Just(i)                        § node (o, _) = (i, i)
          unreachable-arm § no value reaches       § node o = i of _ -> 1, 0 -> 2                  § node o = i of 0 -> 2, -1 -> 3, _ -> 1
          recursion       § g → h → g              § func g(x) = h(x)¶func h(x) = g(x)¶node o = 1  § func g(x) = h(x)¶func h(x) = x¶node o = g(1)
          recursion       § L → L                  § type L = N | C(L)¶node o = 1                  § type L[a] = N | C(a)¶node o = C(C(1))
          recursion       § M → M                  § newnode o = M(i, f, b)                        § node o = i
          missing-init    § o@last needs           § node o = o@last + 1                           § node o(0) = o@last + 1
          missing-init    § skip needs             § node o = if b then i else skip                § node init [0] o = if b then i else skip
          cycle           § o → p → o              § node o = p¶node init[0] p = o                 § node o = p@last¶node init[0] p = o
          unbound-output  § o is not defined       § data k = 1                                    § node o = 1
          unused-node     § depends on p           § node o = 1¶node init[0] p = p@last            § node o = 1¶node _p = 2
          structure       § only in the value      § data k = Retain¶node o = 1                    § data k = 1¶node o = 1
          structure       § only a switchmodule    § node o = 1¶shared s : Int¶node s = 1          § node o = 1
          out-of-range    § wraps to -2147483648   § node o = 2147483648                           § node o = -2147483648
          out-of-range    § 0 to 9                 § infixl 10 <+>¶node o = 1                      § infixl 9 <+>¶node o = 1
          """)
  void core(String code, String words, String refused, String accepted) {
    check(PLAIN, "", code, words, refused, accepted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          device-out-of-scope § t is off in state A; add it to "with d" § state A with d { node d = t node o = 1 switch: Retain } § state A with d, t { node d = t node o = 1 switch: Retain }
          device-out-of-scope § take it out of "without d" § state A without d { node d = 1 node o = 1 switch: Retain } § state A without _ { node d = 1 node o = 1 switch: Retain }
          device-out-of-scope § Inner uses it    § state A with t { newnode o = Inner(go) switch: Retain } § state A with _ { newnode o = Inner(go) switch: Retain }
          unbound-output  § only in some states  § state A { newnode o = Inner(go) switch: Retain } § state A with _ { newnode o = Inner(go) switch: Retain }
          duplicate-name  § two definitions      § state A with _ { newnode o = Inner(go) node d = 1 switch: Retain } § state A with _ { node o = 1 node d = 1 switch: Retain }
          device-last     § t is a device        § state A with t { node o = t@last switch: Retain } § state A with t { node o = o@last switch: Retain }
          unbound-output  § the device d is on   § state A { node o = 1 switch: Retain }           § state A with t { node o = 1 switch: Retain }
          unbound-output  § does not define the output o § state A with _ { switch: Retain }       § state A with _ { node o = Retain switch: Retain }
          undefined-name  § not a device         § state A with go { node o = 1 switch: Retain }   § state A with t { node o = 1 switch: Retain }
          undefined-name  § unknown state B      § state A with _ { node o = 1 switch: B }         § state A with _ { node o = 1 switch: A }
          undefined-name  § private to state A   § state A with _ { node n = 1 node o = n switch: B } state B with _ { node o = n switch: A } § shared n : Int state A with _ { node n = 1 node o = n switch: B } state B with _ { node n = 2 node o = n switch: A }
          wrong-mark      § marked shared        § state A with _ { shared node o = 1 switch: Retain } § state A with _ { out node o = 1 switch: Retain }
          structure       § has no switch:       § state A with _ { node o = 1 }                   § state A with _ { node o = 1 switch: Retain }
          unused-init     § starts as 0          § state A with _ { node init[5] o = 1 switch: Retain } § state A with _ { node init[0] o = 1 switch: Retain }
          unreachable-state § leads to state B   § state A with _ { node o = 1 switch: A } state B with _ { node o = 2 switch: A } § state A with _ { node o = 1 switch: B } state B with _ { node o = 2 switch: A }
          """)
  void statesAndDevices(String code, String words, String refused, String accepted) {
    check(
        SWITCH,
        "\n}",
        code,
        words,
        refused,
        accepted,
        """
        switchmodule Inner with out d : Int { in go : Bool out o : Int init Off
          state Off without d { node o = 0 switch: if go then On else Retain }
          state On { node d = 1 node o = 1 switch: Off } }\
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          duplicate-tasknode § at M.mfrp:3 and at M.mfrp:4 § tasknode o = r.T(1) trigger go¶tasknode p = r.T(2) trigger go § tasknode o = r.T(1) trigger go
          duplicate-tasknode § W.mfrp:2 through the instance § newnode o = W(r, r)¶newnode p = W(r, r) § newnode o = W(r, r)
          cycle          § o → n → o     § tasknode o = r.T(1) trigger n¶node n = o == Pending § tasknode o = r.T(1) trigger n¶node n = o@last == Pending
          type-mismatch  § not a value   § node o = r                                § node o = go
          type-mismatch  § expected an input of resource R § newnode o = W(r, go)    § newnode o = W(r, r)
          type-mismatch  § no Future     § resource Q { U : (a : Future[Int]) -> (x : Int) / read }¶node o = 1 § resource Q { U : (a : Maybe[Int]) -> (x : Int) / read }¶node o = 1
          type-mismatch  § has 1 result  § tasknode (o, p) = r.T(1) trigger go       § tasknode (o : Future[Int]) = r.T(1) trigger go
          undefined-name § unknown task  § tasknode o = r.Gone(1) trigger go         § tasknode o = r.T(1) trigger go
          """)
  void tasks(String code, String words, String refused, String accepted) {
    check(TASKS, "", code, words, refused, accepted, WORKER);
  }

  @Test
  void oneInstancePassedTwiceHasOneTaskNode() {
    String both = WORKER.replace("node o", "tasknode y = v.T(2) trigger True\nnode o");
    assertEquals(
        "duplicate-tasknode",
        Programs.inMemory(TASKS + "newnode o = W(r, r)", both).diagnostics().get(0).code());
  }

  @Test
  void cycleIsFollowedThroughAnInstanceUnlessItDelays() {
    String top = PLAIN + "newnode o = Sub(p)\nnode p = o + i";
    List<Diagnostic> found =
        Programs.inMemory(top, "module Sub in x(0) : Int out y\nnode m = x\nnode y = m")
            .diagnostics();
    assertEquals(List.of(2, 3), found.stream().map(Diagnostic::line).toList());
    assertEquals(
        "cycle: o → Sub.y → Sub.m → Sub.x → p → o; read one of them with @last",
        found.get(0).message());
    assertEquals(3, found.get(0).notes().size());
    assertEquals(
        List.of(),
        Programs.inMemory(top, "module Sub in x(0) : Int out y\nnode y = x@last").diagnostics());
  }

  @Test
  void twoMaterialsClashOnlyOverANameThatIsUsed() {
    check(
        "use A, B\n" + PLAIN,
        "",
        "duplicate-name",
        "both define k",
        "node o = k",
        "node o = 1",
        "material A data k = 1",
        "material B data k = 2");
  }

  @Test
  void eachBrokenMemberHasOneErrorAndTheRestIsRead() {
    Compilation compilation =
        Programs.inMemory(PLAIN + "node a = (1 +\nnode c = 1 2 3\nnode o = i");
    assertEquals(List.of(2, 3), compilation.diagnostics().stream().map(Diagnostic::line).toList());
    assertEquals(3, compilation.root().getDefinitions().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"out then", "out 1", "shared node 1", "state A { out newnode } out +"})
  void memberThatFailsAtOnceIsSkipped(String broken) {
    Compilation compilation = Programs.inMemory(PLAIN + broken + "\ndata last = 1");
    assertEquals("syntax", compilation.diagnostics().get(0).code());
    assertEquals(1, compilation.files().top().all(ConstantDefinition.class).size());
  }

  @Test
  void diagnosticShowsItsLineWithACaret() {
    assertEquals(
        "M.mfrp:2:14: error: unknown name qqqq [undefined-name]\n"
            + "    node o = 1 + qqqq\n"
            + "                 ^~~~",
        Programs.inMemory(PLAIN + "node o = 1 + qqqq").diagnostics().get(0).render());
  }
}
