package org.frp.lang.prove.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.Term;

/**
 * Consecutive iterations of a system, counted from 0, in a solver of their own. A question that the
 * solver cannot answer throws {@link Smt.NoAnswer}.
 */
public final class Unrolling {
  private final Smt smt;
  private final Solver solver;
  private final List<Frame> frames = new ArrayList<>();
  private Model model;

  private Unrolling(Smt smt, List<Expr<?>> first) {
    this.smt = smt;
    solver = smt.newSolver();
    begin(first);
  }

  public static Unrolling fromStart(Smt smt) {
    return new Unrolling(smt, Frame.initialState(smt));
  }

  public static Unrolling fromAnywhere(Smt smt) {
    return new Unrolling(smt, Frame.anyState(smt));
  }

  private Frame begin(List<Expr<?>> state) {
    Frame frame = new Frame(smt, state);
    frames.add(frame);
    add(frame.isWellTyped());
    return frame;
  }

  /** The number of the latest iteration. */
  public int last() {
    return frames.size() - 1;
  }

  /** Adds an iteration. */
  public void extend() {
    List<Expr<?>> next = frames.get(last()).nextState();
    add(begin(Frame.anyState(smt)).stateIs(next));
  }

  /** From now on, only runs in which the condition holds in that iteration count. */
  public void require(int iteration, Term condition) {
    add(frames.get(iteration).holds(condition));
  }

  /** Whether there is a run in which the condition holds in the latest iteration. */
  public boolean admits(Term condition) {
    return admits(frames.get(last()).holds(condition));
  }

  /** Whether there is a run whose latest iteration starts in the same state as an earlier one. */
  public boolean admitsLoop() {
    List<Expr<?>> latest = frames.get(last()).state();
    return admits(
        smt.z3.mkOr(
            frames.subList(0, last()).stream()
                .map(frame -> frame.stateIs(latest))
                .toArray(BoolExpr[]::new)));
  }

  /** Whether there is a run in which inputs change at most so many times. */
  public boolean admitsChanges(int most) {
    List<BoolExpr> changes = new ArrayList<>();
    for (int i = 1; i <= last(); i++) {
      for (Term input : smt.system.inputs()) {
        Expr<?> before = frames.get(i - 1).value(input);
        changes.add(smt.z3.mkNot(smt.z3.mkEq(before, frames.get(i).value(input))));
      }
    }
    return admits(smt.z3.mkAtMost(changes.toArray(BoolExpr[]::new), most));
  }

  /**
   * Whether there is a run in which the condition holds at first, and not in the latest iteration.
   */
  public boolean breaks(Term condition) {
    return leads(condition, smt.system.terms().not(condition));
  }

  /** Whether there is a run with one condition at first, and another in the latest iteration. */
  public boolean leads(Term from, Term to) {
    return admits(smt.all(List.of(frames.get(0).holds(from), frames.get(last()).holds(to))));
  }

  boolean admits(BoolExpr formula) {
    solver.push();
    add(formula);
    smt.requireRunning();
    Status status = solver.check();
    model = status == Status.SATISFIABLE ? solver.getModel() : null;
    solver.pop();
    smt.requireRunning();
    if (status == Status.UNKNOWN) {
      throw new Smt.NoAnswer();
    }
    return model != null;
  }

  /** In the run that was just admitted. */
  public long value(int iteration, Term term) {
    return smt.read(model, frames.get(iteration).value(term), term);
  }

  public Map<Term, Long> inputs(int iteration, List<Term> wanted) {
    Map<Term, Long> values = new HashMap<>();
    wanted.forEach(input -> values.put(input, value(iteration, input)));
    return values;
  }

  /** The run that was just admitted. */
  public Run run() {
    List<Run.Stretch> rows = new ArrayList<>();
    for (int i = 0; i <= last(); i++) {
      rows.add(new Run.Stretch(inputs(i, smt.system.inputs()), 1));
    }
    return new Run(rows);
  }

  Frame frame(int iteration) {
    return frames.get(iteration);
  }

  void add(BoolExpr formula) {
    solver.add(new BoolExpr[] {formula});
  }
}
