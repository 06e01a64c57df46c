package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;

/**
 * How a value is split into scalars: its tag if it needs one, then the fields of each constructor.
 * An array is a flat array for each scalar of its element.
 */
final class Splitting {
  /** A scalar of a value; the suffix goes after the value's name. */
  record Part(String suffix, Type type) {
    private static final int LONGEST_SUFFIX = 60;

    /** A long suffix grows no further; the generator numbers names that are the same. */
    Part within(String prefix) {
      return suffix.length() > LONGEST_SUFFIX ? this : new Part(prefix + suffix, type);
    }
  }

  private final Map<Type, List<Part>> parts = new IdentityHashMap<>();

  static boolean hasTag(Type.Data type) {
    return type.constructors().size() > 1;
  }

  List<Part> of(Type type) {
    List<Part> known = parts.get(type);
    if (known == null) {
      known =
          type instanceof Type.Data data
              ? split(data)
              : type instanceof Type.Array array ? split(array) : List.of(new Part("", type));
      parts.put(type, known);
    }
    return known;
  }

  private List<Part> split(Type.Array type) {
    return of(type.element()).stream()
        .map(
            part ->
                new Part(
                    part.suffix(),
                    new Type.Array(
                        ArrayTypes.elementOf(part.type()),
                        type.length() * ArrayTypes.lengthOf(part.type()))))
        .toList();
  }

  /** Gives a value of the type new locals, named after a variable unless that is null. */
  List<Local> locals(Type type, String name) {
    return of(type).stream()
        .map(part -> new Local(part.type(), name == null ? null : name + part.suffix()))
        .toList();
  }

  private List<Part> split(Type.Data type) {
    List<Part> all = new ArrayList<>();
    if (hasTag(type)) {
      all.add(new Part(type.isEnumeration() ? "" : "_tag", type));
    }
    for (Type.Constructor constructor : type.constructors()) {
      List<Type.Field> fields = constructor.fields();
      for (int i = 0; i < fields.size(); i++) {
        String own =
            !fields.get(i).name().isEmpty()
                ? "_" + fields.get(i).name()
                : fields.size() > 1 ? "_" + i : "";
        String prefix = (hasTag(type) ? "_" + constructor.name() : "") + own;
        of(fields.get(i).type()).forEach(part -> all.add(part.within(prefix)));
      }
    }
    return all;
  }

  /** What stands for a value that nothing will read. */
  List<Scalar> zero(Type type) {
    return of(type).stream().<Scalar>map(part -> new Scalar.Constant(part.type(), 0)).toList();
  }

  /** The fields of the other constructors are zero. */
  List<Scalar> construct(Type.Data type, int constructor, List<List<Scalar>> fields) {
    List<Scalar> value = new ArrayList<>(zero(type));
    if (hasTag(type)) {
      value.set(0, new Scalar.Constant(type, constructor));
    }
    int at = fields.isEmpty() ? 0 : offset(type, constructor, 0);
    for (List<Scalar> field : fields) {
      for (Scalar scalar : field) {
        value.set(at++, scalar);
      }
    }
    return value;
  }

  List<Scalar> field(List<Scalar> value, Type.Data type, int constructor, int field) {
    int from = offset(type, constructor, field);
    return value.subList(
        from, from + of(type.constructors().get(constructor).fields().get(field).type()).size());
  }

  private int offset(Type.Data type, int constructor, int field) {
    int offset = hasTag(type) ? 1 : 0;
    for (int i = 0; i <= constructor; i++) {
      List<Type.Field> fields = type.constructors().get(i).fields();
      for (Type.Field before : i < constructor ? fields : fields.subList(0, field)) {
        offset += of(before.type()).size();
      }
    }
    return offset;
  }
}
