package org.frp.lang.diagram.watch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.frp.lang.board.SimulatedClock;

/**
 * Keeps a {@link Session} in step with a wall clock. It drops no iteration: where it cannot keep
 * up, the program's time falls behind, and it says so.
 */
public final class Player {
  /** The speed at which nothing waits. */
  public static final double FLAT_OUT = Double.POSITIVE_INFINITY;

  private static final double NANOS_PER_MILLI = 1e6;

  /** For a program that knows nothing of time, so that the eye can follow it. */
  private static final int UNTIMED_MILLIS = 250;

  /** The longest that one {@link #catchUp} computes, so that the user is heard meanwhile. */
  private static final int BURST_MILLIS = 60;

  private static final int TOLERATED_LAG_MILLIS = 500;

  private record Mark(double millis, int iterations) {}

  private final LongSupplier nanoTime;
  private double speed = 1;
  private Mark start;
  private Mark inStep;
  private String lag = "";

  public Player(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  public boolean isPlaying() {
    return start != null;
  }

  /** Plays from where the session stands; also after its program or its place has changed. */
  public void play(Session session) {
    start = new Mark(now(), session.iterations());
    inStep = start;
    lag = "";
  }

  public void pause() {
    start = null;
  }

  /** As a multiple of real time. */
  public void setSpeed(double multiple, Session session) {
    speed = multiple;
    if (isPlaying()) {
      play(session);
    }
  }

  /** Runs the iterations that are due. Returns what the user should know, or nothing. */
  public String catchUp(Session session) {
    if (!isPlaying()) {
      return "";
    }
    SimulatedClock clock = session.clock();
    boolean isUntimed = clock.isAssumed() && clock.feed().clocks().isEmpty();
    int period = isUntimed ? UNTIMED_MILLIS : clock.feed().periodMillis();
    double begun = now();
    int due =
        speed == FLAT_OUT
            ? Integer.MAX_VALUE
            : (int) (start.iterations() + 1 + (begun - start.millis()) * speed / period);
    Optional<String> pause = session.run(due, () -> now() - begun < BURST_MILLIS);
    if (pause.isPresent()) {
      pause();
      return pause.get();
    }
    if (speed != FLAT_OUT) {
      measure(session, due, period);
    }
    return lag.isEmpty() && clock.isAssumed() && !isUntimed
        ? "Note: " + SimulatedClock.ASSUMPTION
        : lag;
  }

  private void measure(Session session, int due, int period) {
    Mark here = new Mark(now(), session.iterations());
    if (here.iterations() >= due) {
      inStep = here;
      lag = here.millis() - start.millis() > 2 * TOLERATED_LAG_MILLIS ? "" : lag;
    } else if ((due - here.iterations()) * (period / speed) > TOLERATED_LAG_MILLIS) {
      double reached =
          (double) (here.iterations() - inStep.iterations())
              * period
              / (here.millis() - inStep.millis());
      play(session);
      lag =
          "Cannot keep up: running at " + times(reached) + " real time, not " + times(speed) + ".";
    }
  }

  /** Such as {@code 0.25×}. */
  public static String times(double speed) {
    return new BigDecimal(speed, new MathContext(2)).stripTrailingZeros().toPlainString() + "×";
  }

  private double now() {
    return nanoTime.getAsLong() / NANOS_PER_MILLI;
  }
}
