package org.frp.lang.board;

import java.util.function.Function;
import org.frp.lang.frp.Board;
import org.frp.lang.frp.Port;
import org.frp.lang.ir.Type;
import org.frp.lang.validation.Reporter;

/** The checks of a board block. */
public final class BoardRules {
  private BoardRules() {}

  /**
   * Reports all that is wrong with one block.
   *
   * @param portType gives null for a port whose type is itself in error
   */
  public static void check(Board board, Function<Port, Type> portType, Reporter reporter) {
    if (!isKnown(board, reporter)) {
      return;
    }
    Wiring wiring = new WiringReader(reporter).read(board);
    for (Connection connection : wiring.connections()) {
      Type type = portType.apply(connection.wire().getPort());
      if (type != null) {
        checkType(connection, type, reporter);
      }
      if (connection.peripheral() == Peripheral.OVERRUNS && board.getPeriod() == null) {
        reporter.error(
            connection.wire().getSignal(),
            "missing-period",
            "overruns needs a period; write \"board GrSakura every 10 ms\"");
      }
    }
    new Conflicts(wiring, reporter).report();
  }

  private static boolean isKnown(Board board, Reporter reporter) {
    if (Wiring.BOARD_NAME.equals(board.getName())) {
      return true;
    }
    if (board.getName() != null) {
      reporter.error(
          board,
          "unknown-board",
          "there is no board " + board.getName() + "; the only one is " + Wiring.BOARD_NAME);
    }
    return false;
  }

  private static void checkType(Connection connection, Type type, Reporter reporter) {
    WireTypes.unmetNeed(connection, type)
        .ifPresent(
            need ->
                reporter.error(
                    connection.wire().getSignal(),
                    "type-mismatch",
                    "%s needs %s, but %s is of type %s"
                        .formatted(connection.peripheral(), need, connection.port(), type)));
  }
}
