package org.frp.lang.tokio.term;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Stops a goal that runs away, or is cancelled. */
public final class Budget {
  /** The most parts of one term, and the most goals and choices that may wait at once. */
  public static final int SIZE_LIMIT = 5_000_000;

  public static final long UNRATIONED = Long.MAX_VALUE;

  private static final int CLOCK_PERIOD = 1 << 12;

  private final long maxSteps;
  private final int maxInstants;
  private final long maxSeconds;
  private final BooleanSupplier cancelled;
  private long steps;
  private long lastStep = UNRATIONED;
  private int work;
  private boolean spent;
  private long started = System.nanoTime();

  public Budget(long maxSteps, int maxInstants, long maxSeconds, BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    this.maxSteps = maxSteps;
    this.maxInstants = maxInstants;
    this.maxSeconds = maxSeconds;
  }

  /** Starts the count afresh, for the next solution of a query. */
  public void restart() {
    steps = 0;
    started = System.nanoTime();
  }

  public long steps() {
    return steps;
  }

  /** Stops the work at that count of steps, as a limit does, until the next ration. */
  public void ration(long last) {
    lastStep = last;
    spent = false;
  }

  /** A limit on steps, instants or seconds has stopped the work. */
  public boolean isSpent() {
    return spent;
  }

  public void step() {
    if (++steps > maxSteps || steps > lastStep) {
      throw exceeded(maxSteps, "step");
    }
    watchClock();
  }

  public void reach(int time) {
    if (time >= maxInstants) {
      throw exceeded(maxInstants, "instant");
    }
  }

  /** For each part of a term that one walk meets, with the count so far. */
  public void visit(long parts) {
    if (parts > SIZE_LIMIT) {
      throw Fault.fatal("a term contains itself, or has more than " + count(SIZE_LIMIT) + " parts");
    }
    watchClock();
  }

  public void hold(int waiting) {
    if (waiting > SIZE_LIMIT) {
      throw Fault.fatal(
          "stopped at the limit of "
              + count(SIZE_LIMIT)
              + " unfinished steps; look for a recursion that never ends");
    }
  }

  private void watchClock() {
    if (++work % CLOCK_PERIOD != 0) {
      return;
    }
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started) >= maxSeconds) {
      throw exceeded(maxSeconds, "second");
    }
  }

  private Fault exceeded(long limit, String unit) {
    spent = true;
    return Fault.fatal(
        "stopped at the limit of %s %s; if the goal does end, raise it with --max-%ss"
            .formatted(count(limit), limit == 1 ? unit : unit + "s", unit));
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
