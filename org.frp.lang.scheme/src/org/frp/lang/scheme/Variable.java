package org.frp.lang.scheme;

/** A binding. The expander records how it is used, which decides where it is stored. */
final class Variable {
  final String name;
  final boolean isGlobal;

  /** The lambda that it is defined as, if any; {@code set!} may replace that. */
  Node.Lambda lambda;

  /** It is defined as a literal or a quotation. */
  boolean isData;

  boolean isAssigned;

  /** It can be read before its definition has run. */
  boolean isReadEarly;

  /** False from the start of its scope until the expander reaches its definition. */
  boolean isDefined = true;

  int references;

  Variable(String name, boolean isGlobal) {
    this.name = name;
    this.isGlobal = isGlobal;
  }

  /** Closures copy values, so a local whose value may change is kept in a box. */
  boolean isBoxed() {
    return !isGlobal && (isAssigned || isReadEarly);
  }

  /** It holds {@link #lambda} for good. */
  boolean isProcedure() {
    return lambda != null && !isAssigned;
  }

  /** Its code is called directly, and it takes no word of the heap. */
  boolean isKnown() {
    return isGlobal && isProcedure();
  }
}
