package org.frp.lang.board;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Board;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.validation.Reporter;

/**
 * What a board block says.
 *
 * @param period in milliseconds; without one, iterations follow each other at once
 */
public record Wiring(OptionalInt period, List<Connection> connections) {
  public static final Wiring NONE = new Wiring(OptionalInt.empty(), List.of());

  static final String BOARD_NAME = "GrSakura";

  private static final int DEFAULT_BAUD = 115_200;

  private static final Reporter SILENT =
      new Reporter() {
        @Override
        public void error(EObject at, String code, String message) {
          // Validation reports it.
        }

        @Override
        public void warning(EObject at, String code, String message) {
          // Validation reports it.
        }
      };

  /** The wiring of a file's block, or {@link #NONE} if it has no block. */
  public static Wiring of(SourceFile file) {
    return file.getBoards().isEmpty() ? NONE : of(file.getBoards().get(0));
  }

  /** Lines with an error are left out. */
  static Wiring of(Board board) {
    return new WiringReader(SILENT).read(board);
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
