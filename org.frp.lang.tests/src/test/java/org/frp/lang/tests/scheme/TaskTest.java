package org.frp.lang.tests.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.board.Rx;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.tests.tasks.Native;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scheme as the language of a resource, and on the command line. */
class TaskTest {
  private static final String MODULE =
      """
      module Uses in r : resource R, n : Int out y : Int
      resource R from "r.scm" {
        Twice : (n : %s) -> (y : Int) / read
      }
      tasknode f : Future[Int] = r.Twice(n) trigger True
      node y = f of Ready(v) -> v, _ -> -1
      """;

  @TempDir Path folder;

  @Test
  void mixesWithCAndConvertsValuesAndSurvivesFaults() {
    Native.generate(Native.resource("scheme/mixed/Mixed.mfrp"), folder, "--nomain");
    Path program =
        Native.build(
            folder,
            Native.SANITIZERS + " -DFRP_SCHEME_STRESS -DHEAPSIZE_Shapes=4096",
            Native.resource("scheme/mixed/MixedClient.c"));
    assertEquals(
        """
        a.Add: 2147483647
        b.Add: 5
        a.Add: 2147483640
        c.Negate: -9
        a.Grow: Box(6, 8), flag 0, West
        a.Grow: Dot, flag 1, East
        a.Count: 3000, in several slices
        a.Fail failed: shapes.scm:22: expected a pair, got 0
        a.Fail failed: shapes.scm:23: the heap is full
        a.Fail failed: shapes.scm: expected Int in the result never, got 4294967296
        a.Fail failed: shapes.scm:25: from a thread
        a.Add: 2147483641
        """,
        Native.run(folder, program).output());
  }

  @Test
  void buildsAsCpp() {
    Native.buildAsCpp(Native.generate(Native.resource("scheme/mixed/Mixed.mfrp"), folder, "--cpp"));
  }

  @Test
  void runUsesTheRealProcedure() {
    AtomicFiles.write(folder.resolve("r.scm"), "(define (Twice n) (* 2 n))");
    AtomicFiles.write(folder.resolve("in.csv"), "n\n4\n21\n0\n");
    Path module = Programs.write(folder, MODULE.formatted("Int"));
    assertEquals(
        new Cli(0, "y\n-1\n8\n42\n", ""),
        Cli.run("run", module, "--input", folder.resolve("in.csv")));
  }

  @Test
  void runsAsRxCodeAndKeepsItsTextOutOfTheTrace() {
    Rx.require();
    AtomicFiles.write(folder.resolve("r.scm"), "(define (Twice n) (display n) (newline) (* 2 n))");
    AtomicFiles.write(folder.resolve("in.csv"), "n\n21\n21\n");
    Path module = Programs.write(folder, MODULE.formatted("Int"));
    Cli run = Cli.run("run", module, "--input", folder.resolve("in.csv"), "--engine", "rx");
    assertEquals("y\n-1\n42\n", run.out(), run.err());
    assertEquals("21\n", run.err());
  }

  @Test
  void rxCodeReportsFaultsAndUnfinishedLinesAsTheHostDoes() {
    Rx.require();
    AtomicFiles.write(
        folder.resolve("r.scm"), "(define (Twice n) (if (= n 1) (car n)) (display \"bye\") n)");
    Path trace = folder.resolve("in.csv");
    AtomicFiles.write(trace, "n\n1\n1\n2\n2\n");
    Path module = Programs.write(folder, MODULE.formatted("Int"));
    Cli run = Cli.run("run", module, "--input", trace, "--engine", "rx");
    assertTrue(run.err().contains("failed: r.scm:1: expected a pair, got 1\n"), run.err());
    assertTrue(run.err().endsWith("bye\n"), run.err());
    assertEquals(Cli.run("run", module, "--input", trace, "--engine", "c"), run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int   | (define (twice n) n)    | 3 | r.scm defines no procedure Twice; did you mean its twice?
          Int   | (define other 1)        | 3 | add (define (Twice n) ...)
          Int   | (define (Twice) 1)      | 3 | r.scm:1:1: Twice takes 0 arguments, but the task passes 1
          Int   | (define Twice 2)        | 3 | not as a procedure
          Float | (define (Twice n) n)    | 3 | has no value for Float
          Int   | (define (Twice n) oops) | 2 | r.scm:1:19: oops is not defined
          Int   |                         | 2 | cannot read
          """)
  void marksWhatIsWrongWithTheImplementation(String type, String scheme, int line, String words) {
    if (scheme != null) {
      AtomicFiles.write(folder.resolve("r.scm"), scheme);
    }
    Diagnostic error = Programs.compile(folder, MODULE.formatted(type)).diagnostics().get(0);
    assertEquals(line, error.line(), error.render());
    assertTrue(error.isError() && error.message().contains(words), error.render());
  }

  @Test
  void theCommandRunsAProgramAndTellsFaultsFromWrongCalls() {
    Path file = folder.resolve("hello.scm");
    AtomicFiles.write(file, "(display '(hello))\n(newline)\n(make-vector 1000 0)");
    assertEquals(
        new Cli(1, "(hello)\n", "hello.scm:3: the heap is full\n"),
        Cli.run("scheme", file, "--heap", 1024));
    assertEquals(2, Cli.run("scheme", file, "--heap", 1).status());
    assertEquals(2, Cli.run("scheme", folder.resolve("missing.scm")).status());
  }
}
