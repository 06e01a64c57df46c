package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Widths;

/** The operations of one integer type, on ranges. */
record RangeArithmetic(Widths.Limits type) {
  private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

  /**
   * What is known of an operation.
   *
   * @param needsGuard C's own operator might overflow or trap
   */
  record Outcome(Range range, boolean needsGuard) {}

  Outcome apply(BinaryOperator operator, Range a, Range b) {
    return switch (operator) {
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY -> wrapping(product(a, b));
      case DIVIDE -> divide(a, b);
      case REMAINDER -> remainder(a, b);
      case BIT_AND, BIT_OR, BIT_XOR -> new Outcome(bitwise(operator, a, b), false);
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(operator, a, b);
      default -> throw new IllegalArgumentException(operator + " is a comparison");
    };
  }

  Range complement(Range a) {
    if (type.isSigned()) {
      return new Range(a.high().not(), a.low().not());
    }
    return new Range(
        type.guaranteed().high().subtract(a.high()).max(BigInteger.ZERO),
        type.possible().high().subtract(a.low()));
  }

  /** The result of an operation whose true value is in a range. */
  Outcome wrapping(Range exact) {
    return bounded(exact, false, false);
  }

  /** A sum cannot pass the upper limit when an operand is not positive, whatever the width. */
  private Outcome add(Range a, Range b) {
    Range exact = new Range(a.low().add(b.low()), a.high().add(b.high()));
    boolean neverRises = a.high().signum() <= 0 || b.high().signum() <= 0;
    return bounded(exact, neverRises, a.isNatural() || b.isNatural());
  }

  private Outcome subtract(Range a, Range b) {
    Range exact = new Range(a.low().subtract(b.high()), a.high().subtract(b.low()));
    return bounded(
        exact, b.isNatural(), b.high().signum() <= 0 || a.isNatural() && type.isSigned());
  }

  private Outcome bounded(Range exact, boolean isSafeAbove, boolean isSafeBelow) {
    Range safe = type.guaranteed();
    return (isSafeAbove || exact.high().compareTo(safe.high()) <= 0)
            && (isSafeBelow || exact.low().compareTo(safe.low()) >= 0)
        ? new Outcome(exact, false)
        : new Outcome(type.possible(), true);
  }

  private static Range product(Range a, Range b) {
    return Range.around(
        a.low().multiply(b.low()),
        a.low().multiply(b.high()),
        a.high().multiply(b.low()),
        a.high().multiply(b.high()));
  }

  private boolean quotientWraps(Range a, Range b) {
    return b.contains(MINUS_ONE) && a.low().compareTo(type.guaranteed().low()) <= 0;
  }

  private Outcome divide(Range a, Range b) {
    if (quotientWraps(a, b)) {
      return new Outcome(type.possible(), true);
    }
    if (b.contains(BigInteger.ZERO)) {
      return new Outcome((b.isNatural() ? a : a.union(a.negated())).union(Range.ZERO), true);
    }
    return new Outcome(
        Range.around(
            a.low().divide(b.low()),
            a.low().divide(b.high()),
            a.high().divide(b.low()),
            a.high().divide(b.high())),
        false);
  }

  private Outcome remainder(Range a, Range b) {
    Range towardsZero = a.union(Range.ZERO);
    if (b.contains(BigInteger.ZERO)) {
      return new Outcome(towardsZero, true);
    }
    BigInteger most = b.magnitude().subtract(BigInteger.ONE);
    Range range =
        a.isSingle() && b.isSingle()
            ? Range.of(a.low().remainder(b.low()))
            : towardsZero.intersection(new Range(most.negate(), most));
    return new Outcome(range, quotientWraps(a, b));
  }

  private Range bitwise(BinaryOperator operator, Range a, Range b) {
    if (operator == BinaryOperator.BIT_AND && (a.isNatural() || b.isNatural())) {
      Range mask = !b.isNatural() || a.isNatural() && a.high().compareTo(b.high()) < 0 ? a : b;
      return masked(masked(mask.union(Range.ZERO), a, b), b, a);
    }
    return a.isNatural() && b.isNatural()
        ? Range.ofWidth(a.high().max(b.high()).bitLength(), false)
        : type.possible();
  }

  /** Of a constant mask, only the bits that the number can have remain. */
  private static Range masked(Range result, Range number, Range mask) {
    if (!mask.isSingle() || !number.isNatural()) {
      return result;
    }
    BigInteger bits = Range.ofWidth(number.high().bitLength(), false).high();
    return new Range(result.low(), result.high().min(bits.and(mask.low())));
  }

  private Outcome shift(BinaryOperator operator, Range a, Range count) {
    boolean right = operator == BinaryOperator.SHIFT_RIGHT;
    if (!Range.of(0, type.leastBits() - 1L).contains(count) || !right && !a.isNatural()) {
      return new Outcome(right ? a.union(Range.ZERO) : type.possible(), true);
    }
    int least = count.low().intValue();
    int most = count.high().intValue();
    if (!right) {
      return wrapping(new Range(a.low().shiftLeft(least), a.high().shiftLeft(most)));
    }
    return new Outcome(
        Range.around(
            a.low().shiftRight(least),
            a.low().shiftRight(most),
            a.high().shiftRight(least),
            a.high().shiftRight(most)),
        false);
  }
}
