package org.frp.lang.scheme;

/** A value that an instruction can hold. */
sealed interface Atom {
  static Atom of(boolean truth) {
    return truth ? Special.TRUE : Special.FALSE;
  }

  /** In the order of the machine's numbers. */
  enum Special implements Atom {
    FALSE,
    TRUE,
    NIL,
    UNSPECIFIED,
    UNDEFINED
  }

  record Int(long value) implements Atom {}

  record Char(char value) implements Atom {}

  /** A symbol or a string. */
  record Text(Kind kind, String text) implements Atom {}
}
