package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;

/** Moves values between scalars and the layout that the user's C sees. */
final class Marshalling {
  private final Emitter out;
  private final Splitting scalars;

  private final ArrayValues arrays;

  Marshalling(Emitter out, Splitting scalars, ArrayValues arrays) {
    this.arrays = arrays;
    this.out = out;
    this.scalars = scalars;
  }

  /** Calls C with values, and with pointers to buffers; returns its result, if it has a type. */
  List<Scalar> invoke(
      Object callee,
      List<Type> types,
      List<List<Scalar>> values,
      List<Lvalue.Buffer> pointers,
      Variable result) {
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      arguments.add(argument(Naming.ofArgument(callee, i), types.get(i), values.get(i)));
    }
    if (result == null) {
      out.add(new Statement.Invoke(callee, arguments, pointers, null));
      return List.of();
    }
    Lvalue.Buffer buffer = new Lvalue.Buffer(result, false);
    out.add(new Statement.Invoke(callee, arguments, pointers, buffer));
    return read(buffer, result.type());
  }

  Lvalue.Buffer declare(Variable variable) {
    Lvalue.Buffer buffer = new Lvalue.Buffer(variable, false);
    out.add(new Statement.Declare(buffer));
    return buffer;
  }

  private Object argument(String name, Type type, List<Scalar> value) {
    if (!isStruct(type)) {
      return value.isEmpty() ? new Constant(Type.INT, 0) : value.get(0);
    }
    Lvalue.Buffer buffer = declare(new Variable(name, type));
    write(buffer, type, value);
    return buffer;
  }

  /** Any number but 0 is true, as in C. */
  List<Scalar> read(Lvalue place, Type type) {
    if (type.equals(Type.BOOL)) {
      return List.of(
          out.apply(
              BinaryOperator.NOT_EQUAL,
              Type.BOOL,
              out.load(place, Type.INT, null),
              new Constant(Type.INT, 0)));
    }
    if (type instanceof Type.Array array) {
      Lvalue items = new Lvalue.Items(place);
      Local index = arrays.newIndex(array);
      return isFlat(array)
          ? List.of(out.load(items, type, null))
          : arrays.generated(
              array, index, () -> read(new Lvalue.Element(items, index), array.element()));
    }
    if (!isStruct(type)) {
      return scalars.of(type).isEmpty() ? List.of() : List.of(out.load(place, type, null));
    }
    Type.Data data = (Type.Data) type;
    Scalar tag =
        Splitting.hasTag(data)
            ? out.load(new Lvalue.Tag(place), data, null)
            : new Constant(data, 0);
    return byConstructor(
        tag,
        data,
        constructor -> {
          List<Type.Field> fields = data.constructors().get(constructor).fields();
          return scalars.construct(
              data,
              constructor,
              IntStream.range(0, fields.size())
                  .mapToObj(
                      i ->
                          read(new Lvalue.Field(place, data, constructor, i), fields.get(i).type()))
                  .toList());
        });
  }

  private void writeItems(Lvalue items, Type.Array type, List<Scalar> value) {
    Local index = arrays.newIndex(type);
    out.loop(
        index,
        type.length(),
        List.of(),
        List.of(),
        () -> {
          write(
              new Lvalue.Element(items, index), type.element(), arrays.element(value, type, index));
          return List.of();
        });
  }

  void write(Lvalue place, Type type, List<Scalar> value) {
    if (type instanceof Type.Array array) {
      writeItems(new Lvalue.Items(place), array, value);
      return;
    }
    if (!isStruct(type)) {
      value.forEach(scalar -> out.store(place, scalar));
      return;
    }
    Type.Data data = (Type.Data) type;
    if (Splitting.hasTag(data)) {
      out.store(new Lvalue.Tag(place), value.get(0));
    }
    byConstructor(
        Splitting.hasTag(data) ? value.get(0) : new Constant(data, 0),
        data,
        constructor -> {
          List<Type.Field> fields = data.constructors().get(constructor).fields();
          IntStream.range(0, fields.size())
              .forEach(
                  i ->
                      write(
                          new Lvalue.Field(place, data, constructor, i),
                          fields.get(i).type(),
                          scalars.field(value, data, constructor, i)));
          return List.of();
        });
  }

  private List<Scalar> byConstructor(
      Scalar tag, Type.Data type, Function<Integer, List<Scalar>> each) {
    return out.branch(
        tag,
        IntStream.range(0, type.constructors().size())
            .mapToObj(
                i ->
                    new Emitter.Case(
                        List.of(new Constant(type, i)), Origin.NONE, () -> each.apply(i)))
            .toList());
  }

  private static boolean isStruct(Type type) {
    return type instanceof Type.Array || type instanceof Type.Data data && !data.isEnumeration();
  }

  /** Whether the user's C lays it out as the scalar form does, so that it is read where it lies. */
  private static boolean isFlat(Type.Array type) {
    return type.element() instanceof Type.Primitive;
  }
}
