package org.frp.lang.scalar;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A whole program as routines.
 *
 * @param functions those that were not inlined, each after those that it calls
 * @param start gives the memory its initial value
 * @param powerUp calls the hooks of the first iteration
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
  /** Those that its transitions make, each once. */
  public List<PowerChange> powerChanges() {
    Set<PowerChange> changes = new LinkedHashSet<>();
    iterate.body.forEachStatement(
        statement -> {
          if (statement instanceof Statement.Invoke invoke
              && invoke.callee() instanceof PowerChange change) {
            changes.add(change);
          }
        });
    return List.copyOf(changes);
  }

  /** How many statements it has. */
  public int size() {
    int[] size = {0};
    routines().forEach(routine -> routine.body.forEachStatement(statement -> size[0]++));
    return size[0];
  }

  /** Callees first. */
  public List<Routine> routines() {
    return Stream.concat(functions.stream(), Stream.of(start, powerUp, iterate)).toList();
  }
}
