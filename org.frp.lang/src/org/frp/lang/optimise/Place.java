package org.frp.lang.optimise;

import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/** Memory that a routine reads and writes. */
public sealed interface Place {
  /** A scalar that outlives an iteration. Identity tells cells apart. */
  final class Cell implements Place {
    public final String name;
    public final Type type;
    public final Area area;

    Cell(String name, Type type, Area area) {
      this.name = name;
      this.type = type;
      this.area = area;
    }
  }

  /** A C variable with the layout that the user's C sees. Identity tells buffers apart. */
  final class Buffer implements Place {
    public final Variable variable;

    /** It is an argument of {@code Input} or {@code Output}, and keeps its value between calls. */
    public final boolean isPort;

    Buffer(Variable variable, boolean isPort) {
      this.variable = variable;
      this.isPort = isPort;
    }
  }

  /** A field of the struct at another place. */
  record Field(Place whole, Type.Data type, int constructor, int field) implements Place {}

  /** The tag of the struct at another place. */
  record Tag(Place whole) implements Place {}
}
