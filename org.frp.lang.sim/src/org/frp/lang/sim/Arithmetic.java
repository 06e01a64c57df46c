package org.frp.lang.sim;

import java.util.function.DoubleBinaryOperator;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;

/** The operations on numbers, as {@link BinaryOperator} and {@code Expr.Convert} define them. */
final class Arithmetic {
  private Arithmetic() {}

  /** {@code Bool} and enumerations are C's {@code int}. */
  static Representation representation(Type type) {
    return (type instanceof Type.Primitive number ? number : Type.INT).representation();
  }

  static boolean isUnsigned(Representation type) {
    return type.kind() == Representation.Kind.UNSIGNED;
  }

  static double round(double value, Representation type) {
    return type.bits() == Float.SIZE ? (float) value : value;
  }

  static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  static long bits(double real) {
    return Double.doubleToRawLongBits(real);
  }

  static Computation constant(long value) {
    return slots -> value;
  }

  static Computation unary(UnaryOperator operator, Representation type, Computation operand) {
    return switch (operator) {
      case NOT -> slots -> operand.run(slots) ^ 1;
      case COMPLEMENT -> slots -> type.wrap(~operand.run(slots));
      case NEGATE ->
          type.isReal()
              ? slots -> bits(-real(operand.run(slots)))
              : slots -> type.wrap(-operand.run(slots));
    };
  }

  static Computation binary(
      BinaryOperator operator, Representation type, Computation left, Computation right) {
    if (operator.isComparison()) {
      return type.isReal()
          ? compareReals(operator, left, right)
          : compareIntegers(operator, ordered(type, left), ordered(type, right));
    }
    return type.isReal()
        ? onReals(realOperation(operator), type, left, right)
        : onIntegers(operator, type, left, right);
  }

  /** A double has over twice a float's digits, so rounding twice gives C's float result. */
  static Computation onReals(
      DoubleBinaryOperator operation, Representation type, Computation a, Computation b) {
    return s -> bits(round(operation.applyAsDouble(real(a.run(s)), real(b.run(s))), type));
  }

  static Computation convert(Representation from, Representation to, Computation value) {
    if (from.equals(to)) {
      return value;
    }
    if (!to.isReal()) {
      return from.isReal()
          ? slots -> saturate(real(value.run(slots)), to)
          : slots -> to.wrap(value.run(slots));
    }
    if (from.isReal()) {
      return slots -> bits(round(real(value.run(slots)), to));
    }
    boolean unsigned = isUnsigned(from);
    return slots -> {
      long integer = value.run(slots);
      boolean beyondLong = unsigned && integer < 0;
      return bits(beyondLong ? 2 * widen(integer >>> 1 | integer & 1, to) : widen(integer, to));
    };
  }

  private static double widen(long integer, Representation to) {
    if (to.bits() == Float.SIZE) {
      return (float) integer;
    }
    return integer;
  }

  private static long saturate(double real, Representation to) {
    long most = -1L >>> Long.SIZE - to.bits() + (isUnsigned(to) ? 0 : 1);
    if (most < 0) {
      return real >= 0x1p63 ? (long) (real - 0x1p63) | Long.MIN_VALUE : Math.max(0, (long) real);
    }
    return Math.max(isUnsigned(to) ? 0 : ~most, Math.min(most, (long) real));
  }

  private static DoubleBinaryOperator realOperation(BinaryOperator operator) {
    return switch (operator) {
      case ADD -> (a, b) -> a + b;
      case SUBTRACT -> (a, b) -> a - b;
      case MULTIPLY -> (a, b) -> a * b;
      case DIVIDE -> (a, b) -> a / b;
      case REMAINDER -> (a, b) -> a % b;
      default -> throw new IllegalArgumentException(operator + " on reals");
    };
  }

  private static Computation onIntegers(
      BinaryOperator operator, Representation type, Computation a, Computation b) {
    int countMask = type.bits() - 1;
    boolean unsigned = isUnsigned(type);
    return switch (operator) {
      case ADD -> s -> type.wrap(a.run(s) + b.run(s));
      case SUBTRACT -> s -> type.wrap(a.run(s) - b.run(s));
      case MULTIPLY -> s -> type.wrap(a.run(s) * b.run(s));
      case DIVIDE -> s -> type.wrap(divide(a.run(s), b.run(s), unsigned));
      case REMAINDER -> s -> remainder(a.run(s), b.run(s), unsigned);
      case BIT_AND -> s -> a.run(s) & b.run(s);
      case BIT_OR -> s -> a.run(s) | b.run(s);
      case BIT_XOR -> s -> a.run(s) ^ b.run(s);
      case SHIFT_LEFT -> s -> type.wrap(a.run(s) << (b.run(s) & countMask));
      case SHIFT_RIGHT ->
          unsigned
              ? s -> a.run(s) >>> (b.run(s) & countMask)
              : s -> a.run(s) >> (b.run(s) & countMask);
      default -> throw new IllegalArgumentException(operator + " on integers");
    };
  }

  private static long divide(long dividend, long divisor, boolean unsigned) {
    if (divisor == 0) {
      return 0;
    }
    return unsigned ? Long.divideUnsigned(dividend, divisor) : dividend / divisor;
  }

  private static long remainder(long dividend, long divisor, boolean unsigned) {
    if (divisor == 0) {
      return dividend;
    }
    return unsigned ? Long.remainderUnsigned(dividend, divisor) : dividend % divisor;
  }

  /** Maps the widest unsigned type onto {@code long}, keeping its order. */
  private static Computation ordered(Representation type, Computation value) {
    boolean beyondLong = isUnsigned(type) && type.bits() == Long.SIZE;
    return beyondLong ? slots -> value.run(slots) ^ Long.MIN_VALUE : value;
  }

  private static Computation compareIntegers(
      BinaryOperator operator, Computation a, Computation b) {
    return switch (operator) {
      case LESS -> s -> a.run(s) < b.run(s) ? 1 : 0;
      case LESS_OR_EQUAL -> s -> a.run(s) <= b.run(s) ? 1 : 0;
      case GREATER -> s -> a.run(s) > b.run(s) ? 1 : 0;
      case GREATER_OR_EQUAL -> s -> a.run(s) >= b.run(s) ? 1 : 0;
      case EQUAL -> s -> a.run(s) == b.run(s) ? 1 : 0;
      default -> s -> a.run(s) != b.run(s) ? 1 : 0;
    };
  }

  private static Computation compareReals(BinaryOperator operator, Computation a, Computation b) {
    return switch (operator) {
      case LESS -> s -> real(a.run(s)) < real(b.run(s)) ? 1 : 0;
      case LESS_OR_EQUAL -> s -> real(a.run(s)) <= real(b.run(s)) ? 1 : 0;
      case GREATER -> s -> real(a.run(s)) > real(b.run(s)) ? 1 : 0;
      case GREATER_OR_EQUAL -> s -> real(a.run(s)) >= real(b.run(s)) ? 1 : 0;
      case EQUAL -> s -> real(a.run(s)) == real(b.run(s)) ? 1 : 0;
      default -> s -> real(a.run(s)) != real(b.run(s)) ? 1 : 0;
    };
  }
}
