package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Power modes in a board block, and in the user's own C. */
class ModesOnBoardsTest {
  /** Each state lasts one iteration, of 100 ms. */
  private static final String CYCLE =
      """
      switchmodule M with in gps : Int modes Gps out motor : Bool modes Gear {
        out seen : Bool
        modes Gps = Off < Standby < usable Tracking
        modes Gear = usable Low | Idle | usable High
        init Rest
        state Rest with motor(Low) { node seen = False node motor = True switch: Wait }
        state Wait with gps(Standby), motor(Idle) { node seen = False switch: Track }
        state Track with gps(Tracking), motor(High) { node seen = gps >= 0 node motor = True switch: Rest }
        board BOARD every 100 ms {
          gps = analog(A0) powered by D2 mode Standby(D3) mode Tracking(D3, D4, settle 30 ms)
          motor = D5 mode Low(D6) mode High(D7)
          seen = D8
        }
      }
      """;

  private static final String SENSOR =
      """
      switchmodule M with in gps : Int %s {
        out y : Int
        modes Gps = Off < Standby < usable Tracking
        init S
        state S { node y = gps switch: Retain }
        %s
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void pinsFollowTheModeAndAReadWaitsForIt(Chip chip) {
    FirmwareImage image = chip.build(folder, CYCLE);
    assertEquals(List.of(), image.warnings());
    PinRun run = chip.run(image.file(), 400, "0 millivolts A0 2000");
    List<String> rest = List.of("low", "low", "low", "high", "high", "low");
    assertEquals(
        List.of(
            rest,
            List.of("high", "high", "low", "low", "low", "low"),
            List.of("high", "high", "high", "high", "low", "high"),
            rest),
        Stream.of(90, 190, 290, 390)
            .map(
                time ->
                    Stream.of("D2", "D3", "D4", "D5", "D6", "D7")
                        .map(pin -> run.state(pin, time))
                        .toList())
            .toList());
    assertFalse(run.isConverterOn(190));
    assertTrue(run.isConverterOn(290));
    assertEquals(30.9, run.changes("D8").higherKey(10.0) - run.changes("D4").higherKey(10.0), 0.9);
    assertTrue(run.changes("D7").higherKey(295.0) < run.changes("D6").higherKey(295.0));
    assertTrue(run.stackBytes() <= image.stackBytes().orElseThrow());
  }

  /** QEMU has no pins, so this board's are those of the model of its registers. */
  @Test
  void soTheyDoOnTheGrSakura() {
    String rest = "P22=low P23=low P24=low P25=high P32=high P33=low PC2=low";
    assertEquals(
        List.of(
            rest,
            "P22=high P23=high P24=low P25=low P32=low P33=low PC2=low",
            "P22=high P23=high P24=high P25=low P32=low P33=high P40=analog PC2=low",
            "P22=high P23=high P24=high P25=high P32=low P33=high P40=analog PC2=high",
            rest),
        Bench.of(Projects.generate(folder, CYCLE.replace("BOARD", "GrSakura")))
            .run(
                "boot; wait 90; pins; wait 100; pins; wait 39; pins; wait 15; pins; wait 100; pins"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mode Standby(D3)                        |                |
          powered by D3                           |                |
                                                  | wire-mode      | the same for gps in Off and in Standby
          mode Sleep(D3)                          | undefined-name | its modes are Off, Standby, Tracking
          mode Standby(D3) mode Standby(D4)       | duplicate-wire | Standby is wired twice
          mode Standby(D3, D3)                    | board-option   | D3 is given twice
          mode Standby(D3, pullup)                | board-option   | a mode has no option pullup
          mode Standby(D3, settle)                | board-option   | settle needs an amount
          mode Standby(D99)                       | unknown-pin    | no pin D99
          mode Standby(SW)                        | wire-direction | to follow the mode of gps
          mode Standby(A0)                        | pin-conflict   | already wired to gps
          powered by D3 mode Standby(D3)          | pin-conflict   | already powers gps
          mode Standby(D3) y = pwm(D3)            | pin-conflict   | already follows the mode of gps
          mode Standby(D3) y = serial mode On(D4) | mode           | y is an ordinary output
          """)
  void mistakesInAWireAreNamed(String rest, String code, String words) {
    String board = "board GrSakura { gps = analog(A0) " + (rest == null ? "" : rest) + " }";
    var found = Programs.inMemory(SENSOR.formatted("modes Gps", board)).diagnostics();
    assertEquals(
        Stream.ofNullable(code).toList(),
        found.stream().map(each -> each.code()).toList(),
        found::toString);
    assertTrue(found.stream().allMatch(each -> each.message().contains(words)), found::toString);
  }

  @Test
  void theUsersStubsSurviveADeviceGainingModes() {
    String board = "board GrSakura { y = serial }";
    Projects.generate(folder, SENSOR.formatted("", board));
    String own =
        """
        #include "frp_wiring.h"
        void initialize_gps(void) { frp_pin_output(2, 1); }
        void terminate_gps(void) { frp_pin_write(2, 0); }
        int input_gps(void) { return 7; }
        """;
    AtomicFiles.write(folder.resolve("out/input_gps.c"), own);
    FirmwareProject project = Projects.generate(folder, SENSOR.formatted("modes Gps", board));
    assertEquals(own, Projects.read(folder.resolve("out/input_gps.c")));
    assertTrue(Projects.read(folder.resolve("out/set_mode_gps.c")).contains("M_Gps_Standby"));
    String warnings = project.warnings().stream().map(BuildNotice::message).toList().toString();
    assertTrue(warnings.contains("the modes of gps are neither wired nor written in C"), warnings);
    assertTrue(warnings.contains("gps has modes now, so move this code to set_mode_gps"), warnings);
    assertTrue(project.whyUnfinished().isPresent());

    AtomicFiles.write(
        folder.resolve("out/input_gps.c"), own.replaceAll("void (initialize|terminate).*\n", ""));
    AtomicFiles.write(
        folder.resolve("out/set_mode_gps.c"),
        """
        #include "frp_wiring.h"
        void set_mode_gps(int from, int to) { frp_pin_output(22, from == M_Gps_Off && to == M_Gps_Tracking); }
        """);
    project =
        Projects.generate(
            folder, SENSOR.formatted("modes Gps", board.replace("{", "every 10 ms {")));
    assertEquals(List.of(), project.warnings());
    assertTrue(Bench.of(project).run("boot; wait 5; pins").get(0).contains("=high"));
  }
}
