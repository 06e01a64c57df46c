package org.frp.lang.prove.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.BoolSort;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Fixedpoint;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Params;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem;

/** Z3's solver for Horn clauses, which searches for an invariant. It knows no reals. */
public final class Spacer {
  private final Smt smt;
  private final Context z3;
  private final Fixedpoint clauses;
  private final FuncDecl<BoolSort> reachable;
  private final FuncDecl<BoolSort> failure;

  public Spacer(Smt smt) {
    this.smt = smt;
    z3 = smt.z3;
    Sort[] sorts =
        smt.system.latches().stream().map(latch -> smt.sort(latch.variable())).toArray(Sort[]::new);
    reachable = z3.mkFuncDecl("reachable", sorts, z3.getBoolSort());
    failure = z3.mkFuncDecl("failure", new Sort[0], z3.getBoolSort());
    clauses = z3.mkFixedpoint();
    Params settings = z3.mkParams();
    settings.add("engine", "spacer");
    // These would rename or drop the relation whose invariant is wanted.
    for (String rewrite : List.of("slice", "inline_linear", "inline_eager", "compress_unbound")) {
      settings.add("xform." + rewrite, false);
    }
    clauses.setParameters(settings);
    clauses.registerRelation(reachable);
    clauses.registerRelation(failure);
  }

  /** An invariant that includes the facts and excludes the bad term; empty if there is none. */
  public Optional<Invariant> search(Term facts) {
    TransitionSystem system = smt.system;
    Frame now = new Frame(smt, Frame.anyState(smt));
    Frame next = new Frame(smt, Frame.anyState(smt));
    List<Expr<?>> bound = new ArrayList<>(now.state());
    bound.addAll(next.state());
    system.inputs().forEach(input -> bound.add(now.value(input)));
    BoolExpr step =
        smt.all(
            List.of(
                isReachable(now),
                now.isWellTyped(),
                now.holds(facts),
                now.holds(system.constraint())));
    rule(bound, now.stateIs(Frame.initialState(smt)), isReachable(now));
    rule(bound, smt.all(List.of(step, next.stateIs(now.nextState()))), isReachable(next));
    rule(bound, smt.all(List.of(step, now.holds(system.bad()))), (BoolExpr) failure.apply());
    smt.requireRunning();
    if (clauses.query(failure.apply()) != Status.UNSATISFIABLE) {
      return Optional.empty();
    }
    Expr<?> found = clauses.getCoverDelta(-1, reachable);
    return Optional.of(
        new Invariant(
            smt,
            frame -> {
              Expr<?> here = found.substituteVars(frame.state().toArray(Expr<?>[]::new));
              return smt.all(List.of(frame.holds(facts), (BoolExpr) here));
            }));
  }

  private BoolExpr isReachable(Frame frame) {
    return (BoolExpr) reachable.apply(frame.state().toArray(Expr<?>[]::new));
  }

  private void rule(List<Expr<?>> bound, BoolExpr body, BoolExpr head) {
    Expr<?>[] variables = bound.toArray(Expr<?>[]::new);
    clauses.addRule(
        z3.mkForall(variables, z3.mkImplies(body, head), 1, null, null, null, null), null);
  }
}
