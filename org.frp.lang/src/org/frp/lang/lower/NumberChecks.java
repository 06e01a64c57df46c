package org.frp.lang.lower;

import static org.frp.lang.lower.Primitives.isInteger;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Prefix;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.types.LiteralRanges;

/**
 * Watches integer arithmetic as it is lowered, for what is legal and hardly meant: a constant that
 * overflows, and a result that loses something before it is widened.
 */
final class NumberChecks {
  private final Consumer<Problem> warnings;

  /** Null for a literal that does not fit, so that nothing more is said of it. */
  private final Map<Expr, BigInteger> values = new IdentityHashMap<>();

  private final Map<Variable, Expr> constants = new HashMap<>();

  /** Results, each with the operator in it that may have dropped a fraction. */
  private final Map<Expr, EObject> truncated = new IdentityHashMap<>();

  /** Results, each with the operator in it that may have wrapped. */
  private final Map<Expr, EObject> wrapped = new IdentityHashMap<>();

  NumberChecks(Consumer<Problem> warnings) {
    this.warnings = warnings;
  }

  void define(Variable constant, Expr value) {
    constants.put(constant, resolve(value));
  }

  /** The expression, or the value of the constant that it reads. */
  Expr resolve(Expr expression) {
    return expression instanceof Expr.Read read && constants.containsKey(read.variable())
        ? constants.get(read.variable())
        : expression;
  }

  /** The value of an integer that is made of literals, constants and operators; else null. */
  BigInteger valueOf(Expr integer) {
    Expr expression = resolve(integer);
    if (expression instanceof Expr.IntLiteral literal && !values.containsKey(literal)) {
      return wrap(BigInteger.valueOf(literal.value()), literal.type());
    }
    if (expression instanceof Expr.Convert convert && isInteger(convert.type())) {
      BigInteger value = valueOf(convert.operand());
      return value == null ? null : wrap(value, convert.type());
    }
    return values.get(expression);
  }

  Expr literal(Literal literal, boolean negated, Type.Primitive type) {
    Expr value = Values.literal(literal, negated, type);
    if (literal instanceof IntegerLiteral integer) {
      LiteralRanges.check(integer, type)
          .ifPresent(
              problem -> {
                report(problem);
                values.put(value, null);
              });
    }
    return value;
  }

  /** The value of a constant that {@code use} names. */
  static Expr exactly(BigInteger value, Type.Primitive type, EObject use) {
    if (!type.representation().holds(value)) {
      throw new LoweringError(
          use,
          Codes.OUT_OF_RANGE,
          "%s is %s, which does not fit the %s that it is used as"
              .formatted(Syntax.spelling(use), value, type));
    }
    return new Expr.IntLiteral(value.longValue(), type);
  }

  private void report(Problem problem) {
    if (problem.isError()) {
      throw new LoweringError(problem.element(), problem.code(), problem.message());
    }
    warnings.accept(problem);
  }

  /** Notes what an operator or a call was lowered to. */
  void applied(EObject use, Expr result, List<Expr> arguments) {
    Named callee = Syntax.target(use);
    if (callee != null
        && "interpolate".equals(callee.getName())
        && LoadedFile.of(callee).isBuiltIn()) {
      checkRises(use, resolve(arguments.get(1)));
    }
    for (Expr argument : arguments) {
      if (wrapped.containsKey(argument)
          && Promotions.wouldMatter(use, argument, arguments, this::valueOf)) {
        warn(
            wrapped.get(argument),
            Codes.MISLEADING,
            "this is computed in %s, where C would promote it to int, and may wrap before %s sees it; convert an operand with toInt32, or the result with to%s if wrapping is meant"
                .formatted(argument.type(), Syntax.spelling(use), argument.type()));
      }
    }
    if (!arguments.isEmpty() && result == arguments.get(0)) {
      wrapped.remove(result);
      truncated.remove(result);
    } else if (result instanceof Expr.Binary binary && isInteger(binary.type())) {
      binary(use, binary, valueOf(arguments.get(arguments.size() - 1)));
    } else if (result instanceof Expr.Unary unary && isInteger(unary.type())) {
      inherit(result, unary.operand());
      BigInteger value = valueOf(unary.operand());
      boolean negates = unary.operator() == UnaryOperator.NEGATE;
      if (value != null) {
        boolean isSign = use instanceof Prefix prefix && prefix.getOperand() instanceof Literal;
        constant(use, result, negates ? value.negate() : value.not(), !negates || isSign);
      } else if (negates && range(unary.type()).kind() == Representation.Kind.UNSIGNED) {
        wrapped.put(result, use);
      }
    }
  }

  /** A thermistor's table, as its data sheet lists it, falls. */
  private void checkRises(EObject use, Expr table) {
    List<Expr> points = table instanceof Expr.ArrayOf ? table.parts() : List.of();
    for (int i = 1; i < points.size(); i++) {
      if (realValueOf(points.get(i)) < realValueOf(points.get(i - 1))) {
        warn(
            use,
            Codes.MISLEADING,
            "the xs of interpolate must rise, but element %d is less than the one before; sort both tables by x"
                .formatted(i));
        return;
      }
    }
  }

  /** NaN if it is not known. */
  private double realValueOf(Expr number) {
    Expr value = resolve(number);
    if (value instanceof Expr.RealLiteral real) {
      return real.value();
    }
    if (value instanceof Expr.Unary unary
        && unary.operator() == UnaryOperator.NEGATE
        && !isInteger(value.type())) {
      return -realValueOf(unary.operand());
    }
    BigInteger integer = valueOf(value);
    return integer == null ? Double.NaN : integer.doubleValue();
  }

  /** A result has the doubts of a part of it. */
  void inherit(Expr result, Expr part) {
    Stream.of(truncated, wrapped)
        .filter(doubts -> doubts.containsKey(part))
        .forEach(doubts -> doubts.putIfAbsent(result, doubts.get(part)));
  }

  private void binary(EObject use, Expr.Binary binary, BigInteger written) {
    BinaryOperator operator = binary.operator();
    int bits = range(binary.type()).bits();
    boolean shifts =
        operator == BinaryOperator.SHIFT_LEFT || operator == BinaryOperator.SHIFT_RIGHT;
    boolean overshoots =
        shifts
            && written != null
            && (written.signum() < 0 || written.compareTo(BigInteger.valueOf(bits)) >= 0);
    if (overshoots) {
      warn(
          use,
          Codes.OUT_OF_RANGE,
          "%s has %d bits, so this shifts by %d, not by %s; convert the left side to a wider type first"
              .formatted(binary.type(), bits, written.intValue() & bits - 1, written));
    }
    BigInteger left = valueOf(binary.left());
    BigInteger right = valueOf(binary.right());
    if (left != null && right != null) {
      BigInteger exact = operator.exactly(left, right, bits);
      constant(use, binary, exact, overshoots || shifts && exact.bitLength() <= bits);
      if (operator == BinaryOperator.DIVIDE && exact.multiply(right).equals(left)) {
        return;
      }
    }
    switch (operator) {
      case DIVIDE -> truncated.put(binary, use);
      case ADD, SUBTRACT, MULTIPLY, SHIFT_LEFT, BIT_OR, BIT_XOR -> {
        binary.parts().forEach(part -> inherit(binary, part));
        boolean grows = operator != BinaryOperator.BIT_OR && operator != BinaryOperator.BIT_XOR;
        if (grows && !overshoots && !values.containsKey(binary)) {
          wrapped.putIfAbsent(binary, use);
        }
      }
      default -> {}
    }
  }

  private void constant(EObject use, Expr result, BigInteger exact, boolean mayWrap) {
    BigInteger value = wrap(exact, result.type());
    values.put(result, value);
    if (!mayWrap && !value.equals(exact)) {
      Type type = result.type();
      warn(
          use,
          Codes.OUT_OF_RANGE,
          "this constant is %s, which does not fit %s, and wraps to %s"
              .formatted(
                  exact,
                  type.toString().equals("Int")
                      ? "an Int of " + range(type).bits() + " bits"
                      : type,
                  value));
    }
  }

  /** A value as the type that it is used at, without the program saying so. */
  Expr widen(Expr value, Type type, EObject place) {
    Type from = value.type();
    if (from.equals(type) || !isInteger(from)) {
      return Values.widen(value, type);
    }
    if (isInteger(type) && !range(type).holds(range(from))) {
      BigInteger known = valueOf(value);
      if (known == null || !range(type).holds(known)) {
        throw new LoweringError(
            place,
            Codes.TYPE_MISMATCH,
            "this number is used both as %s and as %s; give it a type, and convert it"
                .formatted(from, type));
      }
    }
    if (!isInteger(type) && truncated.containsKey(value)) {
      warn(
          truncated.get(value),
          Codes.MISLEADING,
          "this divides integers, so the fraction is lost before the result becomes a %s; make one side a real, as in 2.0 or to%s(n); or, if that is meant, convert the result"
              .formatted(type, type));
    }
    boolean gainsRoom =
        isInteger(type) ? range(type).bits() > range(from).bits() : !from.toString().equals("Int");
    if (gainsRoom && wrapped.containsKey(value)) {
      warn(
          wrapped.get(value),
          Codes.MISLEADING,
          "this is computed in %s, and may wrap before the result becomes %s; convert an operand with to%s, or the result if wrapping is meant"
              .formatted(from, type, type));
    }
    return Values.widen(value, type);
  }

  private void warn(EObject place, String code, String message) {
    warnings.accept(Problem.warning(place, code, message));
  }

  private static BigInteger wrap(BigInteger value, Type type) {
    long bits = range(type).wrap(value.longValue());
    return range(type).kind() == Representation.Kind.UNSIGNED
        ? new BigInteger(Long.toUnsignedString(bits))
        : BigInteger.valueOf(bits);
  }

  private static Representation range(Type number) {
    return ((Type.Primitive) number).representation();
  }
}
