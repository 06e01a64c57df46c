package org.frp.lang.optimise;

import java.math.BigInteger;
import java.util.Arrays;

/** The integers from {@code low} to {@code high}, both included. */
record Range(BigInteger low, BigInteger high) {
  static final Range ZERO = of(0, 0);
  static final Range ONE = of(1, 1);
  static final Range TRUTH = of(0, 1);

  static Range of(long low, long high) {
    return new Range(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  static Range of(BigInteger value) {
    return new Range(value, value);
  }

  static Range of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  /** What an integer of so many bits holds. */
  static Range ofWidth(int bits, boolean signed) {
    BigInteger beyond = BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits);
    return new Range(signed ? beyond.negate() : BigInteger.ZERO, beyond.subtract(BigInteger.ONE));
  }

  static Range around(BigInteger... values) {
    Arrays.sort(values);
    return new Range(values[0], values[values.length - 1]);
  }

  boolean isEmpty() {
    return low.compareTo(high) > 0;
  }

  boolean isSingle() {
    return low.equals(high);
  }

  boolean isNatural() {
    return low.signum() >= 0;
  }

  boolean contains(BigInteger value) {
    return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
  }

  boolean contains(Range other) {
    return contains(other.low) && contains(other.high);
  }

  /** The greatest absolute value. */
  BigInteger magnitude() {
    return low.abs().max(high.abs());
  }

  Range union(Range other) {
    return new Range(low.min(other.low), high.max(other.high));
  }

  Range intersection(Range other) {
    return new Range(low.max(other.low), high.min(other.high));
  }

  Range negated() {
    return new Range(high.negate(), low.negate());
  }

  /** Only a value at an end can be taken out. */
  Range without(BigInteger value) {
    if (low.equals(value)) {
      return new Range(low.add(BigInteger.ONE), high);
    }
    return high.equals(value) ? new Range(low, high.subtract(BigInteger.ONE)) : this;
  }
}
