package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
  private static final String GATE =
      """
      switchmodule Gate with
        in coin : Int
      {
        in push : Bool
        out passed(0) : Int
        init Locked
        state Locked {
          node passed = Retain
          switch: if coin >= 50 then Open else Retain
        }
        state Open without coin {
          node passed = passed@last + push.boolToInt
          switch: if push then Locked else Retain
        }
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModule() throws IOException {
    Files.writeString(folder.resolve("Gate.mfrp"), GATE);
  }

  private Path scenarios(String text) throws IOException {
    return Files.writeString(folder.resolve("gate.tokio"), ":- module('Gate').\n" + text + ".\n");
  }

  private static void assertFails(String message, Cli result) {
    assertEquals(1, result.status(), result.out());
    assertTrue(result.out().contains(message), result.out() + result.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "holds s given *coin = 50 && *push = true expect state('Locked'), @(off(coin), *passed ="
            + " 1)",
        "holds s given length(5), *coin = 50, *push = true expect fin(*passed = 3)",
        "holds s given *coin = 50, *push = true, halt(*passed = 2) expect length(3)",
        "holds s given length(4), *coin = 50, #(if last(*passed) = 0 then *push = true else *push ="
            + " false) expect fin(*passed = 1)",
        "holds s given length(3) expect *passed = N, stable(N), fin(*passed = N), #(*coin = C, C <"
            + " 1)",
        "holds s given length(100000), *coin = 50, *push = true expect #(*passed =< 50000),"
            + " <>(*passed = 50000)",
        "for_all s given length(3), #(*coin in [0, 49], any(*push)) expect #(*passed = 0)",
        "for_all s given within(3), #(*coin in 49..50, any(*push)) expect keep(@ *passed >="
            + " *passed)",
        "for_some s given within(8), #(*coin in [0, 50], any(*push)) expect fin(*passed = 2)"
      })
  void trueClaimPasses(String scenario) throws IOException {
    Cli result = Cli.run("test", scenarios(scenario));
    assertEquals(0, result.status(), result.out());
    assertFalse(result.out().contains("warning"), result.out());
    assertFalse(Files.exists(folder.resolve("gate.failures")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          holds s given length(2) expect *coin = 50 ==> gate.tokio:2: *coin = 50 fails at t0: *coin is 0
          holds s given length(2), (*coin = 0 ; *coin = 50) expect <>state('Open') ==> at no instant from t0 to t2
          holds s given length(1) expect length(2) ==> length(2) fails at t0: the interval ends at t1
          holds s given length(3), *coin = 50 expect on(coin) && #off(coin) && on(coin) ==> on(coin) fails at t3: coin is off
          for_all s given length(2), #(*coin in [0, 50], any(*push)) expect #(*passed = 0) ==> fails at t2: *passed is 1
          for_some s given length(2), #(*coin in [0, 50], any(*push)) expect <>(*passed = 2) ==> none of the runs that given allows (64)
          """)
  void falseClaimFails(String scenario, String message) throws IOException {
    assertFails(message, Cli.run("test", scenarios(scenario)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          holds s given any(*push) expect true ==> holds is about one run
          holds s given length(1), (*coin = 0 ; *coin = 50), fin(state('Open')) expect true ==> went back to other inputs
          for_all s given length(1), *coin = 1, *coin = 2 expect true ==> nothing was tested
          for_all s given #any(*push) expect true ==> runs of any length
          for_all s given empty, any(*coin) expect true ==> too many values
          holds s given length(2) expect *passed = N, fin(*passed = N) ==> keep it with stable(N)
          holds s given C = 5 && *coin = C expect true ==> keep it with stable(C)
          holds s given true expect state(Open) ==> write 'Open'
          holds s given true expect state(Opn) ==> Opn is used once
          holds s given true expect not state('Opn') ==> there are 'Locked', 'Open'
          holds s given true expect not on(con) ==> no device 'con'
          holds s given true expect *push \\= yes ==> its type is Bool
          holds s given *psh = true expect true ==> did you mean *push?
          holds s given *coin = 2147483648 expect true ==> *coin cannot be 2147483648
          holds s given on(coin), *push = true expect true ==> *push is set too late
          holds s expect true ==> a scenario reads:
          :- module('Gat') ==> cannot find Gat.mfrp
          """)
  void claimThatWouldTestNothingIsRefused(String scenario, String message) throws IOException {
    assertFails(message, Cli.run("test", scenarios(scenario)));
  }

  @Test
  void failureShowsTheRunAndLeavesATraceThatReplays() throws IOException {
    Path file =
        scenarios(
            """
            shut :- *passed = 0.
            holds 'Nobody passes' given *coin = 50 && *push = true
              expect #shut\
            """);
    Path report = folder.resolve("report.xml");
    Cli result = Cli.run("test", folder, "--junit", report);
    assertEquals(
        """
        gate.tokio:3: failed: Nobody passes
            gate.tokio:2: *passed = 0 fails at t1: *passed is 1
            in shut on line 4
                  coin  push   |  passed  Gate.state  coin.power
              t0  50    False  |  0       Locked      On
            > t1  50    True   |  1       Open        Off
              t2  50    True   |  1       Locked      On
            replay: frp run Gate.mfrp --input gate.failures/nobody-passes.csv
        0 passed, 1 failed
        """,
        result.out().replace(folder + "/", ""));
    assertEquals("passed\n0\n1\n1\n", replay(result).out());
    String xml = Files.readString(report);
    assertTrue(xml.contains("<failure message=\"" + file + ":2: *passed = 0 fails at t1"), xml);
  }

  /** Runs the command that the first failure names. */
  static Cli replay(Cli failed) {
    String command = failed.out().split("replay: frp ")[1].lines().findFirst().orElseThrow();
    return Cli.run((Object[]) command.split(" "));
  }

  @Test
  void goalSearchesForInputs() throws IOException {
    Path trace = folder.resolve("found.csv");
    String goal = "within(8), #(*coin in [0, 50], any(*push)), fin(*passed = 2)";
    assertEquals(0, Cli.run("tokio", scenarios("a"), "-g", goal, "--trace", trace).status());
    assertEquals(
        "passed\n0\n1\n1\n2\n",
        Cli.run("run", folder.resolve("Gate.mfrp"), "--input", trace).out());
  }

  @Test
  void scenarioPacesATaskAndItsTraceDoesTheSame() throws IOException {
    Files.writeString(
        folder.resolve("Gate.mfrp"),
        """
        module Gate in db : resource Db, ask : Bool out fare : Int
        resource Db { Find : (n : Int) -> (fare : Int) / read }
        tasknode found = db.Find(1) trigger ask
        node fare = found of Ready(f) -> f, _ -> 0
        """);
    Cli result =
        Cli.run(
            "test",
            scenarios(
                """
                lookup :- *ask = true, *'db.Find' = 3, *'db.Find.fare' = 70 && length(3), *ask = false.
                holds slow given lookup
                  expect length(2), keep(pending('db.Find')) && task('db.Find', ready), @(*fare = 70).
                holds quick given lookup expect @task('db.Find', ready)\
                """));
    assertFails("fails at t1: db.Find is running", result);
    assertFails("1 passed, 1 failed", result);
    assertEquals("fare\n0\n0\n0\n70\n0\n", replay(result).out());
  }

  @Test
  void scenariosShareNothingAndARunawayStopsAlone() throws IOException {
    Path file =
        scenarios(
            """
            :- dynamic seen/0.
            holds first given assert(seen), *coin = 50, repeat, fail expect true.
            holds second given true expect not seen, *coin = 0\
            """);
    Cli result = Cli.run("test", file, "--max-steps=1000");
    assertFails("limit of 1,000 steps", result);
    assertFails("1 passed, 1 failed", result);
  }

  @Test
  void canBeCancelled() throws IOException {
    Path file = scenarios("holds s given repeat, fail expect true");
    Limits limits = Limits.DEFAULT.cancelledWhen(() -> true);
    assertThrows(CancellationException.class, () -> Scenarios.run(file, List.of(), limits));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, 改札, CR", "UTF-8, true, 改札, CRLF", "UTF-16LE, true, 改札, CRLF",
        "UTF-16BE, true, 改札, LF",
    "UTF-16LE, false, 改札, LF", "UTF-16BE, false, 改札, LF", "windows-31j, false, 表示, CRLF",
        "windows-1252, false, fermé, CRLF"
  })
  void readsEveryEncoding(String charset, boolean marked, String name, String lineEnd)
      throws IOException {
    String text =
        "%% %s\n:- module('Gate').\nholds '%1$s'\n given true expect fail.\n"
            .formatted(name)
            .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Path file = folder.resolve("gate.tokio");
    Files.write(file, ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
    assertFails(":3: failed: " + name + "\n", Cli.run("test", file));
  }
}
