package org.frp.lang.scheme;

/** A mistake in a Scheme program. */
final class CompileError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Position position;
  private final String code;

  CompileError(Position position, String code, String message) {
    super(message, null, false, false);
    this.position = position;
    this.code = code;
  }

  static CompileError syntax(Position position, String message) {
    return new CompileError(position, "syntax", message);
  }

  static CompileError limit(Position position, String message) {
    return new CompileError(position, "limit", message);
  }

  Position position() {
    return position;
  }

  String code() {
    return code;
  }
}
