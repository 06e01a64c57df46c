package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;

/** A sum of multiples of bounded integers, and a constant, in arithmetic that never wraps. */
record LinearForm(List<Term> terms, BigInteger constant) {
  /** A multiple of an atom that has the given values. */
  record Term(BigInteger factor, Scalar atom, Range values) {
    Range range() {
      return Range.around(values.low().multiply(factor), values.high().multiply(factor));
    }
  }

  /** A form as {@code wholes * divisor + rest}. The least rest lies from 0 to below the divisor. */
  record Split(LinearForm wholes, LinearForm rest, BigInteger divisor) {
    /** Whether the rest holds the divisor once at most, so that a comparison divides it. */
    boolean carriesOnce() {
      return rest.range().high().compareTo(divisor.shiftLeft(1)) < 0;
    }

    Range carry() {
      return new Range(BigInteger.ZERO, rest.range().high().divide(divisor));
    }

    private LinearForm quotient(Function<Split, LinearForm> carrying) {
      LinearForm carry = carrying.apply(this);
      return carry == null ? null : wholes.plus(carry);
    }
  }

  static LinearForm of(Scalar atom, Range values) {
    return values.isSingle()
        ? new LinearForm(List.of(), values.low())
        : new LinearForm(List.of(new Term(BigInteger.ONE, atom, values)), BigInteger.ZERO);
  }

  LinearForm plus(LinearForm other) {
    return new LinearForm(
        Stream.concat(terms.stream(), other.terms.stream()).toList(), constant.add(other.constant));
  }

  LinearForm times(BigInteger factor) {
    return new LinearForm(
        terms.stream()
            .map(term -> new Term(term.factor.multiply(factor), term.atom, term.values))
            .toList(),
        constant.multiply(factor));
  }

  Range range() {
    Range sum = Range.of(constant);
    for (Term term : terms) {
      sum = new Range(sum.low().add(term.range().low()), sum.high().add(term.range().high()));
    }
    return sum;
  }

  /** The divisor is positive. */
  Split split(BigInteger divisor) {
    List<Term> wholes = new ArrayList<>();
    List<Term> rest = new ArrayList<>();
    for (Term term : terms) {
      if (term.factor.mod(divisor).signum() == 0) {
        wholes.add(new Term(term.factor.divide(divisor), term.atom, term.values));
      } else {
        rest.add(term);
      }
    }
    BigInteger least = new LinearForm(rest, constant).range().low();
    BigInteger surplus = least.subtract(least.mod(divisor));
    return new Split(
        new LinearForm(wholes, surplus.divide(divisor)),
        new LinearForm(rest, constant.subtract(surplus)),
        divisor);
  }

  /**
   * The quotient, rounded down, if carries from digit to digit give it; else null. As dividing by
   * {@code a * b} is dividing by {@code a} and then by {@code b}, the lowest digit goes first.
   *
   * @param carrying gives the form of a split's carry, or null if it cannot
   */
  LinearForm quotient(BigInteger divisor, Function<Split, LinearForm> carrying) {
    Split whole = split(divisor);
    Split digit =
        whole.rest.terms.stream()
            .map(term -> term.factor.gcd(divisor))
            .filter(radix -> radix.compareTo(BigInteger.ONE) > 0 && !whole.carry().isSingle())
            .sorted()
            .map(this::split)
            .filter(Split::carriesOnce)
            .findFirst()
            .orElse(null);
    LinearForm upper = digit == null ? null : digit.quotient(carrying);
    LinearForm quotient =
        upper == null ? null : upper.quotient(divisor.divide(digit.divisor), carrying);
    return quotient == null && whole.carriesOnce() ? whole.quotient(carrying) : quotient;
  }
}
