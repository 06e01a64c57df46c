package org.frp.lang.prove.engine;

import java.util.function.Consumer;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** Bounded model checking: tries all runs of one iteration, then of two, and so on. */
final class BmcEngine extends Engine {
  private static final int DEEPEST = 10_000;

  private final TransitionSystem system;
  private final Consumer<Message> director;
  private volatile boolean hurries;

  BmcEngine(TransitionSystem system, Consumer<Message> director) {
    this.system = system;
    this.director = director;
  }

  /** Until now the provers were the better hope, and it left them most of the processor. */
  void hurry() {
    hurries = true;
  }

  @Override
  void run() {
    Unrolling runs = Unrolling.fromStart(open(system, Smt.Integers.BIT_VECTORS));
    for (int depth = 0; depth < DEEPEST; depth++) {
      long begun = System.nanoTime();
      runs.require(depth, system.constraint());
      if (runs.admits(system.bad())) {
        director.accept(new Message.Candidate(runs.run()));
        return;
      }
      director.accept(new Message.Cleared(depth + 1));
      runs.extend();
      rest(hurries ? 0 : System.nanoTime() - begun);
    }
  }
}
