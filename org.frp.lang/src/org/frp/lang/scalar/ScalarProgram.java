package org.frp.lang.scalar;

import java.util.List;
import java.util.stream.Stream;

/**
 * A whole program as routines.
 *
 * @param functions those that were not inlined, each after those that it calls
 * @param start gives the memory its initial value
 * @param powerUp switches on the devices that are on in every state, before the first iteration
 * @param assumed the sizes of the chip that the routines are right for
 */
public record ScalarProgram(
    List<Routine> functions,
    Routine start,
    Routine powerUp,
    Routine iterate,
    Area memory,
    List<Lvalue.Buffer> ports,
    AssumedSizes assumed) {
  /** Callees first. */
  public List<Routine> routines() {
    return Stream.concat(functions.stream(), Stream.of(start, powerUp, iterate)).toList();
  }
}
