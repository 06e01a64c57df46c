package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Option;
import org.frp.lang.board.wiring.Peripheral;
import org.frp.lang.board.wiring.Terminal;
import org.frp.lang.board.wiring.WireTypes;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ir.Device;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;

/** Random levels and voltages for a module's input pins, and the simulator's trace for them. */
final class Prediction {
  private final Wiring wiring;
  private final int period;
  private final int iterations;
  private final StringBuilder script = new StringBuilder();
  private final Map<String, List<String>> columns = new HashMap<>();
  private final Random random = new Random(1);

  Prediction(Chip chip, Path example, int millis) {
    Compilation module = Programs.compile(example);
    wiring = Wiring.of(module.root(), chip.board().hardware());
    period = wiring.period().orElseThrow();
    iterations = millis / period;
    List<List<String>> inputs = new ArrayList<>();
    for (Connection wire : wiring.connections()) {
      if (wire.isInput() && wire.terminal().pin().isPresent()) {
        boolean isReal =
            module.program().devices().stream()
                .map(Device::variable)
                .anyMatch(
                    device -> device.name().equals(wire.port()) && WireTypes.isReal(device.type()));
        inputs.add(new ArrayList<>(List.of(wire.port())));
        drive(wire.terminal(), isReal, inputs.get(inputs.size() - 1));
      }
    }
    String csv =
        IntStream.rangeClosed(0, iterations)
            .mapToObj(
                row ->
                    inputs.stream()
                        .map(cells -> cells.get(row))
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining());
    Cli call = Cli.runWithInput(csv, "run", example, "--input", "-", "--show-state");
    assertEquals(0, call.status(), call.err());
    // A state with arguments is quoted, and has commas.
    List<String[]> rows =
        call.out().lines().map(line -> line.replaceAll("\"[^\"]*\"", "").split(",", -1)).toList();
    for (int column = 0; column < rows.get(0).length; column++) {
      int index = column;
      columns.put(rows.get(0)[column], rows.stream().skip(1).map(row -> row[index]).toList());
    }
  }

  Wiring wiring() {
    return wiring;
  }

  String script() {
    return script.toString();
  }

  List<String> column(String name) {
    return columns.get(name);
  }

  /**
   * The outside changes between two iterations, and then holds for at least 200 ms. A pin is active
   * mostly at first, so that what waits for a long rest gets one.
   */
  private void drive(Terminal terminal, boolean isReal, List<String> cells) {
    int lag = (terminal.amount(Option.DEBOUNCE, 0) + period - 1) / period;
    String cell = null;
    boolean isActive = true;
    for (int at = 0;
        at < iterations;
        at += (200 + random.nextInt(at < iterations / 3 ? 2500 : 20_000)) / period) {
      while (cell != null && cells.size() <= at + lag) {
        cells.add(cell);
      }
      String start =
          Math.max(0, (at - 0.3) * period) + " %s " + terminal.pin().orElseThrow() + " %s\n";
      if (terminal.peripheral() == Peripheral.DIGITAL) {
        isActive = !isActive;
        script.append(start.formatted("level", isActive != terminal.isActiveLow() ? 1 : 0));
        cell = String.valueOf(isActive);
      } else {
        int full = Math.round(terminal.converter().volts() * 1000);
        int most = terminal.converter().max();
        int millivolts = random.nextInt(full / (isReal ? 7 : 2));
        int counts = millivolts * most / full;
        script.append(start.formatted("millivolts", millivolts));
        cell =
            isReal
                ? String.valueOf(counts * (float) terminal.fullScale() / most)
                : String.valueOf((counts * terminal.fullScale() + most / 2) / most);
      }
    }
    while (cells.size() <= iterations) {
      cells.add(cell);
    }
  }
}
