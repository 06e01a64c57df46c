package org.frp.lang.optimise.motion;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Reads;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Branch;

/**
 * Where the results of a routine's branches come from, and so which are best stored in the arms.
 */
final class BranchResults {
  /** How many branches deep a value is followed. */
  private static final int REACH = 6;

  private record Source(Branch branch, int index) {
    List<Scalar> values() {
      return branch.arms().stream().map(arm -> arm.yields().get(index)).toList();
    }
  }

  private final Map<Scalar, Source> sources = new IdentityHashMap<>();
  private final Map<Scalar, Lvalue> loadedFrom = new IdentityHashMap<>();
  private final Reads reads;

  BranchResults(Routine routine) {
    reads = new Reads(routine);
    routine.body.forEachStatement(
        statement -> {
          if (statement instanceof Statement.Load load) {
            loadedFrom.put(load.target(), load.place());
          } else if (statement instanceof Branch branch) {
            for (int i = 0; i < branch.results().size(); i++) {
              sources.put(branch.results().get(i), new Source(branch, i));
            }
          }
        });
  }

  boolean isBestStoredInArms(Scalar result, Lvalue.Cell cell) {
    return needsStatements(sources.get(result).branch(), REACH) || mayKeep(result, cell, REACH);
  }

  /** Of a store to a port, or of the branch that writes the fields that go with a tag. */
  boolean isBestWrittenInArms(Statement write) {
    Scalar result = write.operands().get(0);
    if (write instanceof Branch) {
      return isConstantInEachArm(result, REACH);
    }
    return needsStatements(sources.get(result).branch(), REACH) && reads.of(result) == 1
        || result.type() instanceof Type.Data data
            && !data.isEnumeration()
            && isConstantInEachArm(result, REACH);
  }

  private boolean mayKeep(Scalar value, Lvalue.Cell cell, int reach) {
    Source source = sources.get(value);
    return loadedFrom.get(value) == cell
        || source != null
            && reach > 0
            && source.values().stream().distinct().anyMatch(each -> mayKeep(each, cell, reach - 1));
  }

  private boolean isConstantInEachArm(Scalar value, int reach) {
    Source source = sources.get(value);
    return value instanceof Constant
        || source != null
            && reach > 0
            && source.values().stream()
                .allMatch(
                    each ->
                        (each instanceof Constant || reads.of(each) == 1)
                            && isConstantInEachArm(each, reach - 1));
  }

  /** Whether it cannot become one expression. */
  private static boolean needsStatements(Branch branch, int reach) {
    return !branch.subject().type().equals(Type.BOOL)
        || reach == 0
        || branch.results().size() > 1
        || branch.arms().stream()
            .flatMap(arm -> arm.body().stream())
            .anyMatch(
                inner ->
                    inner instanceof Branch nested
                        ? needsStatements(nested, reach - 1)
                        : !(inner instanceof Statement.Assign || inner instanceof Statement.Load));
  }
}
