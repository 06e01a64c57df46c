package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.sim.Value;

/**
 * A value of the language as a flat list of terms. An algebraic value is its constructor's number,
 * if it has several, and then the fields of every constructor; an array is its elements.
 */
public final class Scalars {
  private final Terms terms;
  private final Map<Type, List<Slot>> layouts = new HashMap<>();

  private record Slot(Representation sort, Bounds bounds) {}

  Scalars(Terms terms) {
    this.terms = terms;
  }

  private List<Slot> layout(Type type) {
    List<Slot> slots = layouts.get(type);
    if (slots == null) {
      slots = new ArrayList<>();
      if (type instanceof Type.Array array) {
        Collections.nCopies(array.length(), layout(array.element())).forEach(slots::addAll);
      } else if (type instanceof Type.Data data) {
        if (hasTag(data)) {
          slots.add(
              new Slot(
                  tagSort(data.constructors().size()),
                  Bounds.of(0, data.constructors().size() - 1)));
        }
        for (Type.Constructor constructor : data.constructors()) {
          for (Type.Field field : constructor.fields()) {
            slots.addAll(layout(field.type()));
          }
        }
      } else {
        Representation sort = sort(type);
        slots.add(new Slot(sort, sort.isReal() ? null : Bounds.of(sort)));
      }
      layouts.put(type, slots);
    }
    return slots;
  }

  /** Of {@code Bool} or a primitive. A type that only C knows is some number. */
  static Representation sort(Type type) {
    if (type instanceof Type.Primitive primitive) {
      boolean opaque = primitive.representation().kind() == Representation.Kind.OPAQUE;
      return opaque ? Term.WIDE : primitive.representation();
    }
    return Term.BOOL;
  }

  /** What numbers so many cases. */
  static Representation tagSort(int cases) {
    return new Representation(
        Representation.Kind.UNSIGNED, cases < 1 << Byte.SIZE ? Byte.SIZE : Integer.SIZE);
  }

  private static boolean hasTag(Type.Data type) {
    return type.constructors().size() > 1;
  }

  List<Term> variables(String name, Type type) {
    return layout(type).stream()
        .map(slot -> terms.variable(name, slot.sort(), slot.bounds()))
        .toList();
  }

  List<Term> zero(Type type) {
    return layout(type).stream().map(slot -> terms.constant(0, slot.sort())).toList();
  }

  List<Term> choose(Term condition, List<Term> whenTrue, List<Term> whenFalse) {
    List<Term> chosen = new ArrayList<>();
    for (int i = 0; i < whenTrue.size(); i++) {
      chosen.add(terms.choose(condition, whenTrue.get(i), whenFalse.get(i)));
    }
    return chosen;
  }

  List<Term> construct(Type.Data type, int constructor, List<List<Term>> fields) {
    List<Term> value = new ArrayList<>(zero(type));
    if (hasTag(type)) {
      value.set(0, terms.constant(constructor, value.get(0).sort()));
    }
    for (int i = 0; i < fields.size(); i++) {
      Collections.copy(field(value, type, constructor, i), fields.get(i));
    }
    return value;
  }

  Term isMadeBy(List<Term> value, Type.Data type, int constructor) {
    return hasTag(type) ? terms.equal(value.get(0), constructor) : terms.truth(true);
  }

  List<Term> field(List<Term> value, Type.Data type, int constructor, int field) {
    int start = hasTag(type) ? 1 : 0;
    for (int i = 0; i <= constructor; i++) {
      List<Type.Field> fields = type.constructors().get(i).fields();
      for (Type.Field before : i < constructor ? fields : fields.subList(0, field)) {
        start += layout(before.type()).size();
      }
    }
    return value.subList(start, start + layout(fieldType(type, constructor, field)).size());
  }

  private static Type fieldType(Type.Data type, int constructor, int field) {
    return type.constructors().get(constructor).fields().get(field).type();
  }

  List<Term> element(List<Term> value, Type.Array type, int index) {
    int width = value.size() / type.length();
    return value.subList(index * width, (index + 1) * width);
  }

  Term equal(List<Term> left, List<Term> right, Type type) {
    List<Term> parts = new ArrayList<>();
    if (type instanceof Type.Array array) {
      for (int i = 0; i < array.length(); i++) {
        parts.add(equal(element(left, array, i), element(right, array, i), array.element()));
      }
    } else if (type instanceof Type.Data data) {
      if (hasTag(data)) {
        parts.add(terms.equal(left.get(0), right.get(0)));
      }
      for (int c = 0; c < data.constructors().size(); c++) {
        for (int f = 0; f < data.constructors().get(c).fields().size(); f++) {
          Term same =
              equal(field(left, data, c, f), field(right, data, c, f), fieldType(data, c, f));
          parts.add(terms.implies(isMadeBy(left, data, c), same));
        }
      }
    } else {
      parts.add(terms.equal(left.get(0), right.get(0)));
    }
    return terms.all(parts);
  }

  /** The value that the terms have, given that of each. */
  public Value decode(List<Term> value, Type type, ToLongFunction<Term> values) {
    List<Value> parts = new ArrayList<>();
    if (type instanceof Type.Array array) {
      for (int i = 0; i < array.length(); i++) {
        parts.add(decode(element(value, array, i), array.element(), values));
      }
      return new Value.Array(array, parts);
    }
    if (type instanceof Type.Data data) {
      int constructor = hasTag(data) ? (int) values.applyAsLong(value.get(0)) : 0;
      for (int i = 0; i < data.constructors().get(constructor).fields().size(); i++) {
        parts.add(
            decode(field(value, data, constructor, i), fieldType(data, constructor, i), values));
      }
      return new Value.Data(data, constructor, parts);
    }
    long bits = values.applyAsLong(value.get(0));
    if (type instanceof Type.Primitive number) {
      return number.representation().isReal()
          ? new Value.Real(Double.longBitsToDouble(bits), number)
          : new Value.Int(bits, number);
    }
    return Value.of(bits != 0);
  }
}
