package org.frp.lang.tokio;

import org.frp.lang.tokio.term.Budget;

/**
 * Where one query or scenario is stopped as a runaway.
 *
 * @param steps of the engine: about one for each goal that it tries
 * @param instants the length of one run
 * @param seconds on the clock
 */
public record Limits(long steps, int instants, long seconds) {
  public static final Limits DEFAULT = new Limits(100_000_000, 1_000_000, 60);

  Budget budget() {
    return budget(Thread.currentThread());
  }

  Budget budget(Thread owner) {
    return new Budget(steps, instants, seconds, owner::isInterrupted);
  }
}
