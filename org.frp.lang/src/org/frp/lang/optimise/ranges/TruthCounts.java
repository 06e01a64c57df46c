package org.frp.lang.optimise.ranges;

import java.util.List;
import java.util.Map;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;

/** In {@code n + boolToInt(n < 64)} the truth bounds the sum, so each case is taken apart. */
final class TruthCounts {
  /** How often one walk does that. */
  private static final int BUDGET = 2000;

  private final LocalRanges facts;
  private final Map<Scalar, Apply> definitions;
  private int spent;

  /** The counts within a count's own conditions are not followed. */
  private boolean isBusy;

  TruthCounts(LocalRanges facts, Map<Scalar, Apply> definitions) {
    this.facts = facts;
    this.definitions = definitions;
  }

  /** Whether it adds or takes away a truth, as the first or second step from a slot's value. */
  boolean covers(Apply apply) {
    Apply before = definitions.get(apply.operands().get(0));
    return !isBusy
        && spent < BUDGET
        && truthIn(apply) != null
        && (before == null
            || truthIn(before) != null && !definitions.containsKey(before.operands().get(0)));
  }

  Range range(Apply step, RangeArithmetic arithmetic) {
    spent++;
    isBusy = true;
    Range sum = byCases(step, arithmetic);
    isBusy = false;
    return sum;
  }

  private Range byCases(Apply step, RangeArithmetic arithmetic) {
    Scalar truth = truthIn(step);
    Scalar from = step.operands().get(0);
    Apply before = definitions.get(from);
    Range possible = facts.recorded(truth);
    Range sum = null;
    for (Range size : List.of(Range.of(possible.low()), Range.of(possible.high()))) {
      Range start =
          facts.assuming(
              truth,
              size,
              () -> before == null ? facts.recorded(from) : byCases(before, arithmetic));
      Range end = arithmetic.apply((BinaryOperator) step.meaning(), start, size).range();
      sum = sum == null ? end : sum.union(end);
    }
    return sum;
  }

  private Scalar truthIn(Apply step) {
    boolean sums =
        step.meaning() == BinaryOperator.ADD || step.meaning() == BinaryOperator.SUBTRACT;
    Apply size = sums ? definitions.get(step.operands().get(1)) : null;
    return size != null
            && size.operator() == Scalar.Special.CONVERT
            && size.operands().get(0).type().equals(Type.BOOL)
        ? size.operands().get(0)
        : null;
  }
}
