package org.frp.lang.prove.engine;

import java.util.function.Consumer;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** Bounded model checking: tries all runs of one iteration, then of two, and so on. */
final class BmcEngine extends Engine {
  private static final int DEEPEST = 10_000;
  private static final long CHEAP_NANOS = 40_000_000;

  private final TransitionSystem system;
  private final Smt.Integers integers;
  private final Consumer<Message> director;

  private volatile Pace pace = Pace.CHEAP_TURNS;

  /** The provers are the better hope until they have failed, or a bad run is known. */
  private enum Pace {
    CHEAP_TURNS,
    HALF,
    FULL
  }

  BmcEngine(TransitionSystem system, Smt.Integers integers, Consumer<Message> director) {
    this.integers = integers;
    this.system = system;
    this.director = director;
  }

  void takeHalf() {
    pace = Pace.HALF;
  }

  void hurry() {
    pace = Pace.FULL;
  }

  @Override
  void run() {
    Unrolling runs = Unrolling.fromStart(open(system, integers));
    long started = System.nanoTime();
    for (int depth = 0; depth < DEEPEST; depth++) {
      long begun = System.nanoTime();
      runs.require(depth, system.constraint());
      if (runs.admits(system.bad())) {
        director.accept(new Message.Candidate(runs.run()));
        return;
      }
      director.accept(new Message.Cleared(depth + 1));
      runs.extend();
      long turn = System.nanoTime() - begun;
      while (pace == Pace.CHEAP_TURNS && System.nanoTime() - started > CHEAP_NANOS) {
        rest(CHEAP_NANOS);
      }
      rest(pace == Pace.HALF ? turn : 0);
    }
  }
}
