package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Peripheral;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.board.wiring.Terminal;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.frp.Mode;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each wired example on each chip, with random buttons and voltages. In every iteration the pins
 * must show what the simulator computes, and change at no other time.
 */
class ExamplesOnChipsTest {
  /** Beyond 65536 ms, where a clock of 16 bits would have wrapped even without its sign. */
  private static final int MILLIS = 72_000;

  /**
   * How long after the start of its period an iteration may set a pin. The fan's sensor settles.
   */
  private static final double LATEST = 4.5;

  private static final Path QUEENS = Programs.example("queens/Queens.mfrp");
  private static final Path COMMANDS = Programs.example("commands/Commands.mfrp");

  @TempDir Path folder;

  static Stream<Arguments> examples() throws IOException {
    return EmulatedFirmwareTest.examples().stream()
        .filter(
            file ->
                !List.of(QUEENS, COMMANDS).contains(file)
                    && !Programs.compile(file).root().getBoards().isEmpty())
        .flatMap(file -> Stream.of(Chip.values()).map(chip -> Arguments.of(file, chip)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void pinsFollowTheSimulator(Path example, Chip chip) {
    FirmwareImage image = chip.build(example, folder);
    Prediction predicted = new Prediction(chip, example, MILLIS);
    Wiring wiring = predicted.wiring();
    int period = wiring.period().orElseThrow();
    String marks = chip == Chip.UNO ? Bounds.marks(image) : "";
    PinRun run = chip.run(image.file(), MILLIS, marks + predicted.script());
    for (Connection wire : wiring.connections()) {
      if (!wire.isInput()) {
        assertTrue(
            Set.copyOf(predicted.column(wire.port())).size() > 1,
            wire.port() + " is never exercised");
      }
      if (!wire.isInput() && wire.peripheral() != Peripheral.SERIAL) {
        checkPin(run, wire.terminal(), predicted.column(wire.port()), period);
      }
      wire.power()
          .ifPresent(
              power -> checkPin(run, power, predicted.column(wire.port() + ".power"), period));
      checkModePins(run, wire, predicted, period);
    }
    checkSerial(run, predicted, period);
    assertTrue(run.stackBytes() <= image.stackBytes().orElseThrow());
    assertEquals(List.of(), image.warnings(), image::sizes);
    if (chip == Chip.UNO) {
      Bounds bounds = Bounds.of(image, run);
      assertTrue(bounds.hold() && bounds.bound().isPresent(), bounds::toString);
    }
  }

  private static void checkPin(PinRun run, Terminal terminal, List<String> cells, int period) {
    String pin = terminal.pin().orElseThrow().name();
    int changes = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      double start = i * period + LATEST;
      String where = pin + " in iteration " + i;
      if (terminal.peripheral() == Peripheral.PWM) {
        double duty = cell.isEmpty() ? 0 : Double.parseDouble(cell) / terminal.fullScale();
        PinRun.Wave wave = run.wave(pin, start, (i + 1) * period - 0.1);
        assertEquals(duty, wave.duty(), 0.01, where);
        assertEquals(
            duty % 1 == 0 ? 0 : terminal.hertz(), wave.hertz(), terminal.hertz() * 0.005, where);
      } else {
        assertEquals(
            isOn(cell) != terminal.isActiveLow() ? "high" : "low", run.state(pin, start), where);
        boolean changed = i > 0 && isOn(cell) != isOn(cells.get(i - 1));
        changes += changed ? 1 : 0;
        assertTrue(
            !changed || !run.state(pin, i * period - 0.01).equals(run.state(pin, start)), where);
      }
    }
    if (terminal.peripheral() != Peripheral.PWM) {
      assertEquals(changes, run.changes(pin).subMap(LATEST, MILLIS - 0.1).size(), pin);
    }
  }

  private static void checkModePins(PinRun run, Connection wire, Prediction predicted, int period) {
    List<String> modes =
        ModeSets.modesOf(wire.wire().getPort()).stream().map(Mode::getName).toList();
    for (Pin pin : wire.modePins()) {
      List<String> cells = predicted.column(wire.port() + ".mode");
      assertEquals(Set.copyOf(modes), Set.copyOf(cells), "a mode is never exercised");
      for (int i = 0; i < cells.size(); i++) {
        assertEquals(
            wire.highIn(modes.indexOf(cells.get(i))).contains(pin) ? "high" : "low",
            run.state(pin.name(), i * period + LATEST),
            pin.name() + " in iteration " + i);
      }
    }
  }

  private static boolean isOn(String cell) {
    return List.of("True", "On", "Warm").contains(cell);
  }

  private static void checkSerial(PinRun run, Prediction predicted, int period) {
    Map<String, String> printed = new HashMap<>();
    for (int i = 0; i < MILLIS / period; i++) {
      Set<String> lines = new TreeSet<>();
      for (Connection wire : predicted.wiring().connections()) {
        if (!wire.isInput() && wire.peripheral() == Peripheral.SERIAL) {
          String cell = predicted.column(wire.port()).get(i);
          if (!cell.equals(printed.put(wire.port(), cell))) {
            lines.add(wire.port() + "=" + cell);
          }
        }
      }
      assertEquals(
          lines,
          new TreeSet<>(run.sent(i * period, (i + 1) * period).lines().toList()),
          "iteration " + i);
    }
  }

  /** One byte an iteration: a sound frame, a damaged one, the same one whole, and half of one. */
  @ParameterizedTest
  @EnumSource
  void commandsAreAnsweredInTheIterationThatTheSimulatorSays(Chip chip) {
    int[] bytes = {
      0x7E, 2, 0x4C, 1, 0x76, 0x7E, 2, 0x44, 201, 0xAF, 0x7E, 2, 0x44, 200, 0xAF, 0x7E
    };
    int first = 10;
    StringBuilder script = new StringBuilder();
    StringBuilder csv = new StringBuilder("received\n");
    for (int ms = 0; ms < 100; ms++) {
      boolean arrives = ms >= first && ms < first + bytes.length;
      csv.append(arrives ? bytes[ms - first] : -1).append('\n');
      if (arrives) {
        script.append(ms - 0.5).append(" byte D0 ").append(bytes[ms - first]).append(';');
      }
    }
    List<String> rows =
        Cli.runWithInput(csv.toString(), "run", COMMANDS, "--input", "-").out().lines().toList();
    PinRun run = chip.run(chip.build(COMMANDS, folder).file(), 100, script.toString());
    for (int ms = 0; ms < 100; ms++) {
      String[] cells = rows.get(ms + 1).split(",");
      int answer = Integer.parseInt(cells[0]);
      assertEquals(answer < 0 ? "" : Character.toString(answer), run.sent(ms, ms + 1), "at " + ms);
      assertEquals(isOn(cells[1]) ? "high" : "low", run.state("LED", ms + 0.5), "at " + ms);
    }
    assertEquals("\6\25\6\25", run.sent());
    assertEquals(200 / 255.0, run.wave("D5", 50, 100).duty(), 0.005);
  }

  /**
   * When a task's result comes is not predicted, so each picture is only checked to be a solution.
   */
  @Test
  void theQueensScanTheirRowsOnThePicoWhileSchemeSolves() {
    FirmwareImage image = Chip.PICO.build(QUEENS, folder);
    StringBuilder presses = new StringBuilder();
    for (int press = 1; press < 10; press++) {
      presses.append("%s level GP15 0; %s level GP15 1;".formatted(200 * press, 200 * press + 50));
    }
    PinRun run = Chip.PICO.run(image.file(), 2000, presses.toString());
    Set<List<Integer>> solutions = new HashSet<>();
    for (int shown = 0; shown < 10; shown++) {
      double scan = 200 * shown + 190;
      List<Integer> columns =
          Stream.of(0, 1, 2, 3, 4).map(row -> litColumn(run, row, scan + 2 * row + 1.5)).toList();
      for (int slope : List.of(-1, 0, 1)) {
        assertEquals(
            5,
            Stream.of(0, 1, 2, 3, 4).map(row -> columns.get(row) + slope * row).distinct().count(),
            columns::toString);
      }
      solutions.add(columns);
    }
    assertEquals(10, solutions.size());
    assertEquals(100, run.wave("GP2", 20, 2000).hertz(), 0.1);
  }

  private static int litColumn(PinRun run, int row, double millis) {
    assertEquals("high", run.state("GP" + (2 + row), millis));
    return Stream.of(0, 1, 2, 3, 4)
        .filter(column -> run.state("GP" + (8 + column), millis).equals("low"))
        .findFirst()
        .orElseThrow();
  }
}
