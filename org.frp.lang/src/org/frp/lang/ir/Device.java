package org.frp.lang.ir;

/**
 * A port with power hooks, or else a virtual device. Its variable has no memory.
 *
 * @param variable set by {@code input_NAME}, or defined by the states in which an output is on
 */
public record Device(Variable variable, boolean isInput, Modes modes) {
  public String name() {
    return variable.qualifiedName();
  }

  /** If so, it has one hook for every change, in place of one for on and one for off. */
  public boolean hasModes() {
    return !modes.equals(Modes.ON_OFF);
  }
}
