package org.frp.lang.lower;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NamedType;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.types.Annotations;

/**
 * Recognises a {@code primfunc} whose body is one operator, one conversion or one function of
 * {@code math.h} on its parameters. {@code Std} is written so, and a user's copy of it then wraps
 * and never traps as well.
 */
final class Primitives {
  private static final Set<String> MATH =
      Set.of(
          "sin",
          "cos",
          "tan",
          "asin",
          "acos",
          "atan",
          "sinh",
          "cosh",
          "tanh",
          "asinh",
          "acosh",
          "atanh",
          "exp",
          "exp2",
          "expm1",
          "log",
          "log2",
          "log10",
          "log1p",
          "sqrt",
          "cbrt",
          "fabs",
          "floor",
          "ceil",
          "round",
          "trunc",
          "atan2",
          "pow",
          "hypot",
          "fmod",
          "fmin",
          "fmax",
          "copysign");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\w]+");

  private Primitives() {}

  /**
   * The body without spaces or needless parentheses, and with {@code $0} for the first parameter
   * and so on.
   */
  static String shape(FunctionDefinition function, String body) {
    List<String> parameters = function.getParameters().stream().map(Named::getName).toList();
    String shape =
        WORD.matcher(body)
            .replaceAll(
                word ->
                    parameters.contains(word.group())
                        ? "\\$" + parameters.indexOf(word.group())
                        : "$0")
            .replaceAll("\\s", "")
            .replaceAll("(?<!\\w)\\((\\$\\d)\\)", "$1");
    return shape.matches("\\([^()]*\\)") ? shape.substring(1, shape.length() - 1) : shape;
  }

  /** The built-in operation, or null. */
  static Expr recognise(
      FunctionDefinition function, String shape, List<Expr> arguments, Type result) {
    if (arguments.isEmpty()
        || arguments.stream()
            .anyMatch(argument -> !argument.type().equals(arguments.get(0).type()))) {
      return null;
    }
    Expr first = arguments.get(0);
    String call =
        IntStream.range(0, arguments.size())
            .mapToObj(i -> "$" + i)
            .collect(Collectors.joining(",", "(", ")"));
    if (shape.endsWith(call) && first.type().equals(result) && isReal(result)) {
      return math(
          function,
          shape.substring(0, shape.length() - call.length()),
          arguments,
          (Type.Primitive) result);
    }
    if (arguments.size() == 2
        && shape.length() > 4
        && shape.startsWith("$0")
        && shape.endsWith("$1")) {
      return binary(shape.substring(2, shape.length() - 2), first, arguments.get(1), result);
    }
    return arguments.size() == 1 && shape.endsWith("$0")
        ? unary(shape.substring(0, shape.length() - 2), first, result)
        : null;
  }

  private static Expr math(
      FunctionDefinition function, String name, List<Expr> arguments, Type.Primitive type) {
    boolean generic =
        function.getType() instanceof NamedType named && Annotations.isVariable(named);
    String suffix = generic || type.representation().bits() == Double.SIZE ? "" : "f";
    String plain = name.substring(0, Math.max(0, name.length() - suffix.length()));
    return name.endsWith(suffix) && MATH.contains(plain)
        ? new Expr.MathCall(plain, arguments, type)
        : null;
  }

  private static Expr binary(String symbol, Expr left, Expr right, Type result) {
    Type operands = left.type();
    if (operands.equals(Type.BOOL)
        && result.equals(Type.BOOL)
        && (symbol.equals("&&") || symbol.equals("||"))) {
      return symbol.equals("&&")
          ? new Expr.If(left, right, new Expr.BoolLiteral(false))
          : new Expr.If(left, new Expr.BoolLiteral(true), right);
    }
    return Arrays.stream(BinaryOperator.values())
        .filter(
            operator ->
                operator.symbol().equals(symbol)
                    && applies(operator, operands)
                    && result.equals(operator.isComparison() ? Type.BOOL : operands))
        .findFirst()
        .map(operator -> new Expr.Binary(operator, left, right))
        .orElse(null);
  }

  private static boolean applies(BinaryOperator operator, Type operands) {
    return switch (operator) {
      case EQUAL, NOT_EQUAL -> isNumber(operands) || !(operands instanceof Type.Primitive);
      case BIT_AND, BIT_OR, BIT_XOR -> isInteger(operands);
      // C widens a smaller integer before it shifts.
      case SHIFT_LEFT, SHIFT_RIGHT ->
          operands instanceof Type.Primitive number
              && isInteger(number)
              && (number.name().equals("Int") || number.representation().bits() >= Integer.SIZE);
      default -> isNumber(operands);
    };
  }

  private static Expr unary(String symbol, Expr operand, Type result) {
    boolean sameType = operand.type().equals(result);
    if (symbol.isEmpty()
        || result instanceof Type.Primitive to
            && symbol.equals("(" + to.cType().replaceAll("\\s", "") + ")")) {
      boolean converts =
          isNumber(result) && (isNumber(operand.type()) || operand.type().equals(Type.BOOL));
      return sameType
          ? operand
          : converts ? new Expr.Convert(operand, (Type.Primitive) result) : null;
    }
    UnaryOperator operator =
        switch (symbol) {
          case "-" -> isNumber(result) ? UnaryOperator.NEGATE : null;
          case "~" -> isInteger(result) ? UnaryOperator.COMPLEMENT : null;
          case "!" -> result.equals(Type.BOOL) ? UnaryOperator.NOT : null;
          default -> null;
        };
    return sameType && operator != null ? new Expr.Unary(operator, operand) : null;
  }

  private static boolean isNumber(Type type) {
    return isInteger(type) || isReal(type);
  }

  private static boolean isInteger(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isInteger();
  }

  private static boolean isReal(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isReal();
  }
}
