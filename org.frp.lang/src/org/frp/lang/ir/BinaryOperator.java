package org.frp.lang.ir;

import java.math.BigInteger;

/**
 * Both operands have one type. Integers wrap and never trap; reals follow IEEE 754. {@code &&} and
 * {@code ||} are not here: they lower to {@link Expr.If}. An unsigned type is divided and ordered
 * as unsigned.
 */
public enum BinaryOperator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  /** For integers: truncates, {@code x / 0} is 0, and the least value over -1 wraps. */
  DIVIDE("/"),
  /** For integers {@code x % 0} is {@code x}, and {@code x % -1} is 0. For reals, {@code fmod}. */
  REMAINDER("%"),
  BIT_AND("&"),
  BIT_OR("|"),
  BIT_XOR("^"),
  /** The count is taken modulo the type's width. */
  SHIFT_LEFT("<<"),
  /**
   * The count is taken modulo the type's width. Keeps the sign; an unsigned type shifts zeros in.
   */
  SHIFT_RIGHT(">>"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  /** On any type; algebraic values are compared field by field, and arrays element by element. */
  EQUAL("=="),
  NOT_EQUAL("!=");

  private final String symbol;

  BinaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** As C spells it. */
  public String symbol() {
    return symbol;
  }

  public boolean isComparison() {
    return compareTo(LESS) >= 0;
  }

  /**
   * The result for integers of so many bits, before it wraps. It is for the compiler: the simulator
   * has arithmetic of its own, so that each checks the other.
   */
  public BigInteger exactly(BigInteger a, BigInteger b, int bits) {
    return switch (this) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> b.signum() == 0 ? b : a.divide(b);
      case REMAINDER -> b.signum() == 0 ? a : a.remainder(b);
      case BIT_AND -> a.and(b);
      case BIT_OR -> a.or(b);
      case BIT_XOR -> a.xor(b);
      case SHIFT_LEFT -> a.shiftLeft(b.intValue() & bits - 1);
      case SHIFT_RIGHT -> a.shiftRight(b.intValue() & bits - 1);
      default -> throw new IllegalStateException(this + " is a comparison");
    };
  }
}
