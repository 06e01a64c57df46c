package org.frp.lang.lower;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.frp.lang.analysis.Coverage;
import org.frp.lang.frp.AliasPattern;
import org.frp.lang.frp.ConstantDefinition;
import org.frp.lang.frp.ConstructorPattern;
import org.frp.lang.frp.LiteralPattern;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.WildcardPattern;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;

/**
 * Lowers the patterns of an arm.
 *
 * @param constants gives the value of a constant that stands as a pattern
 * @param variables gives a name its variable
 */
record ArmPatterns(
    NumberChecks numbers,
    BiFunction<ConstructorPattern, Type, Expr> constants,
    BiFunction<NamePattern, Type, Variable> variables) {
  Pattern lower(org.frp.lang.frp.Pattern pattern, Type type) {
    if (pattern instanceof NamePattern name) {
      return new Pattern.Bind(variables.apply(name, type), new Pattern.Any());
    }
    if (pattern instanceof AliasPattern alias) {
      return new Pattern.Bind(
          variables.apply(alias.getAlias(), type), lower(alias.getPattern(), type));
    }
    if (Patterns.inner(pattern) != null) {
      return lower(Patterns.inner(pattern), type);
    }
    if (pattern instanceof LiteralPattern literal) {
      return new Pattern.Literal(
          numbers.literal(literal.getLiteral(), literal.getSign() != null, (Type.Primitive) type));
    }
    if (pattern instanceof WildcardPattern) {
      return new Pattern.Any();
    }
    String name = null;
    if (pattern instanceof ConstructorPattern named) {
      if (named.getConstructor() instanceof ConstantDefinition) {
        return matching(constants.apply(named, type), named);
      }
      name = named.getConstructor().getName();
    }
    if (!(type instanceof Type.Data data)) {
      return new Pattern.Literal(Values.construct(type, name, List.of()));
    }
    int constructor = name == null ? 0 : data.indexOf(name);
    List<Type.Field> fields = data.constructors().get(constructor).fields();
    return new Pattern.Constructed(
        data,
        constructor,
        IntStream.range(0, fields.size())
            .mapToObj(i -> lower(Coverage.parts(pattern).get(i), fields.get(i).type()))
            .toList());
  }

  private Pattern matching(Expr constant, ConstructorPattern use) {
    if (numbers.resolve(constant) instanceof Expr.Construct made) {
      return new Pattern.Constructed(
          made.type(),
          made.constructor(),
          made.fields().stream().map(field -> matching(field, use)).toList());
    }
    Expr literal = literal(constant);
    if (literal == null) {
      String name = Syntax.spelling(use);
      throw new LoweringError(
          use,
          Codes.STRUCTURE,
          "%s cannot be a pattern, which holds only literals, constructors and integer arithmetic; compare with == %s"
              .formatted(name, name));
    }
    return new Pattern.Literal(literal);
  }

  /** Null if the value is not known at compile time. */
  private Expr literal(Expr constant) {
    Expr value = numbers.resolve(constant);
    BigInteger integer = numbers.valueOf(value);
    if (integer != null) {
      return new Expr.IntLiteral(integer.longValue(), (Type.Primitive) value.type());
    }
    if (value instanceof Expr.Unary sign
        && sign.operator() == UnaryOperator.NEGATE
        && literal(sign.operand()) instanceof Expr.RealLiteral real) {
      return Values.real(-real.value(), real.type());
    }
    if (value instanceof Expr.Convert convert && convert.type().representation().isReal()) {
      Expr operand = literal(convert.operand());
      if (operand instanceof Expr.RealLiteral real) {
        return Values.real(real.value(), convert.type());
      }
      return operand instanceof Expr.IntLiteral ? Values.widen(operand, convert.type()) : null;
    }
    return value instanceof Expr.IntLiteral
            || value instanceof Expr.RealLiteral
            || value instanceof Expr.BoolLiteral
        ? value
        : null;
  }
}
