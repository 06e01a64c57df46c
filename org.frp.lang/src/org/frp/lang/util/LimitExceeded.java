package org.frp.lang.util;

/**
 * A program is past one of the stated limits. Whoever knows the place turns this into a diagnostic.
 */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitExceeded(String message) {
    super(message, null, false, false);
  }
}
