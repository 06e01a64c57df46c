package org.frp.lang.scheme;

/** A place in the user's file, counted from 1. */
record Position(int line, int column) {
  /** For the library, and for what the compiler makes up. */
  static final Position NONE = new Position(0, 0);
}
