package org.frp.lang.scalar;

import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;

/**
 * Works out what it can of one operation. It shares no arithmetic with the simulator, so each
 * checks the other.
 */
public final class Folding {
  private Folding() {}

  /** A constant, an operand, or an operation that is no dearer. */
  public static Scalar simplify(Apply apply) {
    List<Scalar> operands = apply.operands();
    Scalar first = operands.get(0);
    if (apply.operator() instanceof BinaryOperator operator) {
      return isReal(first.type())
          ? real(apply, operator)
          : integer(apply, operator, first, operands.get(1));
    }
    if (apply.operator() == Special.AND || apply.operator() == Special.OR) {
      Constant decisive = apply.operator() == Special.AND ? Constant.FALSE : Constant.TRUE;
      Scalar second = operands.get(1);
      return first.equals(decisive) || second.equals(decisive)
          ? decisive
          : first instanceof Constant
              ? second
              : second instanceof Constant || first == second ? first : apply;
    }
    if (!(first instanceof Constant constant)) {
      return apply;
    }
    if (apply.operator() instanceof UnaryOperator operator) {
      return switch (operator) {
        case NOT -> truth(constant.bits() == 0);
        case COMPLEMENT -> portable(apply, ~constant.bits());
        case NEGATE ->
            isReal(apply.type())
                ? rounded(apply, -constant.real())
                : portable(apply, -constant.bits());
      };
    }
    return apply.operator() == Special.CONVERT ? convert(apply, constant) : apply;
  }

  private static Scalar convert(Apply apply, Constant from) {
    if (isReal(from.type())) {
      boolean small = Math.abs(from.real()) <= Byte.MAX_VALUE && from.real() >= 0;
      return isReal(apply.type())
          ? rounded(apply, from.real())
          : small ? new Constant(apply.type(), (long) from.real()) : apply;
    }
    return !isSmall(from)
        ? apply
        : isReal(apply.type()) ? rounded(apply, from.bits()) : portable(apply, from.bits());
  }

  private static Scalar real(Apply apply, BinaryOperator operator) {
    if (!(apply.operands().get(0) instanceof Constant left
        && apply.operands().get(1) instanceof Constant right)) {
      return apply;
    }
    double a = left.real();
    double b = right.real();
    return switch (operator) {
      case ADD -> rounded(apply, a + b);
      case SUBTRACT -> rounded(apply, a - b);
      case MULTIPLY -> rounded(apply, a * b);
      case DIVIDE -> rounded(apply, a / b);
      case REMAINDER -> rounded(apply, a % b);
      default -> compare(operator, a < b ? -1 : a > b ? 1 : 0);
    };
  }

  private static Scalar integer(Apply apply, BinaryOperator operator, Scalar left, Scalar right) {
    if (left.equals(right) && operator.isComparison() && !isOpaque(left.type())) {
      return compare(operator, 0);
    }
    if (!(right instanceof Constant known) || !isSmall(known)) {
      boolean commutes = operator == BinaryOperator.ADD || operator == BinaryOperator.MULTIPLY;
      boolean trivial =
          left instanceof Constant constant
              && (constant.bits() == 0
                  || constant.bits() == 1 && operator == BinaryOperator.MULTIPLY);
      return commutes && trivial ? integer(apply, operator, right, left) : apply;
    }
    long b = known.bits();
    if (left instanceof Constant constant && isSmall(constant)) {
      return integers(apply, operator, constant.bits(), b);
    }
    return switch (operator) {
      case ADD, SUBTRACT, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> b == 0 ? left : apply;
      case MULTIPLY -> b == 0 ? right : b == 1 ? left : apply;
      case DIVIDE ->
          b == 0
              ? right
              : b == 1
                  ? left
                  : b == -1
                      ? apply
                      : new Apply(Special.PLAIN_DIVIDE, apply.operands(), apply.type());
      case REMAINDER ->
          b == 0
              ? left
              : Math.abs(b) == 1
                  ? new Constant(apply.type(), 0)
                  : new Apply(Special.PLAIN_REMAINDER, apply.operands(), apply.type());
      case EQUAL, NOT_EQUAL ->
          !left.type().equals(Type.BOOL)
              ? apply
              : (b == 1) == (operator == BinaryOperator.EQUAL)
                  ? left
                  : new Apply(UnaryOperator.NOT, List.of(left), Type.BOOL);
      default -> apply;
    };
  }

  private static Scalar integers(Apply apply, BinaryOperator operator, long a, long b) {
    boolean shiftFitsAnyInt =
        b >= 0
            && b < Short.SIZE
            && apply.type() instanceof Type.Primitive type
            && b < type.representation().bits();
    return switch (operator) {
      case ADD -> portable(apply, a + b);
      case SUBTRACT -> portable(apply, a - b);
      case MULTIPLY -> portable(apply, a * b);
      case DIVIDE -> portable(apply, b == 0 ? 0 : a / b);
      case REMAINDER -> portable(apply, b == 0 ? a : a % b);
      case BIT_AND -> portable(apply, a & b);
      case BIT_OR -> portable(apply, a | b);
      case BIT_XOR -> portable(apply, a ^ b);
      case SHIFT_LEFT -> shiftFitsAnyInt ? portable(apply, a << b) : apply;
      case SHIFT_RIGHT -> shiftFitsAnyInt ? portable(apply, a >> b) : apply;
      default -> compare(operator, Long.compare(a, b));
    };
  }

  private static Constant compare(BinaryOperator operator, int order) {
    return truth(
        switch (operator) {
          case LESS -> order < 0;
          case LESS_OR_EQUAL -> order <= 0;
          case GREATER -> order > 0;
          case GREATER_OR_EQUAL -> order >= 0;
          case EQUAL -> order == 0;
          default -> order != 0;
        });
  }

  /** What overflows is left to the C compiler, which knows how wide the type is on its target. */
  private static Scalar portable(Apply apply, long value) {
    Constant result = new Constant(apply.type(), value);
    return isSmall(result) && ((Type.Primitive) apply.type()).representation().wrap(value) == value
        ? result
        : apply;
  }

  /** It fits 32 bits, and is no huge unsigned number in disguise. */
  private static boolean isSmall(Constant constant) {
    boolean unsigned =
        constant.type() instanceof Type.Primitive type
            && type.representation().kind() == Representation.Kind.UNSIGNED;
    return constant.bits() == (int) constant.bits() && (constant.bits() >= 0 || !unsigned);
  }

  /**
   * C99 has no literal for infinity or NaN without {@code math.h}, and not every target has them.
   */
  private static Scalar rounded(Apply apply, double value) {
    double result =
        ((Type.Primitive) apply.type()).representation().bits() == Float.SIZE
            ? (float) value
            : value;
    return Double.isFinite(result) ? Constant.ofReal(apply.type(), result) : apply;
  }

  private static Constant truth(boolean value) {
    return value ? Constant.TRUE : Constant.FALSE;
  }

  public static boolean isReal(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isReal();
  }

  private static boolean isOpaque(Type type) {
    return type instanceof Type.Primitive primitive
        && primitive.representation().kind() == Representation.Kind.OPAQUE;
  }
}
