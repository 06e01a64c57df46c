package org.frp.lang.prove.engine;

import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** Among the bad runs of one length, seeks that in which inputs change least often. */
final class SmoothingEngine extends Engine {
  private static final int LONGEST = 64;

  private final TransitionSystem system;
  private volatile Run best;

  private SmoothingEngine(TransitionSystem system, Run run) {
    this.system = system;
    best = run;
  }

  static Run smooth(TransitionSystem system, Run run, Deadline deadline) {
    SmoothingEngine engine = new SmoothingEngine(system, new RunReduction(system, run).steadied());
    if (engine.best.rows() <= LONGEST && engine.changes() > 0) {
      engine.runUntil(deadline);
    }
    return new RunReduction(system, engine.best).rounded();
  }

  private int changes() {
    return best.changes(system.inputs());
  }

  @Override
  void run() {
    Unrolling runs = Unrolling.fromStart(open(system, Smt.Integers.LINEAR_IF_POSSIBLE));
    runs.require(0, system.constraint());
    while (runs.last() + 1 < best.rows()) {
      runs.extend();
      runs.require(runs.last(), system.constraint());
    }
    runs.require(runs.last(), system.bad());
    Interpreter interpreter = new Interpreter(system);
    while (changes() > 0 && runs.admitsChanges(changes() - 1)) {
      Run found = runs.run();
      long rows = interpreter.firstBad(found);
      if (rows == 0) {
        return;
      }
      best = found.prefix(rows);
    }
  }
}
