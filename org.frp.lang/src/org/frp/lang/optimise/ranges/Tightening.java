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

/**
 * Emits the routines again in the light of their ranges. What has one value becomes a constant,
 * arms that cannot be taken go, operations lose their guards, and cells shrink.
 */
public final class Tightening extends Rewriting {
  private final RangeWalk ranges;

  private final CheapArithmetic arithmetic;

  private Tightening(RangeWalk ranges, AssumedSizes assumed) {
    super(assumed);
    this.ranges = ranges;
    arithmetic = new CheapArithmetic(out, ranges.widths, assumed);
  }

  public static void tighten(ScalarProgram code) {
    RangeWalk ranges = RangeAnalysis.of(code);
    for (Routine routine : code.routines()) {
      new Tightening(ranges, code.assumed()).rewrite(routine);
    }
    ranges.stored.forEach(
        (slot, range) -> {
          if (slot instanceof Lvalue.Cell cell) {
            cell.shrinkTo(range);
          }
        });
  }

  @Override
  protected void assign(Statement.Assign assign) {
    if (replaced(assign.target()) instanceof Constant) {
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
    super.branch(
        new Statement.Branch(
            branch.subject(),
            branch.arms().stream().filter(ranges::reaches).toList(),
            branch.results()));
  }

  @Override
  protected Scalar replaced(Scalar atom) {
    return atom instanceof Local local ? constantOr(super.replaced(local), ranges.of(local)) : atom;
  }

  private Scalar constantOr(Scalar term, Range range) {
    return range != null
            && range.isSingle()
            && ranges.widths.of(term.type()).guaranteed().contains(range)
        ? new Constant(term.type(), range.low().longValue())
        : term;
  }
}
