package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What virtual devices compute, and what they switch, in every tool that runs a program. */
class VirtualDevicesTest {
  private static final String[] LIBRARY = {
    "module Sum in x : Int out s : Int node init[0] s = s@last + x",
    """
    module Tank in speed : Int out l, r
    node init[0] age = age@last + 1
    node l = 100 * age + speed
    node r = -speed
    """,
    """
    switchmodule Peak { in x : Int out y : Int init Low
      state Low { node y = 0 switch: if x > 3 then High(x) else Retain }
      state High(first : Int) { node y = first switch: Retain } }
    """,
    """
    switchmodule Blinks with in t : Int { out y : Int init Dark
      virtual in own : Int = Sum(t)
      state Dark with _ { node y = -1 switch: Lit }
      state Lit with own { node y = own switch: if own > 10 then Dark else Retain } }
    """,
    """
    switchmodule Pilot with out fast : Int, slow : Int { init Fast
      state Fast with fast { node fast = 9 switch: Slow }
      state Slow with slow { node slow = 1 switch: Fast } }
    """
  };

  private static final String ROVER =
      """
      switchmodule Rover with in tmp : Int, gps : Int modes Gps out left : Int, right : Int {
        in next : Int
        out y : Int
        modes Gps = Off < Standby < usable Tracking
        virtual in peak : Int with gps(Standby) = Peak(total)
        virtual in total : Int = Sum(tmp)
        virtual out drive : Int with left, right = Tank(drive)
        init Direct
        state Direct with left { node y = 0 node left = 7 SWITCH }
        state Reads with total, drive { node y = total node drive = total SWITCH }
        state Warms with peak, drive { node y = 0 node drive = 2 SWITCH }
        state Lends with _ { newnode y = Blinks() with total as t SWITCH }
        state Flies with _ { node y = 0 newnode = Pilot() with drive as fast, left as slow SWITCH }
        always startsAfresh = rising(powered total) ==> total == tmp
        always carries = powered peak ==> powered total && powered tmp && mode gps == Standby
        always drivesAfresh = rising(powered drive) ==> left == 100 + drive
        always isZeroWhileOff = !powered total ==> total == 0
      }
      """
          .replace(
              "SWITCH",
              "switch: next of 1 -> Direct, 2 -> Reads, 3 -> Warms, 4 -> Lends, 5 -> Flies, _ -> Retain");

  /** Two columns of inputs, and what they lead to. */
  private static final String RUN =
      """
      tmp next Rover.state y  left right total total.power peak peak.power tmp.power gps.mode
      1   2    Direct      0  7    -     -     Off         -    Off        Off       Off
      2   2    Reads       2  102  -2    2     On          -    Off        On        Off
      3   3    Reads       5  205  -5    5     On          -    Off        On        Off
      4   0    Warms       0  302  -2    9     On          0    Warm       On        Standby
      5   1    Warms       0  402  -2    14    On          9    Warm       On        Standby
      6   3    Direct      0  7    -     -     Off         -    Off        Off       Off
      1   4    Warms       0  102  -2    1     On          0    Warm       On        Standby
      2   0    Lends       -1 -    -     -     Off         -    Off        Off       Off
      3   0    Lends       3  -    -     3     On          -    Off        On        Off
      5   0    Lends       11 -    -     8     On          -    Off        On        Off
      5   0    Lends       -1 -    -     -     Off         -    Off        Off       Off
      6   2    Lends       6  -    -     6     On          -    Off        On        Off
      1   5    Reads       7  107  -7    7     On          -    Off        On        Off
      1   0    Flies       0  209  -9    -     Off         -    Off        Off       Off
      1   0    Flies       0  1    -     -     Off         -    Off        Off       Off
      1   0    Flies       0  109  -9    -     Off         -    Off        Off       Off
      """;

  @TempDir Path folder;

  private Cli run(Object... options) {
    StringBuilder csv = new StringBuilder();
    RUN.lines()
        .map(line -> line.split(" +"))
        .forEach(
            row -> csv.append("%s,%s,%s\n".formatted(row[0], row[1], csv.isEmpty() ? "gps" : 0)));
    List<Object> call =
        new ArrayList<>(List.of("run", Programs.write(folder, ROVER, LIBRARY), "--input", "-"));
    call.addAll(List.of(options));
    Cli run = Cli.runWithInput(csv.toString(), call.toArray());
    assertEquals(0, run.status(), run.err());
    return run;
  }

  private static List<String> column(List<String[]> rows, String name) {
    int index = List.of(rows.get(0)).indexOf(name);
    return rows.stream().map(row -> row[index].isEmpty() ? "-" : row[index]).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim", "c", "vm"})
  void memoryStartsAfreshOnlyAfterAnIterationOff(String engine) {
    String trace = run("--show-state", "--engine", engine).out();
    List<String[]> actual = trace.lines().map(line -> line.split(",", -1)).toList();
    List<String[]> expected = RUN.lines().map(line -> line.split(" +")).toList();
    for (String name : List.of(expected.get(0)).subList(2, expected.get(0).length)) {
      assertEquals(column(expected, name), column(actual, name));
    }
    assertEquals(run("--show-state").out(), trace);
  }

  @Test
  void aPlainTraceHasOnlyRealDevicesAndWavesHaveAll() throws IOException {
    Path waves = folder.resolve("run.vcd");
    assertTrue(run("--vcd", waves).out().startsWith("left,right,y"));
    assertEquals(3, run().out().lines().findFirst().orElseThrow().split(",").length);
    for (String signal : List.of("total", "drive.power", "Lends.Blinks.own")) {
      assertTrue(Files.readString(waves).contains(" " + signal + " $end"), signal);
    }
  }

  @Test
  void theTableShowsWhatEachStateKeepsOn() {
    assertEquals(
        """
        Rover   tmp          gps      left         right        peak  total        drive
        Direct  off          Off      on           off          off   off          off
        Reads   on           Off      on           on           off   on           on
        Warms   on           Standby  on           on           warm  on           on
        Lends   by instance  Off      off          off          off   by instance  off
        Flies   off          Off      by instance  by instance  off   off          by instance
        """,
        Cli.run("check", "--devices", Programs.write(folder, ROVER, LIBRARY)).out());
  }

  @Test
  void theProverKnowsWhenMemoryStartsAndWhenItCarriesOn() {
    String faulty = ROVER.replace("rising(powered total)", "powered total");
    Cli proof = Cli.run("prove", Programs.write(folder, faulty, LIBRARY));
    assertTrue(proof.out().contains("fails: always startsAfresh (in iteration 3;"), proof.out());
    assertTrue(proof.out().contains("3 proved, 1 fails"), proof.out());
    proof = Cli.run("prove", Programs.write(folder, ROVER, LIBRARY));
    assertEquals(0, proof.status(), proof.out());
  }

  @Test
  void theClientSeesOnlyRealDevices() throws IOException {
    assertEquals(0, Cli.run("gen", Programs.write(folder, ROVER, LIBRARY), "-o", folder).status());
    String header = Files.readString(folder.resolve("Rover.h"));
    assertTrue(header.contains("input_tmp(") && header.contains("output_left("), header);
    assertFalse(header.matches("(?s).*_(total|peak|drive|own)\\(.*"), header);
  }

  /** C counts the computations: none while it is off, and one however many read it. */
  @Test
  void itIsComputedOnceWhileOnAndNeverWhileOff() {
    String source =
        """
        switchmodule M with in t : Int { out y : Int init Idle
          primfunc counted(x : Int) : Int = c{ count(x) }
          virtual in v : Int = counted(t)
          state Idle with t { node y = t switch: if t == 2 then Busy else Retain }
          state Busy with v { node y = v newnode _z = Reads() with v as d switch: if v == 2 then Idle else Retain } }
        """;
    Path counter = folder.resolve("count.c");
    AtomicFiles.write(counter, "static int count(int x) { static int n; (void)x; return ++n; }\n");
    Path top = Programs.write(folder, source, "module Reads with in d : Int { out z node z = d }");
    Cli run =
        Cli.runWithInput("t\n9\n2\n9\n9\n9\n2\n9\n", "run", top, "--input", "-", "--with", counter);
    assertEquals("y 9 2 1 2 9 2 3", String.join(" ", (run.err() + run.out()).lines().toList()));
  }

  @Test
  void itsStatesAreNoStatesOfTheProgram() {
    String source =
        """
        switchmodule M with in t : Int { out y : Int init Idle
          virtual in v : Int = t
          state Idle { node y = v switch: if v > 0 then On else Retain }
          state On { node y = 0 switch: Retain } }
        #@ :assert-module 0 => 0
        """;
    Cli test = Cli.run("test", "--coverage", Programs.write(folder, source));
    assertTrue(test.out().contains("state On"), test.out() + test.err());
  }
}
