package org.frp.lang.board.wiring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.frp.lang.analysis.Timing;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.SourceFile;

/**
 * What a board block says.
 *
 * @param period in milliseconds; without one, iterations follow each other at once
 */
public record Wiring(OptionalInt period, List<Connection> connections) {
  public static final Wiring NONE = new Wiring(OptionalInt.empty(), List.of());

  private static final int DEFAULT_BAUD = 115_200;

  /** The wiring of a module's block for a board, with the module's period where it has none. */
  public static Wiring of(SourceFile module, Hardware hardware) {
    Wiring written = blockOf(module, hardware).map(block -> of(block, hardware)).orElse(NONE);
    return written.period.isPresent()
        ? written
        : new Wiring(Timing.period(module), written.connections);
  }

  public static Optional<BoardBlock> blockOf(SourceFile module, Hardware hardware) {
    return module.getBoards().stream()
        .filter(block -> hardware.name().equals(block.getName()))
        .findFirst();
  }

  /** Lines with an error are left out; validation reports them. */
  public static Wiring of(BoardBlock block, Hardware hardware) {
    return new WiringReader(hardware, problem -> {}).read(block);
  }

  public Optional<Connection> find(String port, boolean isInput) {
    return connections.stream()
        .filter(each -> each.port().equals(port) && each.isInput() == isInput)
        .findFirst();
  }

  public boolean uses(Peripheral peripheral) {
    return connections.stream().anyMatch(each -> each.peripheral() == peripheral);
  }

  /** The serial port has one rate, which any of its wires may give. */
  public int baud() {
    return connections.stream()
        .map(Connection::terminal)
        .filter(terminal -> terminal.has(Option.BAUD))
        .map(terminal -> terminal.options().get(Option.BAUD))
        .findFirst()
        .orElse(DEFAULT_BAUD);
  }
}
