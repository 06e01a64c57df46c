package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.smt.Smt;
import org.frp.lang.prove.smt.Unrolling;

/** Bounded model checking over {@link Leaps}, which finds what lies behind long timers. */
final class AccelerationEngine extends Engine {
  private static final int EAGER_LEAPS = 12;
  private static final int MOST_LEAPS = 100;

  /** A search for the shortest run ends when it is this close, as a share of the length. */
  private static final int CLOSE_ENOUGH = 64;

  private final TransitionSystem plain;
  private final Terms terms;
  private final Consumer<Message> director;

  AccelerationEngine(TransitionSystem system, Consumer<Message> director) {
    this.plain = system;
    this.terms = system.terms();
    this.director = director;
  }

  @Override
  void run() {
    Leaps leaps = new Leaps(plain);
    if (!leaps.hasCounters()) {
      return;
    }
    TransitionSystem system = leaps.system();
    Unrolling runs = Unrolling.fromStart(open(system, Smt.Integers.LINEAR_IF_POSSIBLE));
    boolean suspected = false;
    for (int depth = 0; depth < MOST_LEAPS; depth++) {
      long begun = System.nanoTime();
      runs.require(depth, system.constraint());
      if (runs.admits(suspected ? badWithin(leaps, Run.LONGEST) : plain.bad())) {
        Run run = shortest(leaps, runs);
        suspected |= run.rows() > Run.LONGEST;
        director.accept(
            run.rows() > Run.LONGEST
                ? new Message.TooLong(run.rows())
                : new Message.Candidate(run));
      }
      runs.extend();
      rest(depth < EAGER_LEAPS ? 0 : System.nanoTime() - begun);
    }
  }

  private Term badWithin(Leaps leaps, long rows) {
    return terms.and(
        plain.bad(), terms.atMost(leaps.elapsed(), terms.constant(rows - 1, Term.WIDE)));
  }

  /** Bisects on the length, starting from the run that was just admitted. */
  private Run shortest(Leaps leaps, Unrolling runs) {
    Run best = read(leaps, runs);
    long tooShort = 0;
    while (best.rows() - tooShort > 1 + best.rows() / CLOSE_ENOUGH) {
      long middle = tooShort == 0 ? best.rows() - 1 - best.rows() / CLOSE_ENOUGH : 0;
      middle = Math.max(middle, tooShort + (best.rows() - tooShort) / 2);
      if (runs.admits(badWithin(leaps, middle))) {
        best = read(leaps, runs);
        tooShort = Math.max(tooShort, 1);
      } else {
        tooShort = middle;
      }
    }
    return best;
  }

  private Run read(Leaps leaps, Unrolling runs) {
    List<Run.Stretch> stretches = new ArrayList<>();
    for (int i = 0; i <= runs.last(); i++) {
      long rows = i == runs.last() ? 1 : runs.value(i, leaps.rows());
      stretches.add(new Run.Stretch(runs.inputs(i, plain.inputs()), rows));
    }
    return new Run(stretches);
  }
}
