package org.frp.lang.vm.link;

import java.util.List;
import org.frp.lang.generator.PortTypes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;

/**
 * How values lie in words of 32 bits. A value for C is its tag, if it has one, and then the fields
 * of its constructor, or else its elements.
 */
public final class Words {
  private Words() {}

  /** {@code Bool}s and tags are integers. */
  public static Representation representation(Type scalar) {
    return (scalar instanceof Type.Primitive number ? number : Type.INT).representation();
  }

  /** A number of 64 bits takes two, the low half first, and so does a type that only C knows. */
  public static int ofScalar(Type scalar) {
    Representation number = representation(scalar);
    return number.bits() > Integer.SIZE || number.kind() == Representation.Kind.OPAQUE ? 2 : 1;
  }

  public static int ofValue(Type type) {
    if (type instanceof Type.Array array) {
      return array.length() * ofValue(array.element());
    }
    if (!PortTypes.isStruct(type)) {
      return ofScalar(type);
    }
    Type.Data data = (Type.Data) type;
    return data.constructors().stream()
        .mapToInt(each -> after(data, each.fields()))
        .max()
        .orElse(0);
  }

  public static int offset(Type.Data type, int constructor, int field) {
    return after(type, type.constructors().get(constructor).fields().subList(0, field));
  }

  private static int after(Type.Data type, List<Type.Field> fields) {
    return (PortTypes.hasTag(type) ? 1 : 0)
        + fields.stream().mapToInt(f -> ofValue(f.type())).sum();
  }
}
