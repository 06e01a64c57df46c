package org.frp.lang.scalar;

import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/** Memory that a routine reads and writes. */
public sealed interface Lvalue {
  /** A scalar that outlives an iteration. Identity tells cells apart. */
  final class Cell implements Lvalue {
    private static final List<Type.Primitive> NARROW =
        Stream.of("unsigned char", "signed char", "short", "unsigned short")
            .map(spelling -> new Type.Primitive(spelling, spelling))
            .toList();

    public final String name;
    public final Type type;
    public final Area area;
    private Type.Primitive stored;

    Cell(String name, Type type, Area area) {
      this.name = name;
      this.type = type;
      this.area = area;
      stored = type instanceof Type.Primitive primitive ? primitive : Type.INT;
      if (!(type instanceof Type.Primitive)) {
        shrinkTo(Range.of(0, type instanceof Type.Data data ? data.constructors().size() - 1 : 1));
      }
    }

    /** The C type in memory: the narrowest that is known to hold every value. */
    public Type.Primitive stored() {
      return stored;
    }

    public void shrinkTo(Range values) {
      for (Type.Primitive narrow : NARROW) {
        Representation room = narrow.representation();
        if (room.bits() < stored.representation().bits()
            && Range.ofWidth(room.bits(), room.kind() == Representation.Kind.SIGNED)
                .contains(values)) {
          stored = narrow;
        }
      }
    }
  }

  /** A C variable with the layout that the user's C sees. Identity tells buffers apart. */
  final class Buffer implements Lvalue {
    public final Variable variable;

    /** It is an argument of {@code Input} or {@code Output}, and keeps its value between calls. */
    public final boolean isPort;

    public Buffer(Variable variable, boolean isPort) {
      this.variable = variable;
      this.isPort = isPort;
    }
  }

  /** A field of the struct at another place. */
  record Field(Lvalue whole, Type.Data type, int constructor, int field) implements Lvalue {}

  /** The tag of the struct at another place. */
  record Tag(Lvalue whole) implements Lvalue {}
}
