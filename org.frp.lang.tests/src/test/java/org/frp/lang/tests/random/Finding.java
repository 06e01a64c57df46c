package org.frp.lang.tests.random;

/** A fault that a trial found. Faults of one kind are taken for the same while shrinking. */
final class Finding extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final String kind;

  Finding(String kind, String details) {
    super(kind + "\n" + details);
    this.kind = kind;
  }

  boolean isLike(Finding other) {
    return kind.equals(other.kind);
  }

  String kind() {
    return kind;
  }
}
