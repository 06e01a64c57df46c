package org.frp.lang.tests.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Power modes as the commands show them. */
class ModesTest {
  private static final String SETS =
      "material Sets modes Gps = Off < Standby < usable Tracking modes Horn = Mute | Armed | usable Loud";

  private static final String LOGGER =
      """
      switchmodule Logger with in gps : Int modes Gps {
        out place : Int
        use Sets
        init Pause
        state Pause without gps { node place = -1 switch: Log }
        state Log with gps(Tracking) { node place = gps switch: Pause }
      }
      """;

  private static final String TOP =
      """
      switchmodule Top with in gps : Int modes Gps out horn : Int modes Horn {
        in go : Bool
        out place : Int
        use Sets
        init Sleep
        state Sleep with horn(Mute) { node place = 0 switch: if go then Work else Retain }
        state Work with gps(Standby), horn(Armed) {
          newnode place = Logger()
          switch: if go then Retain else Alarm
        }
        state Alarm with horn(Loud) { node place = 0 node horn = 9 switch: Sleep }
        %s
      }
      """;

  private static final String TRACE = "gps,go\n,1\n,1\n5,1\n6,0\n7,0\n8,0\n";

  @TempDir Path folder;

  private Path write(String more) {
    return Programs.write(folder, TOP.formatted(more), LOGGER, SETS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim", "c", "vm"})
  void aTraceShowsEachMode(String engine) throws IOException {
    Path waves = folder.resolve("run.vcd");
    Cli run =
        Cli.runWithInput(
            TRACE,
            "run",
            write(""),
            "--input",
            "-",
            "--show-state",
            "--engine",
            engine,
            "--vcd",
            waves);
    assertEquals(
        """
        horn,place,Top.state,Work.Logger.state,gps.power,gps.mode,horn.power,horn.mode
        ,0,Sleep,,Off,Off,Off,Mute
        ,-1,Work,Pause,Warm,Standby,Warm,Armed
        ,5,Work,Log,On,Tracking,Warm,Armed
        ,-1,Work,Pause,Warm,Standby,Warm,Armed
        9,0,Alarm,,Off,Off,On,Loud
        ,0,Sleep,,Off,Off,Off,Mute
        """,
        run.err() + run.out());
    String dump = Files.readString(waves);
    assertTrue(dump.contains(" gps.mode $end") && dump.contains("\nsTracking "), dump);
  }

  @Test
  void aColumnThatTriesToSetAModeOrAVirtualDeviceDrawsAWarning() {
    Path module =
        Programs.write(
            folder,
            "module M with in gps : Int modes Gps { use Sets out y virtual in twice : Int = 2 * gps node y = twice }",
            SETS);
    Cli tried = Cli.runWithInput("gps,Twice,gps.mode\n1,9,Off\n", "run", module, "--input", "-");
    assertEquals("y\n2\n", tried.out());
    assertTrue(tried.err().contains("1: warning: the column 'twice' is ignored"), tried.err());
    assertTrue(tried.err().contains("1: warning: the column 'gps.mode' is ignored"), tried.err());
    String recorded = "gps,gps.power,gps.mode,twice,twice.power\n1,On,Tracking,2,On\n";
    assertEquals("", Cli.runWithInput(recorded, "run", module, "--input", "-").err());
  }

  @Test
  void aSetAndATypeOfOneNameBothKeepItInC() throws IOException {
    Path module =
        Programs.write(
            folder,
            """
            switchmodule M with in gps : Gps modes Gps out horn : Horn modes Horn { use Sets init A
              type Gps = Gps(north : Int) type Horn = Beep | Wail
              state A with horn(Mute) { switch: B }
              state B with gps, horn(Loud) { node horn = if gps.north > 0 then Beep else Wail switch: A } }
            """,
            SETS);
    assertEquals(0, Cli.run("gen", module, "-o", folder).status());
    String header = Files.readString(folder.resolve("M.h"));
    for (String name : List.of("M_Gps input_gps", "M_Gps_Standby", "M_Horn_Wail", "M_Horn_Armed")) {
      assertTrue(header.contains(name), header);
    }
    assertEquals(
        "horn\n\"\"\nBeep\n",
        Cli.runWithInput("gps\nGps(1)\nGps(1)\n", "run", module, "--input", "-", "--engine", "c")
            .out());
  }

  @Test
  void theTableListsTheModesOfEachState() {
    assertEquals(
        """
        Top    gps               horn
        Sleep  Off               Mute
        Work   Standby/Tracking  Armed
        Alarm  Off               Loud
        """,
        Cli.run("check", write(""), "--devices").out());
  }

  @Test
  void testCommandsCheckClaimsAboutModes() {
    String commands =
        """
        always cheap = mode gps %s Standby
        #@ :assert-module _, True => _, 0
        #@ : _, True => _, -1
        #@ : 5, True => _, 5
        """;
    assertEquals(0, Cli.run("test", write(commands.formatted("!= Off || mode gps <"))).status());
    Cli failed = Cli.run("test", write(commands.formatted("<=")));
    assertTrue((failed.out() + failed.err()).contains("always cheap fails"), failed.out());
  }

  @Test
  void claimsAboutModesAreProvedOrRefuted() {
    Cli proved =
        Cli.run(
            "prove",
            write(
                """
                always onlyAtWork = mode gps == Tracking ==> active Work
                always floor = active Work ==> mode gps >= Standby && powered gps
                always armed = mode horn == Armed ==> powered horn && horn == 0
                always asleep = active Sleep ==> !powered horn && mode gps < Standby
                reachable waits = mode gps == Standby
                """));
    assertEquals(0, proved.status(), proved.out() + proved.err());
    Cli refuted = Cli.run("prove", write("always low = active Work ==> mode gps == Standby"));
    assertEquals(1, refuted.status(), refuted.out() + refuted.err());
  }

  @Test
  void aDeviceInOneModeIsNeverTested() throws IOException {
    Path module =
        Programs.write(
            folder,
            """
            switchmodule Steady with in gps : Int modes Gps { out y : Int use Sets init A
              state A with gps(Tracking) { node y = gps switch: if y > 0 then B else Retain }
              state B with gps { node y = -gps switch: A } }
            """,
            SETS);
    assertEquals(0, Cli.run("gen", module, "-o", folder).status());
    String code = Files.readString(folder.resolve("Steady.c"));
    assertEquals(1, code.lines().filter(line -> line.contains("set_mode_gps(")).count(), code);
    assertFalse(Files.readString(folder.resolve("Steady.h")).contains("initialize_gps"));
  }
}
