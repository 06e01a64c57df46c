package org.frp.lang.prove.engine;

import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** Asks whether a constraint can be kept for ever, by seeking a run that returns to a state. */
public final class LassoEngine extends Engine {
  private static final int LONGEST = 200;

  /** How long runs can keep the constraint. */
  public enum Lifetime {
    ENDLESS,
    /** No run is longer than {@link Answer#iterations}. */
    LIMITED,
    /** Some run has {@link Answer#iterations}. */
    UNKNOWN
  }

  /** What was found. */
  public record Answer(Lifetime lifetime, int iterations) {}

  private final TransitionSystem system;
  private volatile Answer answer = new Answer(Lifetime.UNKNOWN, 0);

  private LassoEngine(TransitionSystem system) {
    this.system = system;
  }

  public static Answer examine(TransitionSystem system, Deadline deadline) {
    Smt.load();
    LassoEngine engine = new LassoEngine(system);
    engine.runUntil(deadline);
    return engine.answer;
  }

  @Override
  void run() {
    Unrolling runs = Unrolling.fromStart(open(system, Smt.Integers.BIT_VECTORS));
    for (int depth = 0; depth < LONGEST; depth++) {
      if (!runs.admits(system.constraint())) {
        answer = new Answer(Lifetime.LIMITED, depth);
        return;
      }
      runs.require(depth, system.constraint());
      runs.extend();
      answer = new Answer(Lifetime.UNKNOWN, depth + 1);
      if (runs.admitsLoop()) {
        answer = new Answer(Lifetime.ENDLESS, depth + 1);
        return;
      }
    }
  }
}
