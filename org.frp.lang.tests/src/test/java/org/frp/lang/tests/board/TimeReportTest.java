package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.board.Board;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build says of an iteration's time, held against simavr. */
class TimeReportTest {
  private static final int CYCLES_A_MILLISECOND = 16_000;

  private static final String SENSOR =
      """
      switchmodule M with in level : Int {
        out high : Bool
        board BOARD every 10 ms { level = analog(A0) powered by D5(settle 25 ms), high = LED }
        init Off
        state Off with _ { node high = False switch: %s }
        state Warm with level { node high = False switch: if after(30 ms) then Reading else Retain }
        state Reading with level { node high = level > 100 switch: if high then Warm else Off }
      }
      """;

  @TempDir Path folder;

  private FirmwareImage image;

  /** Builds for the Uno, and checks that the run stays within the bounds. */
  private Bounds measure(String source, String script) {
    image = Chip.UNO.build(folder, source);
    Bounds bounds = Bounds.of(image, Chip.UNO.run(image.file(), 400, Bounds.marks(image) + script));
    assertTrue(bounds.hold() && bounds.bound().isPresent(), bounds::toString);
    return bounds;
  }

  private void assertWarns(String words) {
    List<BuildNotice> warnings = image.warnings();
    assertTrue(
        warnings.size() == 1 && warnings.get(0).message().contains(words), warnings::toString);
  }

  @Test
  void loopsAndAJumpTableAreCountedClosely() {
    String arms =
        IntStream.range(0, 12)
            .mapToObj(i -> "%s -> last / %s + %s".formatted(i, 1001 + 2 * i, i * i))
            .collect(Collectors.joining(", "));
    Bounds bounds =
        measure(
            """
            module M in time : Int out odd : Bool
            board BOARD every 5 ms { time = millis, odd = LED }
            node init[0] at = (at@last + 1) %% 16
            node init[[0; 16]] window : [Int; 16] = window@last[at := time << (time & 7)]
            node last = fold sum = 0 for i < 16 do sum * 31 + window[i]
            node chosen = at of %s, _ -> 0
            node odd = (chosen & 1) == 1
            """
                .formatted(arms),
            "");
    assertTrue(Bounds.symbols(image).contains("__tablejump2__"));
    assertTrue(bounds.looseness() < 1.4, bounds::toString);
    assertEquals(List.of(), image.warnings());
    assertTrue(image.sizes().contains("period  5 ms is kept"), image.sizes());
  }

  @Test
  void tooMuchWorkCertainlyOverruns() {
    Cli call =
        build(
            """
            module M in time : Int out odd : Bool
            board ArduinoUno every 2 ms { time = millis, odd = LED }
            node odd = (fold sum = time for i < 100 do sum / (i + 3) + time) > 7
            """);
    assertEquals(0, call.status());
    assertTrue(call.out().contains("period  2 ms cannot be kept"), call::toString);
    assertTrue(
        call.err()
            .matches("(?s).*M.mfrp:2: warning: .* computes for at least 3.*\\[period-overrun]\n"),
        call.err());
  }

  @Test
  void aSlowLineIsWaitedForWhileBytesArrive() {
    String arrivals =
        IntStream.range(0, 300)
            .mapToObj(i -> i * 1.2 + " byte D0 " + (i & 0x7F))
            .collect(Collectors.joining(";"));
    Bounds bounds =
        measure(
            """
            module M in key : Int out n : Int, size : Float, side : Side
            type Side = Port | Starboard
            board BOARD every 10 ms { key = serial(9600 baud), n = serial, size = serial, side = serial }
            node init[0] n = n@last * 77 - 2000000011 + key
            node size = toFloat(n) * 1.0e28
            node side = if n < 0 then Port else Starboard
            """,
            arrivals);
    assertTrue(bounds.longest() > 30 * CYCLES_A_MILLISECOND, bounds::toString);
    assertWarns("may not be kept");
    assertWarns("raise the baud rate");
  }

  @Test
  void aLineThatIsSlowerThanThePeriodCertainlyOverruns() {
    measure(
        """
        module M out n : UInt8
        board BOARD every 2 ms { n = serial(raw, 2400 baud) }
        node init[0] n : UInt8 = n@last + 1
        """,
        "");
    assertWarns("cannot be kept: what every iteration sends");
  }

  @Test
  void startingAndStoppingPeripheralsIsCounted() {
    Bounds bounds =
        measure(
            """
            switchmodule M with out log : Int, a : Int, b : Int, c : Float {
              in time : Int
              board BOARD every 4 ms {
                time = millis, log = serial(19200 baud) powered by D7(settle 1 ms)
                a = pwm(D6), b = pwm(D9, 50 Hz), c = pwm(D3, 2 kHz)
              }
              init On
              state Off with _ { switch: On }
              state On {
                node log = time * 7654321
                node a = time % 200
                node b = time % 100
                node c = toFloat(time) / 400.0
                switch: Off
              }
            }
            """,
            "");
    assertTrue(bounds.bound().orElseThrow().jitter() > 0);
    assertWarns("and the whole queue before it stops");
    assertWarns("may not be kept");
  }

  @Test
  void aDeviceThatIsUsedAsItTurnsOnCertainlyOverruns() {
    Bounds bounds = measure(SENSOR.formatted("Reading"), "");
    assertTrue(bounds.looseness() < 1.1, bounds::toString);
    assertWarns("cannot be kept: after each transition from Off to Reading");
  }

  @Test
  void aDeviceThatIsKeptWarmMayOverrunOnAnyBoard() {
    Chip.PICO.require();
    image = Chip.PICO.build(folder, SENSOR.formatted("Warm"));
    assertWarns("may not be kept: an iteration waits for level to settle, unless");
    assertTrue(image.sizes().contains("cycles  no bound: the Pico"), image.sizes());
  }

  @Test
  void aDeviceThatStaysOnDelaysOnlyTheFirstIteration() {
    measure(
        """
        switchmodule M with in level : Int {
          out high : Bool
          board BOARD every 10 ms { level = analog(A0) powered by D5(settle 25 ms), high = LED }
          init Reading
          state Reading { node high = level > 100 switch: Retain }
        }
        """,
        "");
    assertEquals(List.of(), image.warnings());
    assertTrue(image.sizes().contains("is kept: after the first"), image.sizes());
  }

  @Test
  void theUsersCHasNoBound() {
    AtomicFiles.write(
        folder.resolve("input_a.c"), "void initialize_a(void) {} int input_a(void) { return 1; }");
    Cli call =
        build(
            "module M in a : Bool out b : Bool node b = a board ArduinoUno every 1 ms { b = LED }");
    assertTrue(
        call.out().contains("no bound: the firmware has C of yours (input_a)"), call::toString);
    assertTrue(call.out().contains("period  1 ms is not checked"), call::toString);
    assertFalse(call.err().contains("warning"), call.err());
  }

  @Test
  void anotherLibrarysDivisionIsNotTakenOnTrust() throws IOException {
    measure(
        """
        module M in a : Float out b : Bool
        board BOARD { a = analog(A0), b = LED }
        node b = 3.0 / a > a
        """,
        "");
    List<String> symbols = Bounds.symbols(image).lines().toList();
    int division =
        symbols.stream()
            .filter(line -> line.endsWith(" __divsf3_pse"))
            .mapToInt(line -> Integer.parseInt(line.substring(0, 8), 16))
            .findAny()
            .orElseThrow();
    // A later record overwrites its test for a dividend of zero with NOP.
    String patch = ":02%s000000ff\n".formatted(HexFormat.of().toHexDigits((short) (division + 2)));
    Path changed = folder.resolve("changed.hex");
    AtomicFiles.write(changed, Files.readString(image.file()) + patch);
    IterationTime time =
        Chip.UNO.board().timeIteration(new Board.Linked(changed, () -> symbols, 9600));
    assertTrue(
        time.toString().matches(".*a loop in __divsf3x.* not that of avr-libc.*"), time::toString);
  }

  private Cli build(String source) {
    Chip.UNO.require();
    return Cli.run("build", Programs.write(folder, source), "-o", folder);
  }
}
