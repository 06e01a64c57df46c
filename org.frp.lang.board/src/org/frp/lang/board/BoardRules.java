package org.frp.lang.board;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.analysis.Timing;
import org.frp.lang.board.wiring.Conflicts;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.Peripheral;
import org.frp.lang.board.wiring.WireTypes;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.board.wiring.WiringReader;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;
import org.frp.lang.problem.Reporter;
import org.frp.lang.validation.BoardChecker;

/** The checks of a board block. */
public final class BoardRules implements BoardChecker, BoardSizes {
  @Override
  public Optional<NumberSizes> ofBoard(String name) {
    return Boards.named(name).map(Board::simulatedSizes);
  }

  @Override
  public void check(BoardBlock block, Function<Port, Type> portType, Reporter reporter) {
    Optional<Board> board = Boards.named(block.getName());
    if (board.isPresent()) {
      check(block, board.get().hardware(), portType, reporter);
      checkResources(block, board.get(), reporter);
    } else if (block.getName() != null) {
      List<String> names = Boards.all().stream().map(each -> each.hardware().name()).toList();
      reporter.error(
          block,
          "unknown-board",
          "there is no board " + block.getName() + "; there are " + String.join(", ", names));
    }
  }

  private static void check(
      BoardBlock block, Hardware hardware, Function<Port, Type> portType, Reporter reporter) {
    Wiring wiring = new WiringReader(hardware, reporter).read(block);
    for (Connection connection : wiring.connections()) {
      Type type = portType.apply(connection.wire().getPort());
      if (type != null) {
        checkType(connection, type, reporter);
      }
      if (connection.peripheral() == Peripheral.OVERRUNS
          && block.getPeriod() == null
          && !hasPeriod((SourceFile) block.eContainer())) {
        reporter.error(
            connection.wire().getSignal(),
            "missing-period",
            "overruns needs a period; write \"board %s every 10 ms\"".formatted(hardware.name()));
      }
    }
    new Conflicts(wiring, reporter).report();
  }

  /** A wrong one has its own error. */
  private static boolean hasPeriod(SourceFile module) {
    return !module.getPeriods().isEmpty() || Timing.period(module).isPresent();
  }

  private static void checkResources(BoardBlock block, Board board, Reporter reporter) {
    ((SourceFile) block.eContainer())
        .getInputs().stream()
            .filter(
                port ->
                    port.getResource() != null && port.getResource().getImplementation() != null)
            .findFirst()
            .flatMap(port -> board.refusalOfInterpreter("the Scheme tasks of " + port.getName()))
            .ifPresent(message -> reporter.error(block, "board-limit", message));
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
