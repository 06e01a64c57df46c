package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goals print. In the tables, a space stands for a line break. */
class GoalTest {
  @TempDir Path folder;

  private static void assertPrints(String transcript, Cli result) {
    assertEquals("", result.err());
    assertEquals(transcript, result.out().strip().replace('\n', ' '));
    assertEquals(transcript.endsWith("yes") ? 0 : 1, result.status());
  }

  private Cli run(String program, String goal) throws IOException {
    return Cli.run("tokio", Files.writeString(folder.resolve("p.tokio"), program), "-g", goal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          length(3), (write(a) && write(b)) ==> t0:a t1:b t2: t3: yes
          length(3), (write(a) && write(b)) && fail ==> t0:a t1:b t2: t3: t1: t2:b t3: t2: t3:b no
          write(a) && write(b) && write(c) ==> t0:a t1:b t2:c t3: yes
          length(1), #write(a) && length(2), #write(b) ==> t0:a t1:ab t2:b t3:b yes
          length(1), keep(write(a)) && length(1), #write(b) ==> t0:a t1:b t2:b yes
          length(3), <>write(a) && fail ==> t0: t1:a t2: t3: t1: t2:a t3: t2: t3:a no
          true && fin(write(z)) ==> t0: t1: t2:z yes
          @ @write(a) ==> t0: t1: t2:a yes
          empty, @true ==> t0: no
          empty, next(fail) ==> t0: yes
          length(1), next(fail) ==> t0: t1: no
          length(1), length(2) ==> t0: no
          length(2), #(if empty then write(e) else write(m)) ==> t0:m t1:m t2:e yes
          length(2), N = 7, #write(N) ==> t0:7 t1:_1 t2:_2 N = 7 yes
          length(2), N = 7, stable(N), #write(N) ==> t0:7 t1:7 t2:7 N = 7 yes
          length(2), N = 3, N <- N * 2, #write(N) ==> t0:3 t1:_1 t2:6 N = 3 yes
          length(2), N = 3, #(@N = N * 2), #write(N) ==> t0:3 t1:6 t2:12 N = 3 yes
          A = l, B = r, A <- B, B <- A, fin(write(A - B)) ==> t0: t1:r-l A = l B = r yes
          N = 1, keep(@N = N * 3), fin(N > 20), #write(N) ==> t0:1 t1:3 t2:9 t3:27 N = 1 yes
          N = 2, while N > 0 do (write(N), N <- N - 1) ==> t0:2 t1:1 t2: N = 2 yes
          length(2), N = 0, N gets N + 1, not <>(N = 3) ==> t0: t1: t2: N = 0 yes
          length(2), N = 0, N gets N + 1, not <>(N = 2) ==> t0: t1: t2: no
          global([g]), length(2), *g = 1, keep(@ *g = *g + 4), #write(*g) ==> t0:1 t1:5 t2:9 yes
          static([s]), *s := 1, length(2), *s <= 2, #write(*s) ==> t0:1 t1:1 t2:2 yes
          static([s]), *s := 1, (*s := 2, fail ; write(*s)) ==> t0:1 yes
          static([s]), *s := 1, length(1), (*s <= 2, fin(fail) ; @write(*s)) ==> t0: t1: t0: t1:1 yes
          static([m(_)]), *m(1) := a, *m(1 + 1) := b, write([*m(2), *m(1)]) ==> t0:[b,a] yes
          static([p]), fields([x, y]), *p := (3, 4), *p..y := *p..x + 6, write(*p) ==> t0:3,9 yes
          """)
  void timePasses(String goal, String transcript) {
    assertPrints(transcript, Cli.run("tokio", "-g", goal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          append(X, [c], [a, b, c]) ==> t0: X = [a,b] yes
          member(X, [1, 2, 3]), X > 1, ! ==> t0: X = 2 yes
          member(X, [1, 2]), !, X > 1 ==> t0: no
          X is 2 ** 70 + -7 mod 3 ==> t0: X = 1180591620717411303426 yes
          X is 7 / 2, Y is 7 // 2 ==> t0: X = 3.5 Y = 3 yes
          \\+ member(z, [a]), (1 > 2 -> X = a ; X = b) ==> t0: X = b yes
          if 1 > 2 then X = a else if 2 > 1 then X = b else X = c ==> t0: X = b yes
          setof(_K-_V, member(_K-_V, [2-a, 1-b, 2-a]), L) ==> t0: L = [1-b,2-a] yes
          T =.. [f, 1, 'B'], functor(T, _, N) ==> t0: T = f(1,'B') N = 2 yes
          assert(p(1)), assert(p(2)), retract(p(1)), p(X) ==> t0: X = 2 yes
          catch((write(a), throw(ball)), E, true) ==> t0:a E = ball yes
          format('~w+~q', [1, 'A']), writeq(2 * (3 + 4)) ==> t0:1+'A'2*(3+4) yes
          """)
  void withoutTimeItIsProlog(String goal, String transcript) {
    assertPrints(transcript, Cli.run("tokio", "-g", goal));
  }

  @Test
  void programDeclaresOperatorsAndReplacesLibraryPredicates() throws IOException {
    String program = ":- op(700, xfx, feeds).\nsun feeds grass.\nmember(mine, _).\n";
    assertPrints("t0: X = grass Y = mine yes", run(program, "sun feeds X, member(Y, [a])"));
  }

  @Test
  void serverRunsBesideItsClientAndEndsWithIt() throws IOException {
    String program =
        """
        global([order, stack, top]).
        stack :- (if *order = push(Item) then *stack <- [Item | *stack]
                  else *stack = [Top | Rest], *stack <- Rest, *top <- Top) && stack.
        client :- *stack = [], *order = push(a) && *order = push(b) && *order = pop
               && *top = b, *order = pop.
        """;
    assertPrints("t0: t1: t2: t3: t4:a yes", run(program, "client, stack, fin(write(*top))"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          length(100000), N = 0, keep(@N = N + 1), fin(write(N)) ==> t100000:100000
          N = 0, (while N < 100000 do N <- N + 1), fin(write(N)) ==> t100000:100000
          N = 0, up(N) ==> t100000:done
          numlist(1, 200000, _L), sum(_L, _S), write(_S) ==> t0:20000100000
          """)
  void longRunsNeedNoStack(String goal, String line) throws IOException {
    String program =
        """
        up(N) :- N = 100000, !, empty, write(done).
        up(N) :- N <- N + 1 && up(N).
        sum([], 0).
        sum([N | Rest], Sum) :- sum(Rest, Part), Sum is Part + N.
        """;
    Cli result = run(program, goal);
    assertEquals(0, result.status(), result.err());
    assertTrue(result.out().lines().anyMatch(line::equals));
  }
}
