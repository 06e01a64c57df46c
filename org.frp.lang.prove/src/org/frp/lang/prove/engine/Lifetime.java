package org.frp.lang.prove.engine;

import org.frp.lang.prove.model.TransitionSystem;

/** How long runs can keep a system's constraint. */
public record Lifetime(Kind kind, int iterations) {
  /** What is known. */
  public enum Kind {
    ENDLESS,
    /** No run is longer than {@link #iterations}. */
    LIMITED,
    /** A run ends after {@link #iterations}, and no longer one was found. */
    DOUBTFUL,
    /** Some run has {@link #iterations}, and nothing speaks against longer ones. */
    UNKNOWN
  }

  /** Call it on a deep stack. */
  public static Lifetime of(TransitionSystem system, Deadline deadline) {
    Lifetime early = LassoEngine.examine(system, deadline.share(0.4));
    return early.kind == Kind.UNKNOWN ? new LongRun(system, deadline).outlast(early) : early;
  }

  /** Whether a proof under the constraint means anything. */
  public boolean bearsProofs() {
    return kind == Kind.ENDLESS || kind == Kind.UNKNOWN && iterations > 0;
  }
}
