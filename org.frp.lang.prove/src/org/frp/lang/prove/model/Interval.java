package org.frp.lang.prove.model;

import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.BinaryOperator;

/**
 * Numbers from one to another, and perhaps NaN. Rounding never reverses an order, so the results at
 * the corners bound an IEEE operation exactly.
 */
record Interval(double low, double high, boolean nan) {
  static final Interval ANY =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  static final Interval NONE =
      new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);

  /** Up to here a {@code double} holds every integer. */
  private static final double EXACT_INTEGERS = 0x1p53;

  /** A little over the result of any C library's {@code atan2}. */
  private static final double HALF_TURN = 3.1416015625;

  static Interval point(double value) {
    return Double.isNaN(value)
        ? new Interval(NONE.low, NONE.high, true)
        : new Interval(value, value, false);
  }

  /** What a term can be, whatever the state. */
  static Interval of(Term term) {
    if (term.isReal()) {
      return term.isConstant() ? point(term.approximate(term.value())) : ANY;
    }
    return new Interval(
        term.bounds().low().doubleValue(), term.bounds().high().doubleValue(), false);
  }

  boolean isEmpty() {
    return low > high && !nan;
  }

  /** Whether the ends are numbers that a term of this sort holds exactly. */
  boolean isExactFor(Term term) {
    double limit = term.isReal() ? Double.MAX_VALUE : EXACT_INTEGERS - 1;
    return !nan
        && low <= high
        && -limit <= low
        && high <= limit
        && low == round(low, term)
        && high == round(high, term)
        && (term.isReal() || Bounds.of(term.sort()).contains(Bounds.of((long) low, (long) high)));
  }

  /** With its ends moved to the nearest numbers of a term's sort. */
  Interval roundedFor(Term term) {
    return low > high ? this : new Interval(round(low, term), round(high, term), nan);
  }

  Interval join(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high), nan || other.nan);
  }

  Interval meet(Interval other) {
    var both = new Interval(Math.max(low, other.low), Math.min(high, other.high), nan && other.nan);
    return both.low > both.high ? new Interval(NONE.low, NONE.high, both.nan) : both;
  }

  /** That a term lies between the ends. */
  Term holds(Term term, Terms terms) {
    return terms.and(
        terms.atMost(constant(low, term, terms), term),
        terms.atMost(term, constant(high, term, terms)));
  }

  private static Term constant(double value, Term like, Terms terms) {
    return like.isReal()
        ? terms.real(value, like.sort())
        : terms.constant((long) value, like.sort());
  }

  /**
   * Holds the result of an operation whenever its operands lie in the given intervals. Proofs rest
   * on this. Empty if nothing is known.
   */
  static Optional<Interval> result(Term operation, List<Interval> operands) {
    for (int i = 0; i < operands.size(); i++) {
      if (!operands.get(i).isExactFor(operation.operand(i))) {
        return Optional.empty();
      }
    }
    Interval first = operands.get(0);
    Interval exact =
        switch (operation.kind()) {
          case BINARY -> first.corners(operation.operator(), operands.get(1));
          case CONVERT -> first;
          case MATH -> first.function(operation.name());
          default -> ANY;
        };
    Interval held = exact.roundedFor(operation);
    return held.isExactFor(operation) ? Optional.of(held) : Optional.empty();
  }

  private static double round(double value, Term like) {
    if (!like.isReal()) {
      return (long) value;
    }
    return like.sort().bits() == Float.SIZE ? (float) value : value;
  }

  private Interval corners(BinaryOperator operator, Interval right) {
    boolean divides = right.low > 0 || right.high < 0;
    return switch (operator) {
      case ADD -> new Interval(low + right.low, high + right.high, false);
      case SUBTRACT -> new Interval(low - right.high, high - right.low, false);
      case MULTIPLY ->
          around(low * right.low, low * right.high, high * right.low, high * right.high);
      case DIVIDE ->
          divides
              ? around(low / right.low, low / right.high, high / right.low, high / right.high)
              : ANY;
      case REMAINDER -> {
        double most = Math.max(-right.low, right.high);
        yield divides ? new Interval(low < 0 ? -most : 0, high > 0 ? most : 0, false) : ANY;
      }
      default -> ANY;
    };
  }

  private Interval function(String name) {
    return switch (name) {
      case Term.NEGATE -> around(-low, -high);
      case "fabs" -> around(Math.abs(low), Math.abs(high), low < 0 && high > 0 ? 0 : Math.abs(low));
      case "sqrt" -> low >= 0 ? around(Math.sqrt(low), Math.sqrt(high)) : ANY;
      case "floor", "ceil", "round", "trunc" -> around(Math.floor(low), Math.ceil(high));
      case "sin", "cos", "tanh" -> around(-1, 1);
      case "atan", "atan2" -> around(-HALF_TURN, HALF_TURN);
      default -> ANY;
    };
  }

  private static Interval around(double... values) {
    Interval all = NONE;
    for (double value : values) {
      all = all.join(point(value));
    }
    return all;
  }
}
