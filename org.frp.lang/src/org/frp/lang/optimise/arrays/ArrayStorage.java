package org.frp.lang.optimise.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.frp.lang.optimise.prune.DeadCode;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.ScalarProgram;

/**
 * Turns the operations on arrays into loads and stores of elements. An array shares its place with
 * the one that it is made from wherever it can, so an update is mostly one store.
 */
public final class ArrayStorage {
  private ArrayStorage() {}

  public static void assign(ScalarProgram code) {
    if (code.routines().stream().noneMatch(ArrayStorage::hasArrays)) {
      return;
    }
    for (Routine routine : DeadCode.remove(code).routines()) {
      Set<Object> contended = new Coalescing(routine.body).contended();
      if (!contended.isEmpty()) {
        new DeferredUpdates(code.assumed(), new UpdateChains(routine.body, contended))
            .rewrite(routine);
      }
    }
    for (Routine routine : DeadCode.remove(code).routines()) {
      routine.body = new ElementAccesses(new Coalescing(routine.body), code).lower(routine.body);
    }
  }

  private static boolean hasArrays(Routine routine) {
    List<Scalar> atoms = new ArrayList<>();
    routine.body.forEachStatement(statement -> atoms.addAll(statement.operands()));
    return atoms.stream().anyMatch(ArrayTypes::isArray);
  }
}
