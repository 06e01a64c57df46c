package org.frp.lang.sim;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.frp.lang.ir.Type;

/** A value of the language. {@code toString} spells it as a program or a trace would. */
public sealed interface Value {
  Bool TRUE = new Bool(true);
  Bool FALSE = new Bool(false);

  Type type();

  static Bool of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Zero, {@code False}, or the first constructor with such fields. */
  static Value zero(Type type) {
    if (type instanceof Type.Array array) {
      return new Array(array, Collections.nCopies(array.length(), zero(array.element())));
    }
    if (type instanceof Type.Data data) {
      List<Type.Field> fields = data.constructors().get(0).fields();
      return new Data(data, 0, fields.stream().map(field -> zero(field.type())).toList());
    }
    if (type instanceof Type.Primitive number) {
      return number.representation().isReal() ? new Real(0, number) : new Int(0, number);
    }
    return FALSE;
  }

  /**
   * Reads what {@code toString} writes, and what spreadsheets write for the same value.
   *
   * @throws org.frp.lang.util.UserError that says what is wrong, but not where the text is from
   */
  static Value parse(String text, Type type) {
    return ValueParser.parse(text, type);
  }

  /** {@code True} or {@code False}. */
  record Bool(boolean value) implements Value {
    @Override
    public Type type() {
      return Type.BOOL;
    }

    @Override
    public String toString() {
      return value ? "True" : "False";
    }
  }

  /** An integer, wrapped into its type. */
  record Int(long value, Type.Primitive type) implements Value {
    public Int {
      value = type.representation().wrap(value);
    }

    @Override
    public String toString() {
      return Arithmetic.isUnsigned(type.representation())
          ? Long.toUnsignedString(value)
          : Long.toString(value);
    }
  }

  /** A real, rounded to its type. {@code equals} tells 0.0 from -0.0, and NaN equals NaN. */
  record Real(double value, Type.Primitive type) implements Value {
    public Real {
      value = Arithmetic.round(value, type.representation());
    }

    /** Digits that read back as the same value, with an exponent only for extremes. */
    @Override
    public String toString() {
      boolean single = type.representation().bits() == Float.SIZE;
      String text = single ? Float.toString((float) value) : Double.toString(value);
      if (text.indexOf('E') < 0) {
        return text;
      }
      if (Math.abs(value) < 1e-7 || Math.abs(value) >= 1e16) {
        return text.replace('E', 'e');
      }
      String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
      return plain.contains(".") ? plain : plain + ".0";
    }
  }

  /** An array, with as many elements as its type says. */
  record Array(Type.Array type, List<Value> elements) implements Value {
    @Override
    public String toString() {
      return elements.stream().map(Value::toString).collect(Collectors.joining(", ", "[", "]"));
    }
  }

  /** A value of an algebraic type; {@code constructor} counts from 0. */
  record Data(Type.Data type, int constructor, List<Value> fields) implements Value {
    public String constructorName() {
      return type.constructors().get(constructor).name();
    }

    @Override
    public String toString() {
      if (fields.isEmpty()) {
        return constructorName();
      }
      List<String> parts = fields.stream().map(Value::toString).toList();
      return (type.isTuple() ? "" : constructorName()) + "(" + String.join(", ", parts) + ")";
    }
  }
}
