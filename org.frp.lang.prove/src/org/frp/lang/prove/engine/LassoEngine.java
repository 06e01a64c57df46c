package org.frp.lang.prove.engine;

import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** Asks whether a constraint can be kept for ever, by seeking a run that returns to a state. */
final class LassoEngine extends Engine {
  private static final int LONGEST = 200;

  private final TransitionSystem system;
  private volatile Lifetime answer = new Lifetime(Lifetime.Kind.UNKNOWN, 0);

  private LassoEngine(TransitionSystem system) {
    this.system = system;
  }

  static Lifetime examine(TransitionSystem system, Deadline deadline) {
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
        answer = new Lifetime(Lifetime.Kind.LIMITED, depth);
        return;
      }
      runs.require(depth, system.constraint());
      runs.extend();
      answer = new Lifetime(Lifetime.Kind.UNKNOWN, depth + 1);
      if (runs.admitsLoop()) {
        answer = new Lifetime(Lifetime.Kind.ENDLESS, depth + 1);
        return;
      }
    }
  }
}
