package org.frp.lang.prove;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.board.Boards;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Option;
import org.frp.lang.board.wiring.Terminal;
import org.frp.lang.board.wiring.WireTypes;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.encode.InputRange;
import org.frp.lang.sim.Ports;

/** What a board block says of the inputs' values. */
final class WiredRanges {
  private static final int BYTE = 255;

  private WiredRanges() {}

  /** An input that several boards wire may have any of their values. */
  static Map<String, InputRange> of(Compilation compilation) {
    Map<String, InputRange> ranges = new LinkedHashMap<>();
    for (Variable input : Ports.inputs(compilation.program())) {
      List<Optional<InputRange>> each = new ArrayList<>();
      for (BoardBlock block : compilation.root().getBoards()) {
        each.add(
            Boards.named(block.getName())
                .flatMap(
                    board ->
                        Wiring.of(block, board.hardware())
                            .find(input.name(), true)
                            .flatMap(wire -> of(wire, input))));
      }
      if (each.stream().allMatch(Optional::isPresent)) {
        each.stream()
            .map(Optional::orElseThrow)
            .reduce(
                (a, b) -> new InputRange(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
            .ifPresent(range -> ranges.put(input.name(), range));
      }
    }
    return ranges;
  }

  private static Optional<InputRange> of(Connection wire, Variable input) {
    Terminal terminal = wire.terminal();
    return switch (wire.peripheral()) {
      case ANALOG ->
          Optional.of(
              new InputRange(
                  0,
                  WireTypes.isReal(input.type())
                      ? highestReading(terminal)
                      : terminal.fullScale()));
      case SERIAL -> Optional.of(new InputRange(-1, BYTE));
      default -> Optional.empty();
    };
  }

  /** As the firmware computes it, roundings and all. */
  private static double highestReading(Terminal terminal) {
    float scale = terminal.has(Option.MAX) ? terminal.fullScale() : terminal.converter().volts();
    int counts = terminal.converter().max();
    return Math.max(scale, counts * scale / counts);
  }
}
