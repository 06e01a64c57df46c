package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Widths;

/** The linear forms of locals. Each is worked out when it is first asked for. */
final class LinearForms {
  /** How many operations deep a sum is looked into. */
  private static final int REACH = 8;

  private static final int MOST_TERMS = 6;

  private final RangeWalk ranges;
  private final Map<Scalar, LinearForm> known = new IdentityHashMap<>();

  LinearForms(RangeWalk ranges) {
    this.ranges = ranges;
  }

  void define(Scalar local, LinearForm form) {
    known.put(local, form);
  }

  /** Of an atom that has the given values where it is read. */
  LinearForm of(Scalar atom, Range values) {
    return of(atom, values, REACH);
  }

  private LinearForm of(Scalar atom, Range values, int reach) {
    Statement.Assign definition = ranges.definitionOf(atom);
    if (!known.containsKey(atom) && definition != null && reach > 0) {
      known.put(atom, combine(definition, reach - 1));
    }
    LinearForm form = known.get(atom);
    return form == null || values.isSingle() || form.terms().size() > MOST_TERMS
        ? LinearForm.of(atom, values)
        : form;
  }

  /** Null unless the operation is linear, and wraps on no target. */
  private LinearForm combine(Statement.Assign definition, int reach) {
    Apply apply = (Apply) definition.value();
    if (!Widths.isInteger(apply.type()) || !Widths.isInteger(apply.operands().get(0).type())) {
      return null;
    }
    List<Range> operands = ranges.operandsOf(definition);
    RangeArithmetic arithmetic = new RangeArithmetic(ranges.widths.of(apply.type()));
    if (apply.operator() == Scalar.Special.CONVERT) {
      return arithmetic.wrapping(operands.get(0)).needsGuard()
          ? null
          : of(apply.operands().get(0), operands.get(0), reach);
    }
    if (!(apply.meaning() instanceof BinaryOperator operator)
        || operator.compareTo(BinaryOperator.MULTIPLY) > 0
        || arithmetic.apply(operator, operands.get(0), operands.get(1)).needsGuard()) {
      return null;
    }
    LinearForm a = of(apply.operands().get(0), operands.get(0), reach);
    LinearForm b = of(apply.operands().get(1), operands.get(1), reach);
    return switch (operator) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.times(BigInteger.ONE.negate()));
      default ->
          b.terms().isEmpty()
              ? a.times(b.constant())
              : a.terms().isEmpty() ? b.times(a.constant()) : null;
    };
  }
}
