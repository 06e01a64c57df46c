package org.frp.lang.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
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
    if (apply.operator() == Special.ELEMENT) {
      return element(apply, first, operands.get(1));
    }
    if (!(first instanceof Constant constant)) {
      return apply;
    }
    if (apply.operator() instanceof UnaryOperator operator) {
      return switch (operator) {
        case NOT -> truth(constant.bits() == 0);
        case COMPLEMENT -> wrapped(apply, ~constant.bits());
        case NEGATE ->
            isReal(apply.type())
                ? rounded(apply, -constant.real())
                : wrapped(apply, -constant.bits());
      };
    }
    if (apply.operator() == Special.CLAMP) {
      BigInteger last = ((Constant) operands.get(1)).integer();
      return wrapped(apply, constant.integer().min(last).max(BigInteger.ZERO).longValue());
    }
    return apply.operator() == Special.CONVERT ? convert(apply, constant) : apply;
  }

  /** An index can be out of range only in an arm that is never taken. */
  private static Scalar element(Apply apply, Scalar array, Scalar index) {
    if (array instanceof Constant filled) {
      return new Constant(apply.type(), filled.bits());
    }
    return array instanceof Table table
            && index instanceof Constant at
            && at.bits() >= 0
            && at.bits() < table.type().length()
        ? table.entry((int) at.bits())
        : apply;
  }

  private static Scalar convert(Apply apply, Constant from) {
    Type.Primitive to = (Type.Primitive) apply.type();
    if (isOpaque(to) || isOpaque(from.type())) {
      return apply;
    }
    if (!isReal(from.type())) {
      boolean single = to.representation().bits() == Float.SIZE;
      return isReal(to)
          ? rounded(apply, single ? from.integer().floatValue() : from.integer().doubleValue())
          : wrapped(apply, from.bits());
    }
    if (isReal(to)) {
      return rounded(apply, from.real());
    }
    if (!Double.isFinite(from.real())) {
      return apply;
    }
    Range room = Widths.declared(to);
    BigInteger whole = new BigDecimal(from.real()).toBigInteger();
    return wrapped(apply, whole.min(room.high()).max(room.low()).longValue());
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
    if (!(right instanceof Constant known) || isOpaque(right.type())) {
      boolean commutes = operator == BinaryOperator.ADD || operator == BinaryOperator.MULTIPLY;
      boolean trivial =
          left instanceof Constant constant
              && !isOpaque(left.type())
              && (constant.bits() == 0
                  || constant.bits() == 1 && operator == BinaryOperator.MULTIPLY);
      return commutes && trivial ? integer(apply, operator, right, left) : apply;
    }
    long b = known.bits();
    if (left instanceof Constant constant) {
      return integers(apply, operator, constant, known);
    }
    boolean isMinusOne = b == -1 && !Widths.isUnsigned(right.type());
    return switch (operator) {
      case ADD, SUBTRACT, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> b == 0 ? left : apply;
      case MULTIPLY -> b == 0 ? right : b == 1 ? left : apply;
      case DIVIDE ->
          b == 0
              ? right
              : b == 1
                  ? left
                  : isMinusOne
                      ? apply
                      : new Apply(Special.PLAIN_DIVIDE, apply.operands(), apply.type());
      case REMAINDER ->
          b == 0
              ? left
              : b == 1 || isMinusOne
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

  private static Scalar integers(
      Apply apply, BinaryOperator operator, Constant left, Constant right) {
    BigInteger a = left.integer();
    BigInteger b = right.integer();
    if (operator.isComparison()) {
      return compare(operator, a.compareTo(b));
    }
    int bits = ((Type.Primitive) apply.type()).representation().bits();
    return wrapped(apply, operator.exactly(a, b, bits).longValue());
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

  /** Only the C compiler knows the sign of a plain {@code char}. */
  private static Scalar wrapped(Apply apply, long value) {
    if (!(apply.type() instanceof Type.Primitive type) || isOpaque(type)) {
      return apply;
    }
    long bits = type.representation().wrap(value);
    return Widths.covers(type) || bits >= 0 ? new Constant(type, bits) : apply;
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

  public static boolean isOpaque(Type type) {
    return type instanceof Type.Primitive primitive
        && primitive.representation().kind() == Representation.Kind.OPAQUE;
  }
}
