package org.frp.lang.tokio;

import java.util.function.BooleanSupplier;
import org.frp.lang.tokio.term.Budget;

/**
 * Where one query or scenario is stopped as a runaway.
 *
 * @param steps of the engine: about one for each goal that it tries
 * @param instants the length of one run
 * @param seconds on the clock
 * @param cancelled once it is true, a {@code CancellationException} ends the work
 */
public record Limits(long steps, int instants, long seconds, BooleanSupplier cancelled) {
  public static final Limits DEFAULT = new Limits(30_000_000, 1_000_000, 30);

  public Limits(long steps, int instants, long seconds) {
    this(steps, instants, seconds, () -> false);
  }

  public Limits cancelledWhen(BooleanSupplier condition) {
    return new Limits(steps, instants, seconds, condition);
  }

  Budget budget() {
    return new Budget(steps, instants, seconds, cancelled);
  }
}
