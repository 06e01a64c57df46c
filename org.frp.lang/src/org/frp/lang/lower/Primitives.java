package org.frp.lang.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Parameter;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Pattern.Constructed;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ProgramFiles;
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

  private static final String LENGTH = "sizeof$0/sizeof*$0";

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
      FunctionDefinition function, String shape, List<Expr> given, Type result, NumberSizes sizes) {
    if (shape.equals(LENGTH)
        && given.get(0).type() instanceof Type.Array array
        && isInteger(result)) {
      return length(function, array, (Type.Primitive) result);
    }
    List<Expr> arguments = new ArrayList<>();
    for (Parameter parameter : function.getParameters()) {
      Expr argument = given.get(arguments.size());
      boolean isOrdinal =
          (argument.type() instanceof Type.Data || isCharacter(argument.type()))
              && Annotations.isOrdered(parameter.getType());
      arguments.add(isOrdinal ? ordinal(argument, sizes) : argument);
    }
    if (shape.equals("$0")
        && arguments.size() == 2
        && isGeneric(function)
        && arguments.stream().map(Expr::type).allMatch(Primitives::isNumber)
        && ProgramFiles.isStandard(LoadedFile.of(function))) {
      return unary("", arguments.get(0), result);
    }
    if ((shape.equals("$0<<$1") || shape.equals("$0>>$1"))
        && arguments.size() == 2
        && isInteger(result)
        && result.equals(arguments.get(0).type())) {
      return shift(function, shape.contains("<"), arguments, sizes);
    }
    return uniform(function, shape, arguments, result);
  }

  private static Expr length(FunctionDefinition function, Type.Array array, Type.Primitive type) {
    if (!type.representation().holds(BigInteger.valueOf(array.length()))) {
      throw new LoweringError(
          function,
          Codes.OUT_OF_RANGE,
          "the length %d does not fit %s".formatted(array.length(), type));
    }
    return new Expr.IntLiteral(array.length(), type);
  }

  /**
   * A character as its code, which no chip then takes for negative; a constructor as its number.
   */
  private static Expr ordinal(Expr value, NumberSizes sizes) {
    if (value.type() instanceof Type.Data enumeration) {
      List<Expr.Arm> arms = new ArrayList<>();
      while (arms.size() < enumeration.constructors().size()) {
        arms.add(
            new Expr.Arm(
                List.of(new Constructed(enumeration, arms.size(), List.of())),
                new Expr.IntLiteral(arms.size(), sizes.standardInt())));
      }
      return new Expr.Match(value, arms, sizes.standardInt());
    }
    int bits = ((Type.Primitive) value.type()).representation().bits();
    return new Expr.Convert(value, sizes.primitive("UInt" + bits, "uint" + bits + "_t"));
  }

  private static boolean isCharacter(Type type) {
    return type instanceof Type.Primitive primitive && primitive.name().equals("Char");
  }

  /** C widens a smaller integer before it shifts, so a program's own such shift stays C's. */
  private static Expr shift(
      FunctionDefinition function, boolean left, List<Expr> arguments, NumberSizes sizes) {
    Type.Primitive type = (Type.Primitive) arguments.get(0).type();
    Expr count = arguments.get(1);
    boolean isBuiltIn =
        function.getType() instanceof NamedType named
                && Annotations.variableName(named).equals("Integer")
                && isGeneric(function)
            ? isInteger(count.type())
            : count.type().equals(type)
                && (type.name().equals("Int") || type.representation().bits() >= sizes.intBits());
    if (!isBuiltIn) {
      return null;
    }
    return new Expr.Binary(
        left ? BinaryOperator.SHIFT_LEFT : BinaryOperator.SHIFT_RIGHT,
        arguments.get(0),
        count instanceof Expr.IntLiteral literal
            ? new Expr.IntLiteral(type.representation().wrap(literal.value()), type)
            : unary("", count, type));
  }

  private static boolean isGeneric(FunctionDefinition function) {
    return function.getType() instanceof NamedType named && Annotations.isVariable(named);
  }

  /** The operations whose operands all have one type. */
  private static Expr uniform(
      FunctionDefinition function, String shape, List<Expr> arguments, Type result) {
    if (arguments.isEmpty()
        || arguments.stream()
            .anyMatch(argument -> !argument.type().equals(arguments.get(0).type()))) {
      return null;
    }
    Expr first = arguments.get(0);
    if (isReal(result) && first.type().equals(result)) {
      String call =
          IntStream.range(0, arguments.size())
              .mapToObj(i -> "$" + i)
              .collect(Collectors.joining(",", "(", ")"));
      if (shape.endsWith(call)) {
        String name = shape.substring(0, shape.length() - call.length());
        return math(function, name, arguments, (Type.Primitive) result);
      }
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

    String suffix = isGeneric(function) || type.cType().equals("double") ? "" : "f";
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
      case SHIFT_LEFT, SHIFT_RIGHT -> false;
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

  static boolean isInteger(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isInteger();
  }

  private static boolean isReal(Type type) {
    return type instanceof Type.Primitive primitive && primitive.representation().isReal();
  }
}
