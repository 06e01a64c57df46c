package org.frp.lang.prove.engine;

import java.time.Duration;

/**
 * When more engines join. Most questions yield to the first few, and would only be slowed by the
 * rest. It goes by processor time, as the wall clock would start them all on a busy machine.
 */
final class Stages {
  /** The engines of earlier stages go on. */
  enum Stage {
    BARE_INDUCTION,
    PLAIN_FACTS,
    INDUCTION_ON_FACTS,
    PDR,
    EVERYTHING
  }

  private static final Duration LEAST_TURN = Duration.ofMillis(120);
  private static final Duration TURN_FOR_FACTS = Duration.ofMillis(1000);

  /** With a short timeout, or on a busy machine, the last stage begins after this share of it. */
  private static final double EARLY_SHARE = 0.15;

  private static final Duration BETWEEN_READINGS = Duration.ofMillis(40);

  private final Deadline latest;
  private Stage stage = Stage.BARE_INDUCTION;
  private Duration begun = processorTime();
  private Duration turn = LEAST_TURN;
  private Deadline nextReading = Deadline.after(BETWEEN_READINGS);

  Stages(Deadline deadline) {
    latest = deadline.share(EARLY_SHARE);
  }

  boolean hasReached(Stage wanted) {
    return stage.compareTo(wanted) >= 0;
  }

  boolean isOverdue() {
    if (!nextReading.hasPassed()) {
      return latest.hasPassed();
    }
    nextReading = Deadline.after(BETWEEN_READINGS);
    return processorTime().minus(begun).compareTo(turn) > 0;
  }

  /** What the facts cost tells how hard the system is, so each later stage gets as much. */
  Stage advance() {
    Duration now = processorTime();
    Duration spent = now.minus(begun);
    if (stage == Stage.BARE_INDUCTION) {
      turn = TURN_FOR_FACTS;
    } else if (stage == Stage.PLAIN_FACTS) {
      turn = spent.compareTo(LEAST_TURN) > 0 ? spent : LEAST_TURN;
    }
    begun = now;
    stage = Stage.values()[stage.ordinal() + 1];
    return stage;
  }

  private static Duration processorTime() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .orElseGet(() -> Duration.ofNanos(System.nanoTime()));
  }
}
