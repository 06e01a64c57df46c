package org.frp.lang.optimise.motion;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/** Where a local that was loaded from a cell is still what that cell holds. No call changes one. */
final class LoadedValues {
  private record Loaded(Cell cell, int time, int loops) {}

  private final AccessTimes writes;
  private final Map<Scalar, Loaded> loaded = new IdentityHashMap<>();
  private final Set<Scalar> needed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Statement> idle = Collections.newSetFromMap(new IdentityHashMap<>());
  private int loops;

  /** No value in the body may be an array. */
  LoadedValues(Arm body, Area memory) {
    writes = new AccessTimes(memory);
    walk(body);
  }

  /** Whether it stores what the cell holds anyway. */
  boolean isIdle(Statement statement) {
    return idle.contains(statement);
  }

  /** Whether each read of a loaded local could read its cell instead, and no more often. */
  boolean isAlwaysInItsCell(Scalar local) {
    return loaded.containsKey(local) && !needed.contains(local);
  }

  private void walk(Arm arm) {
    for (Statement statement : arm.body()) {
      statement.operands().forEach(this::read);
      if (statement instanceof Statement.Load load && load.place() instanceof Cell cell) {
        loaded.put(load.target(), new Loaded(cell, writes.now(), loops));
      } else if (statement instanceof Statement.Store store && store.place() instanceof Cell cell) {
        Loaded source = loaded.get(store.value());
        if (source != null && source.cell() == cell && isFresh(source)) {
          idle.add(store);
        } else {
          writes.touch(cell);
        }
      } else if (statement instanceof Statement.Loop loop) {
        loops++;
        walk(loop.body());
        loops--;
      } else if (statement instanceof Statement.Branch branch) {
        writes.takeOneOf(branch.arms().stream().<Runnable>map(each -> () -> walk(each)).toList());
      }
    }
    arm.yields().forEach(this::read);
  }

  private void read(Scalar term) {
    Loaded source = loaded.get(term);
    if (source != null && !isFresh(source)) {
      needed.add(term);
    }
    Terms.partsOf(term).forEach(this::read);
  }

  private boolean isFresh(Loaded source) {
    return source.loops() == loops && !writes.isTouchedAfter(source.cell(), source.time());
  }
}
