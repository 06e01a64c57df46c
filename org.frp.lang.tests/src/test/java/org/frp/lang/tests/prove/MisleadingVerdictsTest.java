package org.frp.lang.tests.prove;

import static org.frp.lang.tests.prove.Proving.failures;
import static org.frp.lang.tests.prove.Proving.report;
import static org.frp.lang.tests.prove.Proving.verdicts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts that would be true to the letter, and of no use. */
class MisleadingVerdictsTest {
  private static final String TIMED =
      "module M in x : Int out late every 1 ms node late = after(30 s)\n";

  @Test
  void assumptionsThatContradictEachOtherLaterProveNothing() {
    ProofReport report =
        report(TIMED + "assume a = late ==> x > 0\nassume b = x < 0\nalways never = !late");
    assertEquals(
        List.of("assume a: vacuous", "assume b: vacuous", "always never: vacuous"),
        verdicts(report));
    assertTrue(report.text().contains("for more than 29999 iterations"), report.text());
  }

  @Test
  void anAssumptionBehindATimerCanBeKeptForEver() {
    ProofReport report =
        report(TIMED + "assume a = late ==> x * 3 == 14133\nalways high = late ==> x > 9");
    assertEquals(List.of("always high: proved"), verdicts(report));
    assertTrue(report.notes().stream().noneMatch(note -> note.contains("ever")), report.text());
  }

  @Test
  void theLibraryIsNotBlamedForWhatItMeans() {
    assertEquals(
        List.of(),
        failures(
            """
            module M in b : Bool, u : UInt8 out count, slow, curve
            node count = counter(b, False)
            node slow = rateLimit(u, 3)
            node curve = interpolate(u, [0, 100, 200], [0, 50, 60])
            """));
  }

  @Test
  void aWrapCanBeMeant() {
    String program =
        """
        module M in now : Int, start : Int out due, plain, ratio
        node due = wrapping(now - start) > 100
        node plain = wrapping(now) - start
        node ratio = wrapping(now / start)
        """;
    assertEquals(
        List.of("no overflow in plain: fails 1", "no division by zero in ratio: fails 1"),
        failures(program));
  }

  @Test
  void aProgramsOwnWrappingExcusesNothing() {
    assertEquals(
        List.of("no overflow in o: fails 1"),
        failures(
            """
            module M in x : Int out o, count
            func wrapping(a) = a > 0
            node o = wrapping(x + 1)
            node count = counter(o, False)
            """));
  }

  @Test
  void anOperatorFromAnyOtherFileGoesBeforeImplication() {
    assertEquals(
        List.of("always own: proved"),
        verdicts(
            "module M in x : Int out o newnode o = Part(x) always own = (7 ==> 2) == 5",
            "module Part in x : Int out y use Arrows node y = x",
            "material Arrows func ==> (a, b) = a - b"));
  }

  @Test
  void aPremiseGuardsItsConclusion() {
    assertEquals(
        List.of("no index out of range in loose: fails 1"),
        failures(
            """
            module M in i : UInt8 out tight, loose
            data TABLE = [3, 1, 4]
            node tight = i < 3 ==> TABLE[i] > 0
            node loose = i < 4 ==> TABLE[i] > 0
            """));
  }

  @Test
  void anEarlierTraceIsKeptAndCalledSo(@TempDir Path folder) throws IOException {
    Path program = Programs.write(folder, "module M in x : Bool out o node o = x always p = True");
    Path trace = Files.writeString(folder.resolve("bad.csv"), "x\nFalse\n");
    Cli call = Cli.run("prove", program, "--trace", trace);
    assertEquals(0, call.status());
    assertTrue(call.err().contains("still holds what was there before"), call.err());
    assertEquals("x\nFalse\n", Files.readString(trace));
  }
}
