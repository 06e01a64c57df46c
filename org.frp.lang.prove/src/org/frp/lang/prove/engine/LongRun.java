package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.engine.Lifetime.Kind;
import org.frp.lang.prove.model.Interpreter;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/**
 * Follows one run past the timers in a constraint, where no unrolling gets. If it ends, the engines
 * are asked whether any run is longer.
 */
final class LongRun {
  private static final long MOST_WORK = 100_000_000;
  private static final int MOST_DEAD_ENDS = 4;

  /** No wider, or the engines would not relate it to the timers. */
  private static final Representation AGE =
      new Representation(Representation.Kind.SIGNED, Integer.SIZE);

  private final TransitionSystem system;
  private final Deadline deadline;
  private final Interpreter interpreter;
  private final RandomWalk walk;
  private final int[] latches;
  private int rows;

  LongRun(TransitionSystem system, Deadline deadline) {
    this.system = system;
    this.deadline = deadline;
    interpreter = new Interpreter(system);
    walk = new RandomWalk(system, interpreter);
    latches = interpreter.placesOf(system.latches().stream().map(Latch::variable).toList());
  }

  /** A run that ends sooner than the {@code known} one shows only that its inputs were unlucky. */
  Lifetime outlast(Lifetime known) {
    for (int deadEnds = 0; deadEnds < MOST_DEAD_ENDS; deadEnds++) {
      Kind kind = goOn();
      if (kind != Kind.DOUBTFUL || rows < known.iterations()) {
        return new Lifetime(
            kind == Kind.ENDLESS ? kind : Kind.UNKNOWN, Math.max(rows, known.iterations()));
      }
      Outcome outcome = Director.decide(longer(), Director.Wish.ANY_RUN, deadline, deadline);
      if (!(outcome instanceof Outcome.Reached reached)) {
        return new Lifetime(outcome instanceof Outcome.Never ? Kind.LIMITED : kind, rows);
      }
      follow(reached.run());
    }
    return new Lifetime(Kind.UNKNOWN, rows);
  }

  private void follow(Run run) {
    interpreter.reset();
    for (Run.Stretch stretch : run.stretches()) {
      interpreter.setInputs(stretch);
      for (long row = 0; row < stretch.rows(); row++) {
        interpreter.evaluate();
        interpreter.advance();
      }
    }
    rows = Math.toIntExact(run.rows());
  }

  /** Holds the inputs while that keeps the constraint, and seeks a cycle by Brent's method. */
  private Kind goOn() {
    long[] marked = state();
    long mark = 1;
    for (long row = 1; row * interpreter.cost() + walk.work() < MOST_WORK; row++) {
      if (deadline.hasPassed()) {
        break;
      }
      if (!interpreter.evaluate() && walk.admissible(Map.of(), 1) == null) {
        return Kind.DOUBTFUL;
      }
      interpreter.advance();
      rows++;
      long[] state = state();
      if (Arrays.equals(state, marked)) {
        return Kind.ENDLESS;
      }
      if (row == mark) {
        marked = state;
        mark *= 2;
      }
    }
    return Kind.UNKNOWN;
  }

  private long[] state() {
    long[] state = new long[latches.length];
    Arrays.setAll(state, i -> interpreter.valueAt(latches[i]));
    return state;
  }

  /** It is bad in the iteration after this run's last. */
  private TransitionSystem longer() {
    Terms terms = system.terms();
    Term age = terms.variable("age", AGE);
    List<Latch> all = new ArrayList<>(system.latches());
    all.add(new Latch(age, terms.constant(0, AGE), terms.plus(age, 1)));
    Term older = terms.atMost(terms.constant(rows, AGE), age);
    return new TransitionSystem(terms, all, system.constraint(), older);
  }
}
