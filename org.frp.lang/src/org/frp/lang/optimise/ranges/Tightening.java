package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Rewriting;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Widths;

/**
 * Emits the routines again in the light of their ranges. What has one value becomes a constant,
 * arms that cannot be taken go, operations lose their guards, and cells shrink.
 */
public final class Tightening extends Rewriting {
  private final RangeWalk ranges;

  private final CheapArithmetic arithmetic;
  private final Divisions divisions;

  private Tightening(RangeWalk ranges, AssumedSizes assumed) {
    super(assumed);
    this.ranges = ranges;
    arithmetic = new CheapArithmetic(out, ranges.widths, assumed);
    divisions = new Divisions(ranges, arithmetic, this::replaced);
  }

  public static Invariants tighten(ScalarProgram code) {
    WideDigits.survey(code);
    RangeWalk ranges = RangeAnalysis.of(code, new Widths(code));
    for (Routine routine : code.routines()) {
      new Tightening(ranges, code.assumed()).rewrite(routine);
    }
    ranges.stored.forEach(
        (slot, range) -> {
          if (slot instanceof Lvalue.Cell cell) {
            cell.shrinkTo(range);
          }
        });
    return ranges.invariants();
  }

  @Override
  protected List<Scalar> emit(Statement.Arm arm) {
    return divisions.within(arm, () -> super.emit(arm));
  }

  @Override
  protected void assign(Statement.Assign assign) {
    if (replaced(assign.target()) instanceof Constant) {
      return;
    }
    Scalar quotient = divisions.emit(assign);
    if (quotient != null) {
      replace(assign.target(), quotient);
      return;
    }
    Scalar.Apply apply = (Scalar.Apply) assign.value();
    List<Range> known = ranges.operandsOf(assign);
    List<Scalar> operands = new ArrayList<>(replaced(apply.operands()));
    for (int i = 0; known != null && i < operands.size(); i++) {
      operands.set(i, constantOr(operands.get(i), known.get(i)));
    }
    replace(
        assign.target(),
        arithmetic.emit(new Scalar.Apply(apply.meaning(), operands, apply.type()), known));
  }

  @Override
  protected void branch(Statement.Branch branch) {
    List<Statement.Arm> arms = branch.arms().stream().filter(ranges::reaches).toList();
    List<Scalar> picked = new ConstantChoices(out, ranges, replaced(branch.subject()), arms).emit();
    if (picked == null) {
      super.branch(new Statement.Branch(branch.subject(), arms, branch.results()));
      return;
    }
    for (int i = 0; i < picked.size(); i++) {
      replace(branch.results().get(i), picked.get(i));
    }
  }

  @Override
  protected Scalar replaced(Scalar atom) {
    return atom instanceof Local local ? constantOr(super.replaced(local), ranges.of(local)) : atom;
  }

  private Scalar constantOr(Scalar term, Range range) {
    Constant constant = ranges.constant(term.type(), range);
    return constant == null ? term : constant;
  }
}
