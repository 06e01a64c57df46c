package org.frp.lang.scalar;

import java.math.BigInteger;
import java.util.Arrays;

/** The integers from {@code low} to {@code high}, both included. */
public record Range(BigInteger low, BigInteger high) {
  public static final Range ZERO = of(0, 0);
  public static final Range ONE = of(1, 1);
  static final Range TRUTH = of(0, 1);

  public static Range of(long low, long high) {
    return new Range(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  public static Range of(BigInteger value) {
    return new Range(value, value);
  }

  public static Range of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  /** What an integer of so many bits holds. */
  public static Range ofWidth(int bits, boolean signed) {
    BigInteger beyond = BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits);
    return new Range(signed ? beyond.negate() : BigInteger.ZERO, beyond.subtract(BigInteger.ONE));
  }

  public static Range around(BigInteger... values) {
    Arrays.sort(values);
    return new Range(values[0], values[values.length - 1]);
  }

  public boolean isEmpty() {
    return low.compareTo(high) > 0;
  }

  public boolean isSingle() {
    return low.equals(high);
  }

  public boolean isNatural() {
    return low.signum() >= 0;
  }

  public boolean contains(BigInteger value) {
    return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
  }

  public boolean contains(Range other) {
    return contains(other.low) && contains(other.high);
  }

  /** The greatest absolute value. */
  public BigInteger magnitude() {
    return low.abs().max(high.abs());
  }

  public Range union(Range other) {
    return new Range(low.min(other.low), high.max(other.high));
  }

  public Range intersection(Range other) {
    return new Range(low.max(other.low), high.min(other.high));
  }

  public Range negated() {
    return new Range(high.negate(), low.negate());
  }

  /** Only a value at an end can be taken out. */
  public Range without(BigInteger value) {
    if (low.equals(value)) {
      return new Range(low.add(BigInteger.ONE), high);
    }
    return high.equals(value) ? new Range(low, high.subtract(BigInteger.ONE)) : this;
  }
}
