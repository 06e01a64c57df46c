package org.frp.lang.optimise.ranges;

import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Comparisons;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Widths;

/** Marks the locals of C's {@code int} that a byte would hold, for the sake of 8-bit CPUs. */
public final class Narrowing {
  private final RangeWalk ranges;

  private Narrowing(RangeWalk ranges) {
    this.ranges = ranges;
  }

  public static void mark(ScalarProgram code, Invariants invariants) {
    Narrowing pass = new Narrowing(invariants.walk(code));
    for (Routine routine : code.routines()) {
      routine.parameters.forEach(parameter -> pass.mark(parameter));
      routine.body.forEachStatement(pass::mark);
    }
  }

  private void mark(Statement statement) {
    // A call's results are not marked, as all but the first come through pointers to int.
    if (statement instanceof Statement.Load load) {
      mark(load.target());
    } else if (statement instanceof Statement.Loop loop) {
      mark(loop.index(), Range.of(0, loop.count()));
    } else if (statement instanceof Statement.Branch branch) {
      for (Statement.Arm arm : branch.arms()) {
        arm.labels().forEach(label -> compare(branch.subject(), BinaryOperator.EQUAL, label));
      }
    } else if (statement instanceof Statement.Assign assign
        && assign.value() instanceof Scalar.Apply apply
        && apply.operator() instanceof BinaryOperator operator
        && operator.isComparison()) {
      List<Scalar> sides = apply.operands();
      compare(sides.get(0), operator, sides.get(1));
      compare(sides.get(1), Comparisons.mirrored(operator), sides.get(0));
    }
    if (!(statement instanceof Statement.Call)) {
      statement.results().forEach(result -> mark(result));
    }
  }

  private void mark(Local local) {
    mark(local, ranges.of(local));
  }

  private static void mark(Local local, Range values) {
    if (values != null
        && !(local.type() instanceof Type.Primitive number && !number.cType().equals("int"))) {
      local.narrow = Widths.byteFor(values);
    }
  }

  /** C compilers warn of a comparison that a variable's type decides. */
  private static void compare(Scalar side, BinaryOperator comparison, Scalar other) {
    if (side instanceof Local local
        && local.narrow != null
        && other instanceof Constant limit
        && LocalRanges.outcomes(
                comparison, Widths.declared(local.narrow), Range.of(limit.integer()))
            .isSingle()) {
      local.narrow = null;
    }
  }
}
