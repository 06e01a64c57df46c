package org.frp.lang.board.uno.cycles;

/** Ends the count. Its message tells the user why there is no bound. */
final class NoBound extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoBound(String reason) {
    super(reason, null, false, false);
  }
}
