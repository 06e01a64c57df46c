package org.frp.lang.types;

/** The kinds of number, each of which widens to those after it. */
enum NumberKind {
  INT("Int"),
  /** A real made of literals, whose use decides its precision. */
  REAL("Real"),
  FLOAT("Float"),
  DOUBLE("Double");

  final String typeName;

  NumberKind(String typeName) {
    this.typeName = typeName;
  }

  boolean isWiderThan(NumberKind other) {
    return compareTo(other) > 0;
  }
}
