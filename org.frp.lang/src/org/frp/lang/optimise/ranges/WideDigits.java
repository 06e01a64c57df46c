package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ChipSize;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Widths;

/**
 * A program that puts digits together beyond 16 bits, to divide them apart again, means its 32-bit
 * {@code int}. Its code relies on that, so the divisions go, and a smaller chip gets an error.
 */
final class WideDigits {
  private WideDigits() {}

  static void survey(ScalarProgram code) {
    if (code.assumed().reliedOn().contains(ChipSize.INT)
        || code.assumed().sizes.intBits() == ChipSize.INT.leastBits) {
      return;
    }
    Widths open = new Widths(code);
    List<Statement.Assign> divisions = dividedSums(code, open);
    if (divisions.isEmpty()) {
      return;
    }
    RangeWalk ranges = RangeAnalysis.of(code, new Widths(code, ChipSize.INT));
    LinearForms forms = new LinearForms(ranges);
    for (Statement.Assign division : divisions) {
      Type type = division.target().type();
      Range sum = ranges.operandsOf(division) == null ? null : ranges.operandsOf(division).get(0);
      if (sum != null && sum.isNatural() && !open.of(type).guaranteed().contains(sum)) {
        LinearForm form = forms.of(division.operands().get(0), sum);
        BigInteger divisor = Divisions.divisorOf(division, open);
        if (form.terms().size() > 1
            && form.quotient(divisor, split -> LinearForm.of(null, split.carry())) != null) {
          code.assumed().relyOn(type);
        }
      }
    }
  }

  /** The divisions in {@code int} of a sum that has a product in it. */
  private static List<Statement.Assign> dividedSums(ScalarProgram code, Widths open) {
    Set<Scalar> products = new HashSet<>();
    Set<Scalar> sums = new HashSet<>();
    List<Statement.Assign> divisions = new ArrayList<>();
    code.routines()
        .forEach(
            routine ->
                routine.body.forEachStatement(
                    statement -> {
                      if (statement instanceof Statement.Assign assign
                          && code.assumed().deciding(assign.target().type()).orElse(null)
                              == ChipSize.INT) {
                        Object operator = ((Apply) assign.value()).meaning();
                        if (operator == BinaryOperator.MULTIPLY) {
                          products.add(assign.target());
                        } else if (operator == BinaryOperator.ADD
                            || operator == BinaryOperator.SUBTRACT) {
                          if (assign.operands().stream().anyMatch(products::contains)) {
                            products.add(assign.target());
                            sums.add(assign.target());
                          }
                        } else if (sums.contains(assign.operands().get(0))
                            && Divisions.divisorOf(assign, open) != null) {
                          divisions.add(assign);
                        }
                      }
                    }));
    return divisions;
  }
}
