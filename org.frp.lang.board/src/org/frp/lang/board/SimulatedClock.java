package org.frp.lang.board;

import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Peripheral;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.trace.ClockFeed;

/**
 * What stands in for a board's clock in a simulation.
 *
 * @param isAssumed the program names no period, so that of the feed is a guess
 */
public record SimulatedClock(ClockFeed feed, boolean isAssumed) {
  /** What a user is told when a guess matters. */
  public static final String ASSUMPTION =
      "the program has no period, so an iteration is taken to last 1 ms; give one, such as \"every 10 ms\"";

  /** Of a module without errors. */
  public static SimulatedClock of(Compilation module) {
    Wiring wiring = Wiring.of(module.root(), Boards.of(module.root()).hardware());
    int period = module.program().periodMillis().orElse(0);
    return new SimulatedClock(
        new ClockFeed(
            wiredTo(Peripheral.MILLIS, wiring),
            wiredTo(Peripheral.OVERRUNS, wiring),
            Math.max(1, period)),
        period == 0);
  }

  private static Set<String> wiredTo(Peripheral peripheral, Wiring wiring) {
    return wiring.connections().stream()
        .filter(connection -> connection.peripheral() == peripheral)
        .map(Connection::port)
        .collect(Collectors.toSet());
  }
}
