package org.frp.lang.scheme;

import java.util.List;

/** What the reader makes of the text. */
sealed interface Datum {
  Position position();

  default boolean isSymbol(String name) {
    return this instanceof Symbol symbol && symbol.name().equals(name);
  }

  record Symbol(String name, Position position) implements Datum {}

  /** An integer, boolean, string or character. */
  record Literal(Atom value, Position position) implements Datum {}

  /** A proper list, perhaps empty. */
  record Form(List<Datum> items, Position position) implements Datum {
    Datum get(int index) {
      return items.get(index);
    }

    int size() {
      return items.size();
    }

    List<Datum> from(int index) {
      return items.subList(index, items.size());
    }
  }

  /** {@code (a b . tail)}, whose tail is no list. */
  record Dotted(List<Datum> items, Datum tail, Position position) implements Datum {}

  record Vector(List<Datum> items, Position position) implements Datum {}
}
