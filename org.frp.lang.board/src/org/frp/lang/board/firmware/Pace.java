package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.frp.lang.board.wiring.Wiring;

/**
 * What a firmware's loop is asked to keep up, as far as its source tells.
 *
 * @param module where the period is written, at {@code line}
 * @param period in milliseconds
 * @param whyUncounted why its machine code is not asked for a bound, on any board
 */
public record Pace(
    Path module,
    int line,
    OptionalInt period,
    int baud,
    List<Settling> settlings,
    Optional<String> whyUncounted) {
  /** Of firmware that brings its own {@code main}. */
  static final Pace NONE =
      new Pace(
          Path.of(""),
          0,
          OptionalInt.empty(),
          Wiring.NONE.baud(),
          List.of(),
          Optional.of("this firmware has no loop of iterations that frp wrote"));

  /**
   * A device that an iteration after the first may wait for.
   *
   * @param millis the longest time that its wire asks for
   * @param ticks of the clock, that one iteration waits for it at most
   * @param coldStart a transition after which it is turned on and used at once, as "A to B"
   */
  public record Settling(String device, long millis, long ticks, Optional<String> coldStart) {}
}
