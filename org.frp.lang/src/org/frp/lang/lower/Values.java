package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Literals;
import org.frp.lang.problem.Codes;

/** Builds small expressions. */
final class Values {
  private Values() {}

  /** A value as the type that it is used at, which is its own or a wider number. */
  static Expr widen(Expr value, Type type) {
    if (value.type().equals(type)) {
      return value;
    }
    Type.Primitive number = (Type.Primitive) type;
    return value instanceof Expr.IntLiteral literal
        ? literal(literal, number)
        : new Expr.Convert(value, number);
  }

  private static Expr literal(Expr.IntLiteral literal, Type.Primitive type) {
    return type.representation().isReal()
        ? real(literal.value(), type)
        : new Expr.IntLiteral(literal.value(), type);
  }

  static Expr real(double value, Type.Primitive type) {
    return new Expr.RealLiteral(
        type.representation().bits() == Float.SIZE ? (float) value : value, type);
  }

  static Expr literal(Literal literal, boolean negated, Type.Primitive type) {
    if (!type.representation().isReal()) {
      long value = Literals.integer(literal).longValue();
      return new Expr.IntLiteral(type.representation().wrap(negated ? -value : value), type);
    }
    // Rounding to double first could round twice.
    boolean single = literal instanceof RealLiteral && type.representation().bits() == Float.SIZE;
    double value = single ? Float.parseFloat(Literals.digits(literal)) : Literals.real(literal);
    if (Double.isInfinite(value)) {
      throw new LoweringError(
          literal, Codes.OUT_OF_RANGE, "this number is too large for a " + type);
    }
    return real(negated ? -value : value, type);
  }

  /** 0, {@code False}, or the first constructor without fields; else the first, of zeros. */
  static Expr zero(Type type) {
    if (type instanceof Type.Data data) {
      List<Type.Constructor> all = data.constructors();
      Type.Constructor emptiest =
          all.stream().filter(each -> each.fields().isEmpty()).findFirst().orElse(all.get(0));
      return new Expr.Construct(
          data,
          all.indexOf(emptiest),
          emptiest.fields().stream().map(field -> zero(field.type())).toList());
    }
    if (type instanceof Type.Array array) {
      return new Expr.ArrayOf(Collections.nCopies(array.length(), zero(array.element())), array);
    }
    if (type instanceof Type.Primitive number) {
      return number.representation().isReal()
          ? new Expr.RealLiteral(0, number)
          : new Expr.IntLiteral(0, number);
    }
    return new Expr.BoolLiteral(false);
  }

  static Expr construct(Type type, String constructor, List<Expr> fields) {
    return type instanceof Type.Data data
        ? new Expr.Construct(data, data.indexOf(constructor), fields)
        : new Expr.BoolLiteral(constructor.equals("True"));
  }

  /** A field of a value whose type has one constructor. */
  static Expr field(Expr value, int index) {
    return value instanceof Expr.Construct made
        ? made.fields().get(index)
        : new Expr.Select(value, 0, index);
  }

  /** Goes to a state that was held as a value. */
  static Expr follow(Expr state) {
    Type.Data type = (Type.Data) state.type();
    List<Expr.Arm> arms = new ArrayList<>();
    for (Type.Constructor constructor : type.constructors()) {
      List<Variable> fields =
          constructor.fields().stream()
              .map(field -> new Variable(field.name(), field.type()))
              .toList();
      Pattern pattern =
          new Pattern.Constructed(
              type,
              arms.size(),
              fields.stream()
                  .<Pattern>map(field -> new Pattern.Bind(field, new Pattern.Any()))
                  .toList());
      arms.add(
          new Expr.Arm(
              List.of(pattern),
              arms.isEmpty()
                  ? new Expr.Stay()
                  : new Expr.Goto(
                      arms.size() - 1, fields.stream().<Expr>map(Expr.Read::new).toList())));
    }
    return new Expr.Match(state, arms, Type.BOOL);
  }
}
