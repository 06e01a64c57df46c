package org.frp.lang.generator;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;

/**
 * Integer arithmetic that may overflow, as one expression in the type's unsigned twin, where C
 * wraps too. One operand of that type makes an operation so, and the whole is converted back once.
 */
final class WrappingCode {
  /** How tightly C binds, as far as every reader knows it. */
  static final int LOOSE = 1;

  static final int COMPARISON = 2;
  static final int SUM = 3;
  static final int PRODUCT = 4;
  static final int PREFIX = 5;

  /** No literal is a {@code uint32_t} on every chip. */
  private static final Map<String, String> SUFFIXES =
      Map.of("unsigned", "u", "unsigned long", "UL", "unsigned long long", "ULL");

  private static final BigInteger LEAST_INT_MAX = BigInteger.valueOf(Short.MAX_VALUE);

  private record Part(String text, int level, boolean isUnsigned, Constant constant) {
    String within(int outer) {
      return level >= outer ? text : "(" + text + ")";
    }
  }

  private record Operation(Part left, BinaryOperator operator, Part right) {}

  private final Type.Primitive type;
  private final String twin;
  private final Function<Scalar, String> code;
  private final ToIntFunction<Scalar> level;

  /** {@code code} and {@code level} tell of the operands that are no such arithmetic. */
  WrappingCode(Type.Primitive type, Function<Scalar, String> code, ToIntFunction<Scalar> level) {
    this.type = type;
    this.code = code;
    this.level = level;
    twin = unsignedTwin(type);
  }

  /** It is as wide at least, and C does not promote it. */
  static String unsignedTwin(Type.Primitive type) {
    String c = type.cType();
    if (c.contains("64") || c.indexOf("long") != c.lastIndexOf("long")) {
      return "unsigned long long";
    }
    return c.contains("32") ? "uint32_t" : c.contains("long") ? "unsigned long" : "unsigned";
  }

  static boolean covers(Scalar term) {
    if (!(term instanceof Apply apply
        && apply.type() instanceof Type.Primitive type
        && type.representation().isInteger())) {
      return false;
    }
    Object operator = apply.operator();
    if (operator == BinaryOperator.SHIFT_LEFT) {
      return apply.operands().get(1) instanceof Constant count
          && count.bits() >= 0
          && count.bits() < leastBits(type);
    }
    return operator == BinaryOperator.ADD
        || operator == BinaryOperator.SUBTRACT
        || operator == BinaryOperator.MULTIPLY
        || operator == UnaryOperator.NEGATE
        || isNatural(apply);
  }

  private static int leastBits(Type.Primitive type) {
    int bits = type.representation().bits();
    return switch (unsignedTwin(type)) {
      case "unsigned" -> Math.min(bits, Short.SIZE);
      case "unsigned long" -> Integer.SIZE;
      default -> bits;
    };
  }

  /** Such a division does not overflow, but has no sign to correct if it is unsigned. */
  private static boolean isNatural(Scalar term) {
    return term instanceof Apply apply
        && (apply.operator() == Special.NATURAL_DIVIDE
            || apply.operator() == Special.NATURAL_REMAINDER);
  }

  /** Still to be converted to the type. */
  String of(Apply apply) {
    return part(apply).text();
  }

  /** As in {@code n += 1u}; null unless the target, as it is written, is the left operand. */
  String update(String target, Apply apply) {
    Operation operation = operation(apply);
    return operation.left().text().equals(target)
        ? ScalarCode.update(target, operation.operator(), operation.right().text())
        : null;
  }

  private Part part(Scalar term) {
    if (!covers(term) || !term.type().equals(type)) {
      return operand(term);
    }
    Operation operation = operation((Apply) term);
    int own = levelOf(operation.operator());
    String text =
        operation.left().within(own == LOOSE ? PREFIX : own)
            + " "
            + operation.operator().symbol()
            + " "
            + operation.right().within(own + 1);
    return new Part(
        text, own, operation.left().isUnsigned() || operation.right().isUnsigned(), null);
  }

  static int levelOf(BinaryOperator operator) {
    return switch (operator) {
      case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
      case ADD, SUBTRACT -> SUM;
      default -> operator.isComparison() ? COMPARISON : LOOSE;
    };
  }

  private Operation operation(Apply apply) {
    List<Scalar> operands = apply.operands();
    if (apply.operator() == UnaryOperator.NEGATE) {
      return unsigned(
          operand(new Constant(type, 0)), BinaryOperator.SUBTRACT, part(operands.get(0)));
    }
    BinaryOperator operator = (BinaryOperator) apply.meaning();
    Scalar left = operands.get(0);
    Scalar right = operands.get(1);
    if (isNatural(apply)) {
      return unsigned(isNatural(left) ? part(left) : operand(left), operator, operand(right));
    } else if (operator == BinaryOperator.SHIFT_LEFT) {
      Part count = new Part("" + ((Constant) right).bits(), PREFIX, false, null);
      return new Operation(unsigned(part(left)), operator, count);
    } else if (operator == BinaryOperator.ADD
        && right instanceof Constant constant
        && constant.integer().signum() < 0
        && type.representation().holds(constant.integer().negate())) {
      return unsigned(
          part(left), BinaryOperator.SUBTRACT, operand(new Constant(type, -constant.bits())));
    }
    return unsigned(part(left), operator, part(right));
  }

  private Operation unsigned(Part left, BinaryOperator operator, Part right) {
    boolean fitsAnInt = type.representation().bits() == Byte.SIZE && levelOf(operator) == SUM;
    if (left.isUnsigned() || right.isUnsigned() || fitsAnInt) {
      return new Operation(left, operator, right);
    }
    return takesSuffix(right) || left.constant() != null && !takesSuffix(left)
        ? new Operation(left, operator, unsigned(right))
        : new Operation(unsigned(left), operator, right);
  }

  private Part unsigned(Part part) {
    if (part.isUnsigned()) {
      return part;
    }
    String text =
        takesSuffix(part)
            ? part.constant().integer() + SUFFIXES.get(twin)
            : "(" + twin + ")" + part.within(PREFIX);
    return new Part(text, PREFIX, true, null);
  }

  private boolean takesSuffix(Part part) {
    return part.constant() != null
        && part.constant().integer().signum() >= 0
        && SUFFIXES.containsKey(twin);
  }

  private Part operand(Scalar term) {
    Constant constant = term instanceof Constant known ? known : null;
    Part part = new Part(code.apply(term), level.applyAsInt(term), false, constant);
    return twin.equals("unsigned") && mayBeLong(term) ? unsigned(part) : part;
  }

  /** Where an int has 16 bits a larger literal is a long, which would make an operation signed. */
  private static boolean mayBeLong(Scalar term) {
    if (term instanceof Apply apply) {
      return !apply.type().equals(Type.BOOL)
          && !covers(apply)
          && apply.operator() != Special.CONVERT
          && apply.operands().stream().anyMatch(WrappingCode::mayBeLong);
    }
    return term instanceof Constant constant
        && constant.integer().abs().compareTo(LEAST_INT_MAX) > 0;
  }
}
