package org.frp.lang.vm.live.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Value;

/**
 * A value as words of 32 bits: a number's bits, low word first; a constructor's number, if there is
 * a choice, and then its fields; an array's elements.
 */
public final class ValueWords {
  private static final Type.Primitive UNSIGNED = new Type.Primitive("UInt32", "uint32_t");

  private ValueWords() {}

  /** Equal for two types, even of two programs, only if the same words mean the same value. */
  public static String signature(Type type) {
    if (type instanceof Type.Primitive number) {
      return number.name() + "=" + number.cType().strip();
    } else if (type instanceof Type.Array array) {
      return "[" + signature(array.element()) + ";" + array.length() + "]";
    } else if (type instanceof Type.Data data) {
      return data.constructors().stream()
          .map(each -> each.name() + signature(each.fields()))
          .collect(Collectors.joining("|", data.name() + "{", "}"));
    }
    return type.toString();
  }

  public static String signature(List<Type.Field> fields) {
    return fields.stream()
        .map(field -> field.name() + ":" + signature(field.type()))
        .collect(Collectors.joining(",", "(", ")"));
  }

  /** Only C knows what an opaque type holds. */
  static boolean canTravel(Type type) {
    if (type instanceof Type.Primitive number) {
      return number.representation().kind() != Representation.Kind.OPAQUE;
    } else if (type instanceof Type.Data data) {
      return data.constructors().stream()
          .flatMap(each -> each.fields().stream())
          .allMatch(field -> canTravel(field.type()));
    }
    return !(type instanceof Type.Array array) || canTravel(array.element());
  }

  /** The most words that a value takes. */
  static long count(Type type) {
    if (type instanceof Type.Array array) {
      return array.length() * count(array.element());
    } else if (type instanceof Type.Data data) {
      return (hasChoice(data) ? 1 : 0)
          + data.constructors().stream()
              .mapToLong(
                  each -> each.fields().stream().mapToLong(field -> count(field.type())).sum())
              .max()
              .orElse(0);
    }
    return isWide(type) ? 2 : 1;
  }

  /** The expression is evaluated once for each word, so it must be a mere read. */
  static Expr put(Expr value) {
    Type type = value.type();
    if (type instanceof Type.Array array) {
      Variable index = new Variable("i", Type.INT);
      Expr element = put(new Expr.Index(value, new Expr.Read(index)));
      return new Expr.Fold(
          new Variable("done", Type.INT), LiveCall.number(0), index, array.length(), element);
    } else if (type instanceof Type.Data data && !(hasChoice(data) && data.isEnumeration())) {
      return new Expr.Match(
          value,
          IntStream.range(0, data.constructors().size())
              .mapToObj(i -> putArm(value, data, i))
              .toList(),
          Type.INT);
    } else if (isReal(type)) {
      return isWide(type)
          ? LiveCall.PUT_DOUBLE.of(new Expr.Convert(value, Type.DOUBLE))
          : LiveCall.PUT_FLOAT.of(new Expr.Convert(value, Type.FLOAT));
    }
    Expr low = LiveCall.PUT.of(new Expr.Convert(value, Type.INT));
    if (!isWide(type)) {
      return low;
    }
    Expr high = new Expr.Convert(shifted(BinaryOperator.SHIFT_RIGHT, value), Type.INT);
    return LiveCall.all(List.of(low, LiveCall.PUT.of(high)));
  }

  private static Expr.Arm putArm(Expr value, Type.Data type, int constructor) {
    int fields = type.constructors().get(constructor).fields().size();
    List<Expr> puts = new ArrayList<>();
    if (hasChoice(type)) {
      puts.add(LiveCall.PUT.of(constructor));
    }
    IntStream.range(0, fields).forEach(i -> puts.add(put(new Expr.Select(value, constructor, i))));
    Pattern pattern =
        new Pattern.Constructed(type, constructor, Collections.nCopies(fields, new Pattern.Any()));
    return new Expr.Arm(List.of(pattern), LiveCall.all(puts));
  }

  /** Whatever the words are, it gives a value of the type. */
  static Expr get(Type type) {
    if (type instanceof Type.Array array) {
      return new Expr.Generate(new Variable("i", Type.INT), get(array.element()), array);
    } else if (type instanceof Type.Data data) {
      return new Expr.Match(
          hasChoice(data) ? LiveCall.GET.of() : LiveCall.number(0),
          IntStream.range(0, data.constructors().size()).mapToObj(i -> getArm(data, i)).toList(),
          data);
    } else if (type instanceof Type.Primitive number) {
      return getNumber(number);
    }
    return new Expr.Binary(BinaryOperator.NOT_EQUAL, LiveCall.GET.of(), LiveCall.number(0));
  }

  private static Expr.Arm getArm(Type.Data type, int constructor) {
    List<Expr> fields =
        type.constructors().get(constructor).fields().stream()
            .map(field -> get(field.type()))
            .toList();
    return new Expr.Arm(
        List.of(new Pattern.Literal(LiveCall.number(constructor))),
        new Expr.Construct(type, constructor, fields));
  }

  private static Expr getNumber(Type.Primitive type) {
    if (isReal(type)) {
      return new Expr.Convert((isWide(type) ? LiveCall.GET_DOUBLE : LiveCall.GET_FLOAT).of(), type);
    }
    Expr word = new Expr.Convert(LiveCall.GET.of(), type);
    if (!isWide(type)) {
      return word;
    }
    Expr low = new Expr.Convert(new Expr.Convert(LiveCall.GET.of(), UNSIGNED), type);
    return new Expr.Binary(BinaryOperator.BIT_OR, low, shifted(BinaryOperator.SHIFT_LEFT, word));
  }

  private static Expr shifted(BinaryOperator direction, Expr wide) {
    return new Expr.Binary(
        direction, wide, new Expr.IntLiteral(Integer.SIZE, (Type.Primitive) wide.type()));
  }

  /**
   * Reads what {@link #put} has sent.
   *
   * @throws IndexOutOfBoundsException if the words are no such value
   */
  static Value read(Type type, IntSupplier words) {
    if (type instanceof Type.Array array) {
      return new Value.Array(
          array,
          Stream.generate(() -> read(array.element(), words)).limit(array.length()).toList());
    } else if (type instanceof Type.Data data) {
      int constructor = hasChoice(data) ? words.getAsInt() : 0;
      List<Type.Field> fields = data.constructors().get(constructor).fields();
      return new Value.Data(
          data, constructor, fields.stream().map(field -> read(field.type(), words)).toList());
    }
    long bits = Integer.toUnsignedLong(words.getAsInt());
    if (!(type instanceof Type.Primitive number)) {
      return Value.of(bits != 0);
    }
    bits |= isWide(type) ? (long) words.getAsInt() << Integer.SIZE : 0;
    return isReal(type)
        ? new Value.Real(
            isWide(type) ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits), number)
        : new Value.Int(bits, number);
  }

  private static boolean hasChoice(Type.Data type) {
    return type.constructors().size() > 1;
  }

  private static boolean isReal(Type type) {
    return type instanceof Type.Primitive number && number.representation().isReal();
  }

  private static boolean isWide(Type type) {
    return type instanceof Type.Primitive number && number.representation().bits() > Integer.SIZE;
  }
}
