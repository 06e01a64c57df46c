package org.frp.lang.scalar;

/**
 * A function of the C interface.
 *
 * @param subject the {@link Device} of a hook, the {@link TaskSlot} of a task's call, or null
 */
public record External(Kind kind, Object subject) {
  /** Which function. */
  public enum Kind {
    INPUT_PORTS,
    OUTPUT_PORTS,
    INITIALIZE,
    TERMINATE,
    /** Takes the old mode and the new. */
    SET_MODE,
    INPUT,
    OUTPUT,
    POLL,
    ISSUE,
    ABANDON,
    SLICE
  }
}
