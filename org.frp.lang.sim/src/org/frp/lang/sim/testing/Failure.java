package org.frp.lang.sim.testing;

/** A test command failed. {@code :assert-error} can ask for the code. */
final class Failure extends RuntimeException {
  static final String ASSERTION = "assertion";
  private static final long serialVersionUID = 1L;

  final String code;

  Failure(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }
}
