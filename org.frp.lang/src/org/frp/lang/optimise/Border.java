package org.frp.lang.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.optimise.Term.Constant;

/** Moves values between scalars and the layout that the user's C sees. */
final class Border {
  private final Emitter out;
  private final Scalars scalars;

  Border(Emitter out, Scalars scalars) {
    this.out = out;
    this.scalars = scalars;
  }

  /** Calls C with values, and with pointers to buffers; returns its result, if it has a type. */
  List<Term> invoke(
      Object callee,
      List<Type> types,
      List<List<Term>> values,
      List<Place.Buffer> pointers,
      Variable result) {
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      arguments.add(argument(types.get(i), values.get(i)));
    }
    if (result == null) {
      out.add(new Statement.Invoke(callee, arguments, pointers, null));
      return List.of();
    }
    Place.Buffer buffer = new Place.Buffer(result, false);
    out.add(new Statement.Invoke(callee, arguments, pointers, buffer));
    return read(buffer, result.type());
  }

  Place.Buffer declare(Variable variable) {
    Place.Buffer buffer = new Place.Buffer(variable, false);
    out.add(new Statement.Declare(buffer));
    return buffer;
  }

  private Object argument(Type type, List<Term> value) {
    if (!isStruct(type)) {
      return value.isEmpty() ? new Constant(Type.INT, 0) : value.get(0);
    }
    Place.Buffer buffer = declare(new Variable("argument", type));
    write(buffer, type, value);
    return buffer;
  }

  /** Any number but 0 is true, as in C. */
  List<Term> read(Place place, Type type) {
    if (type.equals(Type.BOOL)) {
      return List.of(
          out.apply(
              BinaryOperator.NOT_EQUAL,
              Type.BOOL,
              out.load(place, Type.INT, null),
              new Constant(Type.INT, 0)));
    }
    if (!isStruct(type)) {
      return scalars.of(type).isEmpty() ? List.of() : List.of(out.load(place, type, null));
    }
    Type.Data data = (Type.Data) type;
    Term tag =
        Scalars.hasTag(data) ? out.load(new Place.Tag(place), data, null) : new Constant(data, 0);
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
                      i -> read(new Place.Field(place, data, constructor, i), fields.get(i).type()))
                  .toList());
        });
  }

  void write(Place place, Type type, List<Term> value) {
    if (!isStruct(type)) {
      value.forEach(scalar -> out.store(place, scalar));
      return;
    }
    Type.Data data = (Type.Data) type;
    if (Scalars.hasTag(data)) {
      out.store(new Place.Tag(place), value.get(0));
    }
    byConstructor(
        Scalars.hasTag(data) ? value.get(0) : new Constant(data, 0),
        data,
        constructor -> {
          List<Type.Field> fields = data.constructors().get(constructor).fields();
          IntStream.range(0, fields.size())
              .forEach(
                  i ->
                      write(
                          new Place.Field(place, data, constructor, i),
                          fields.get(i).type(),
                          scalars.field(value, data, constructor, i)));
          return List.of();
        });
  }

  private List<Term> byConstructor(Term tag, Type.Data type, Function<Integer, List<Term>> each) {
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
    return type instanceof Type.Data data && !data.isEnumeration();
  }
}
