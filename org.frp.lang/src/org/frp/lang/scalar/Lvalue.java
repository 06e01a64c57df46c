package org.frp.lang.scalar;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/** Memory that a routine reads and writes. */
public sealed interface Lvalue
    permits Lvalue.Cell,
        Lvalue.Buffer,
        Lvalue.Scratch,
        Lvalue.Field,
        Lvalue.Tag,
        Lvalue.Items,
        Lvalue.Element,
        Table {
  /** The place that this is a direct part of, or null. */
  default Lvalue whole() {
    return null;
  }

  /** The cell, buffer, scratch array or table that this is a part of. */
  default Lvalue root() {
    return whole() == null ? this : whole().root();
  }

  /** The indices on the way to it. */
  default List<Scalar> indices() {
    if (whole() == null) {
      return List.of();
    }
    List<Scalar> indices = new ArrayList<>(whole().indices());
    if (this instanceof Element element) {
      indices.add(element.index());
    }
    return indices;
  }

  /** A scalar or a flat array that outlives an iteration. Identity tells cells apart. */
  final class Cell implements Lvalue {
    public final String name;
    public final Type type;
    public final Area area;

    /** It carries an array into or out of a function, so any call may read or change it. */
    public boolean isPassage;

    private Type.Primitive stored;

    Cell(String name, Type type, Area area) {
      this.name = name;
      this.type = type;
      this.area = area;
      stored = Widths.storageOf(type);
    }

    /** The C type in memory, of an array that of an element: the narrowest known to do. */
    public Type.Primitive stored() {
      return stored;
    }

    public boolean isByte() {
      return stored.representation().bits() == Byte.SIZE;
    }

    public void shrinkTo(Range values) {
      stored = Widths.narrowed(stored, values);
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

  /** A flat array within one run of a routine. Identity tells them apart. */
  final class Scratch implements Lvalue {
    public final String name;
    public final Type.Array type;

    public Scratch(String name, Type.Array type) {
      this.name = name;
      this.type = type;
    }
  }

  /** A field of the struct at another place. */
  record Field(Lvalue whole, Type.Data type, int constructor, int field) implements Lvalue {}

  /** The tag of the struct at another place. */
  record Tag(Lvalue whole) implements Lvalue {}

  /** The C array in the struct that stands for an array in a buffer. */
  record Items(Lvalue whole) implements Lvalue {}

  /** An element of the array at another place. The index is in range, and of any integer type. */
  record Element(Lvalue whole, Scalar index) implements Lvalue {}
}
