package org.frp.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The clock of {@code frp run}, and {@code frp test --coverage}. */
class ClockAndCoverageTest {
  private static final String CLOCK =
      """
      module Clock in now : Int, late : Int%s out shown : Int
      board GrSakura %s {
        now = millis
        late = overruns
      }
      node shown = now + late
      """;
  private static final String DOOR =
      """
      switchmodule Door in n : Int out o : Int init Shut
      state Shut { node o = 0 switch: if n == 1 then Open else if n == 2 then Open else Retain }
      state Open { node o = 1 switch: if n == 3 then Jammed else Retain }
      state Jammed { node o = 2 switch: Retain }
      #@ :assert-module 2 => 0
      #@ : 0 => 1
      """;

  @TempDir Path folder;

  private Cli run(String moreInputs, String period, String trace) {
    Path file = Programs.write(folder, CLOCK.formatted(moreInputs, period));
    return Cli.runWithInput(trace, "run", file, "--input", "-");
  }

  @Test
  void theClockIsFedWhereATraceLacksIt() {
    assertEquals(
        new Cli(0, "shown\n0\n10\n20\n", ""), run(", b : Bool", "every 10 ms", "b\n1\n0\n1\n"));
    assertEquals(
        new Cli(0, "shown\n7\n9\n", ""), run(", b : Bool", "every 10 ms", "b,now\n1,7\n0,9\n"));
    assertEquals(1, run(", b : Bool", "every 10 ms", "now\n1\n").status());
  }

  @Test
  void aTitleIsNoHeaderEvenIfOnlyTheClockIsWanted() {
    assertEquals("shown\n5\n6\n", run("", "every 1 s", "A title\nnow\n5\n6\n").out());
    assertEquals("shown\n0\n1000\n2000\n", run("", "every 1 s", "row\n5\n6\n7\n").out());
  }

  @Test
  void aMisspeltClockAndAGuessedPeriodAreSaid() {
    assertTrue(run(", b : Bool", "every 1 s", "b,noww\n1,5\n").err().contains("meant to be now?"));
    String periodless = CLOCK.formatted("", "").replace("late = overruns", "");
    Cli guessed = Cli.run("run", Programs.write(folder, periodless), "--steps", 2);
    assertEquals("shown\n0\n1\n", guessed.out());
    assertTrue(guessed.err().contains("taken to last 1 ms"), guessed.err());
  }

  @Test
  void coverageNamesWhatNoTestReached() {
    Path file = Programs.write(folder, DOOR);
    assertEquals(
        """
        Door.mfrp:2: no test takes the transition Shut -> Open when n == 1
        Door.mfrp:3: no test takes the transition Open -> Jammed when n == 3
        Door.mfrp:4: no test reaches the state Jammed
        coverage: 2 of 3 states, 1 of 3 transitions
        2 passed, 0 failed
        """,
        Cli.run("test", "--coverage", file).out().replace(file.toString(), "Door.mfrp"));
  }

  @Test
  void aScenarioCountsTowardsCoverage() throws IOException {
    Programs.write(folder, DOOR);
    Files.writeString(
        folder.resolve("door.tokio"),
        """
        :- module('Door').
        holds 'it jams'
          given  length(1), *n = 1 && length(2), *n = 3
          expect <>(*o = 2).
        """);
    String said = Cli.run("test", "--coverage", folder).out();
    assertTrue(
        said.endsWith("coverage: 3 of 3 states, 3 of 3 transitions\n3 passed, 0 failed\n"), said);
  }
}
