package org.frp.lang.prove.smt;

import com.microsoft.z3.BoolExpr;
import java.util.function.Function;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;

/**
 * A condition on the latches that an engine believes to hold in every reachable state. No proof
 * counts until {@link #proves} has checked it here, with fresh solvers.
 */
public final class Invariant {
  private final Smt smt;
  private final Function<Frame, BoolExpr> formula;

  Invariant(Smt smt, Function<Frame, BoolExpr> formula) {
    this.smt = smt;
    this.formula = formula;
  }

  public Invariant(Smt smt, Term condition) {
    this(smt, frame -> frame.holds(condition));
  }

  /**
   * Whether the invariant holds at the start and is kept by every iteration; and with it, no run is
   * bad in its first {@code depth} iterations, or after so many good ones in a row.
   */
  public boolean proves(int depth) {
    return holdsAtStart() && isKept() && !failsWithin(depth) && !failsAfter(depth);
  }

  private boolean holdsAtStart() {
    Unrolling start = Unrolling.fromStart(smt);
    return !start.admits(smt.z3.mkNot(formula.apply(start.frame(0))));
  }

  private boolean isKept() {
    Unrolling step = Unrolling.fromAnywhere(smt);
    assume(step);
    step.extend();
    return !step.admits(smt.z3.mkNot(formula.apply(step.frame(1))));
  }

  private boolean failsWithin(int depth) {
    Unrolling base = Unrolling.fromStart(smt);
    for (int i = 0; i < depth; i++) {
      assume(base);
      if (base.admits(smt.system.bad())) {
        return true;
      }
      base.extend();
    }
    return false;
  }

  private boolean failsAfter(int depth) {
    TransitionSystem system = smt.system;
    Unrolling step = Unrolling.fromAnywhere(smt);
    for (int i = 0; i < depth; i++) {
      assume(step);
      step.require(i, system.terms().not(system.bad()));
      step.extend();
    }
    assume(step);
    return step.admits(system.bad());
  }

  private void assume(Unrolling unrolling) {
    unrolling.add(formula.apply(unrolling.frame(unrolling.last())));
    unrolling.require(unrolling.last(), smt.system.constraint());
  }
}
