package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The top level, limits and errors. */
class TokioCommandTest {
  @TempDir Path folder;

  private static void assertRefused(String message, Cli result) {
    assertEquals(1, result.status());
    assertTrue(result.err().contains(message), result.err());
  }

  @Test
  void topLevelTakesClausesGivesMoreSolutionsAndSurvivesErrors() {
    String input =
        "[user].\n"
            + "coin(heads).\n"
            + "coin(tails).\n"
            + "end_of_file.\n"
            + "coins(X).\n"
            + "coin(\n"
            + "X).\n"
            + ";\n"
            + ";\n"
            + "halt.\n"
            + "fail.\n";
    Cli result = Cli.runWithInput(input, "tokio");
    assertEquals(
        """
        | ?- [user].
        t0:coin(heads).
        | coin(tails).
        | end_of_file.
        user consulted 2 clauses.
        yes
        | ?- coins(X).
        t0:
        | ?- coin(
        X).
        t0:
        X = heads ;
        t0:
        X = tails ;
        no
        | ?- halt.
        """,
        result.out());
    assertRefused("no predicate coins/1 is defined; did you mean coin?", result);
  }

  @Test
  void furtherSolutionsLengthenOnlyTheLastPart() {
    String goal = "length(A) && length(_B), fin(write(end)).\n;\n";
    assertEquals(
        List.of("t0:", "t1:", "t2:end", "A = 1 ;", "t2:", "t3:end", "A = 1", "yes"),
        Cli.runWithInput(goal, "tokio").out().lines().skip(1).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          repeat, fail       | --max-steps=5000  | limit of 5,000 steps; if the goal does end, raise it with --max-steps
          true && fin(fail)  | --max-instants=50 | error at t49: stopped at the limit of 50 instants
          catch((repeat, fail), _, true) | --max-steps=99 | limit of 99 steps
          """)
  void runawayMeetsALimit(String goal, String option, String message) {
    assertRefused(message, Cli.run("tokio", "-g", goal, option));
  }

  @Test
  void clockStopsWhatTheStepsDoNot() {
    assertRefused(
        "limit of 1 second;",
        Cli.run("tokio", "-g", "repeat, fail", "--max-seconds=1", "--max-steps=" + Long.MAX_VALUE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          write(a b) ==> goal:1:9: error: expected a comma or an operator before 'b'
          write([a) ==> expected ] for the bracket on line 1
          write('a) ==> the quote ' is not closed
          if a ==> this 'if' has no 'then'
          N = 1, @(M is N + 1) ==> error at t1: N has no value at this instant; carry
          X is 1 // 0 ==> division by zero
          X is 9 ** 9999999 ==> more than 65536 bits
          length(-1) ==> length needs a number that is not negative
          *speed = 1 ==> there is no variable *speed; declare it
          global([g]), *g := 1 ==> *g is not static
          X ==> X has no value, so it is no goal
          throw(ball) ==> nothing catches ball
          X = f(X), write(X) ==> a term contains itself
          [nowhere] ==> cannot find nowhere.tokio
          """)
  void mistakeIsExplained(String goal, String message) {
    assertRefused(message, Cli.run("tokio", "-g", goal));
  }

  @Test
  void everyBadClauseOfAFileIsReported() throws IOException {
    Path file = Files.writeString(folder.resolve("p.tokio"), "a :- b c.\nfine.\nd :- (e.\n");
    Cli result = Cli.run("tokio", file, "-g", "fine");
    assertRefused(file + ":1:8: error:", result);
    assertRefused(file + ":3:6: error: this bracket is not closed", result);
  }

  @Test
  void deepNestingIsRead() {
    String term = "f(".repeat(100_000) + "a" + ")".repeat(100_000);
    assertEquals("t0:" + term + "\nyes\n", Cli.run("tokio", "-g", "write(" + term + ")").out());
  }

  @Test
  void wrongCallsHaveTheirOwnStatus() {
    assertEquals(2, Cli.run("tokio", folder.resolve("missing.tokio")).status());
    assertEquals(2, Cli.run("tokio", "-g", "true", "--max-steps=0").status());
    assertEquals(2, Cli.run("tokio", "--trace", folder.resolve("t.csv")).status());
  }
}
