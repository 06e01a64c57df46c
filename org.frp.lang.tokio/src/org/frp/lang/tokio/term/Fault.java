package org.frp.lang.tokio.term;

/** A goal cannot be run. The machine adds the place and the instant to the message. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean fatal;

  public Fault(String message) {
    this(message, false);
  }

  private Fault(String message, boolean fatal) {
    super(message, null, false, false);
    this.fatal = fatal;
  }

  /** One that {@code catch/3} lets through. */
  public static Fault fatal(String message) {
    return new Fault(message, true);
  }

  public boolean isFatal() {
    return fatal;
  }
}
