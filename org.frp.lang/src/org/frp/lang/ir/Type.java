package org.frp.lang.ir;

import java.util.List;
import java.util.stream.Collectors;

/** The type of a value. {@code toString} spells it as a program would. */
public sealed interface Type {
  Bool BOOL = new Bool();

  /** As on the host, and for the compiler's own small numbers. A program's types may differ. */
  Primitive INT = new Primitive("Int", "int");

  Primitive FLOAT = new Primitive("Float", "float");
  Primitive DOUBLE = new Primitive("Double", "double");

  /** The most numbers and tags that a value holds. */
  default long scalars() {
    if (this instanceof Array array) {
      return array.length() * array.element().scalars();
    }
    long most = 0;
    for (Constructor each :
        this instanceof Data data ? data.constructors() : List.<Constructor>of()) {
      most =
          Math.max(most, each.fields().stream().mapToLong(field -> field.type().scalars()).sum());
    }
    return 1 + most;
  }

  /** Whether it is an array, or has one among its fields at any depth. */
  default boolean holdsArray() {
    return this instanceof Array
        || this instanceof Data data
            && data.constructors().stream()
                .flatMap(constructor -> constructor.fields().stream())
                .anyMatch(field -> field.type().holdsArray());
  }

  /** {@code False} is 0 and {@code True} is 1. */
  record Bool() implements Type {
    @Override
    public String toString() {
      return "Bool";
    }
  }

  /**
   * A {@code primtype}. {@code Int} and the reals are among them, as programs may redefine them.
   * The representation follows from the {@link Program#sizes}.
   */
  record Primitive(String name, String cType, Representation representation) implements Type {
    public Primitive(String name, String cType) {
      this(name, cType, Representation.of(cType));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * An algebraic type, tuples included. Two types of one program never share name and arguments.
   */
  record Data(String name, List<Type> arguments, List<Constructor> constructors) implements Type {
    public boolean isTuple() {
      return constructors.size() == 1
          && arguments.size() > 1
          && name.equals("Tuple" + arguments.size());
    }

    /** No constructor has fields, so a value is the number of its constructor. */
    public boolean isEnumeration() {
      return constructors.stream().allMatch(constructor -> constructor.fields().isEmpty());
    }

    /** The number of the named constructor, or -1. */
    public int indexOf(String constructorName) {
      for (int i = 0; i < constructors.size(); i++) {
        if (constructors.get(i).name().equals(constructorName)) {
          return i;
        }
      }
      return -1;
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || other instanceof Data data
              && name.equals(data.name)
              && arguments.equals(data.arguments);
    }

    @Override
    public int hashCode() {
      return name.hashCode() + 31 * arguments.hashCode();
    }

    @Override
    public String toString() {
      String list = arguments.stream().map(Type::toString).collect(Collectors.joining(", "));
      if (isTuple()) {
        return "(" + list + ")";
      }
      return arguments.isEmpty() ? name : name + "[" + list + "]";
    }
  }

  /** A value like any other, of at least one element. Two arrays are equal if all elements are. */
  record Array(Type element, int length) implements Type {
    @Override
    public String toString() {
      return "[" + element + "; " + length + "]";
    }
  }

  /** One alternative of an algebraic type. */
  record Constructor(String name, List<Field> fields) {}

  /** The name is empty where the program gives none. */
  record Field(String name, Type type) {}
}
