package org.frp.lang.ir;

/**
 * A port with power hooks. Its variable has no memory.
 *
 * @param variable set by {@code input_NAME}, or defined by the states in which an output is on
 */
public record Device(Variable variable, boolean isInput) {
  public String name() {
    return variable.name();
  }
}
