package org.frp.lang.prove.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;

/** The integers from one to another, both included. */
public record Bounds(BigInteger low, BigInteger high) {
  public static Bounds of(long low, long high) {
    return new Bounds(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  /** All that an integer type holds. */
  public static Bounds of(Representation sort) {
    boolean signed = sort.kind() == Representation.Kind.SIGNED;
    BigInteger limit = BigInteger.ONE.shiftLeft(signed ? sort.bits() - 1 : sort.bits());
    return new Bounds(signed ? limit.negate() : BigInteger.ZERO, limit.subtract(BigInteger.ONE));
  }

  /** The number that a slot of this type stands for. */
  public static BigInteger number(long value, Representation sort) {
    BigInteger number = BigInteger.valueOf(value);
    boolean beyondLong = value < 0 && sort.kind() == Representation.Kind.UNSIGNED;
    return beyondLong ? number.add(BigInteger.ONE.shiftLeft(Long.SIZE)) : number;
  }

  public boolean contains(Bounds other) {
    return low.compareTo(other.low) <= 0 && high.compareTo(other.high) >= 0;
  }

  public boolean contains(BigInteger number) {
    return contains(new Bounds(number, number));
  }

  Bounds join(Bounds other) {
    return new Bounds(low.min(other.low), high.max(other.high));
  }

  /** Holds every result of the operation before it wraps; empty if nothing is known. */
  public Optional<Bounds> apply(BinaryOperator operator, Bounds right) {
    BigInteger size = low.abs().max(high.abs());
    boolean natural = low.signum() >= 0 && right.low.signum() >= 0;
    return Optional.ofNullable(
        switch (operator) {
          case ADD -> new Bounds(low.add(right.low), high.add(right.high));
          case SUBTRACT -> new Bounds(low.subtract(right.high), high.subtract(right.low));
          case MULTIPLY ->
              around(
                  List.of(
                      low.multiply(right.low),
                      low.multiply(right.high),
                      high.multiply(right.low),
                      high.multiply(right.high)));
          case DIVIDE ->
              right.low.signum() >= 0
                  ? around(List.of(low, high, BigInteger.ZERO))
                  : new Bounds(size.negate(), size);
          case REMAINDER -> remainder(right);
          case BIT_AND -> right.low.signum() >= 0 ? new Bounds(BigInteger.ZERO, right.high) : null;
          case SHIFT_RIGHT -> natural ? new Bounds(BigInteger.ZERO, high) : null;
          default -> null;
        });
  }

  private Bounds remainder(Bounds divisor) {
    Bounds dividend = around(List.of(low, high, BigInteger.ZERO));
    if (divisor.low.signum() <= 0) {
      return dividend;
    }
    BigInteger most = divisor.high.subtract(BigInteger.ONE);
    return new Bounds(dividend.low.max(most.negate()), dividend.high.min(most));
  }

  private static Bounds around(List<BigInteger> numbers) {
    return new Bounds(
        numbers.stream().reduce(BigInteger::min).orElseThrow(),
        numbers.stream().reduce(BigInteger::max).orElseThrow());
  }
}
