package org.frp.lang.board.wiring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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

  /** The wiring of a file's block, or {@link #NONE} if it has no block. */
  public static Wiring of(SourceFile file, Hardware hardware) {
    return file.getBoards().isEmpty() ? NONE : of(file.getBoards().get(0), hardware);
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
