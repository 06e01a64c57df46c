package org.frp.lang.types;

import java.util.Locale;

/** The kinds of number. {@link NumberOrder} says which widens to which. */
enum NumberKind {
  /** An integer made of literals, whose use decides its type. */
  LITERAL("Int"),
  INT8("Int8"),
  UINT8("UInt8"),
  INT16("Int16"),
  UINT16("UInt16"),
  INT("Int"),
  INT32("Int32"),
  UINT32("UInt32"),
  INT64("Int64"),
  UINT64("UInt64"),
  /** Room for a sum or a product: an {@code Int64}, unless it meets a real. */
  WIDE("Int64"),
  /** A real made of literals, whose use decides its precision. */
  REAL("Real"),
  FLOAT("Float"),
  DOUBLE("Double");

  final String typeName;

  NumberKind(String typeName) {
    this.typeName = typeName;
  }

  boolean isReal() {
    return compareTo(REAL) >= 0;
  }

  /** Whether it is an integer type that has one width on every chip. */
  boolean isSized() {
    return this != LITERAL && this != INT && compareTo(WIDE) < 0;
  }

  /** Of a sized kind. */
  String cType() {
    return typeName.toLowerCase(Locale.ROOT) + "_t";
  }
}
