package org.frp.lang.tokio.term;

/** A goal reads the run after its end. That goal fails, as {@code @P} does there. */
public final class NoSuchInstant extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoSuchInstant() {
    super(null, null, false, false);
  }
}
