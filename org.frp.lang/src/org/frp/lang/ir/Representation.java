package org.frp.lang.ir;

import java.math.BigInteger;

/**
 * What is known of a C type. A {@code long} holds any integer, an unsigned one of 64 bits as its
 * bit pattern.
 */
public record Representation(Kind kind, int bits) {
  /** {@code OPAQUE} is a C type that only the C compiler knows. */
  public enum Kind {
    SIGNED,
    UNSIGNED,
    REAL,
    OPAQUE
  }

  /** What a C type is on the host; {@link NumberSizes#representation} knows other chips. */
  public static Representation of(String cType) {
    return NumberSizes.HOST.representation(cType);
  }

  public boolean isInteger() {
    return kind == Kind.SIGNED || kind == Kind.UNSIGNED;
  }

  public boolean isReal() {
    return kind == Kind.REAL;
  }

  /** The least value of an integer type. */
  public BigInteger least() {
    return kind == Kind.UNSIGNED ? BigInteger.ZERO : most().not();
  }

  /** The greatest value of an integer type. */
  public BigInteger most() {
    return BigInteger.ONE.shiftLeft(kind == Kind.SIGNED ? bits - 1 : bits).subtract(BigInteger.ONE);
  }

  public boolean holds(BigInteger value) {
    return least().compareTo(value) <= 0 && value.compareTo(most()) <= 0;
  }

  /** Whether every value of another integer type is one of this. */
  public boolean holds(Representation other) {
    return kind == other.kind ? bits >= other.bits : kind == Kind.SIGNED && bits > other.bits;
  }

  /** The integer that this type holds after {@code value} is stored in it. */
  public long wrap(long value) {
    int spare = Long.SIZE - bits;
    return kind == Kind.UNSIGNED ? value << spare >>> spare : value << spare >> spare;
  }
}
