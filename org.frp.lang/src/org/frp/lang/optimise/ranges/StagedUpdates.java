package org.frp.lang.optimise.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Statement.Branch;
import org.frp.lang.scalar.Widths;

/**
 * A number may change in stages, as a clock's hour does by a carry and then by a button. If its
 * cell holds the value between them, that goes there, and each stage is an update in place.
 */
public final class StagedUpdates {
  private static final int MOST_STAGES = 4;

  /** The ranges cost a walk, and a larger program's memory is not in registers. */
  private static final int LARGEST_PROGRAM = 2000;

  private final RangeWalk ranges;
  private final Area memory;

  /** For a branch's result, the first few locals that its arms yield. */
  private final Map<Scalar, List<Scalar>> choices = new HashMap<>();

  private final Map<Cell, Local> loaded = new HashMap<>();

  private StagedUpdates(RangeWalk ranges, Area memory) {
    this.ranges = ranges;
    this.memory = memory;
  }

  public static void store(ScalarProgram code, Invariants invariants) {
    if (code.size() <= LARGEST_PROGRAM) {
      code.iterate().body =
          new StagedUpdates(invariants.walk(code), code.memory()).rebuild(code.iterate().body);
    }
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Load load && load.place() instanceof Cell cell) {
        loaded.put(cell, load.target());
      } else if (statement instanceof Statement.Store store && store.place() instanceof Cell cell) {
        Local last = loaded.remove(cell);
        if (last != null && cell.area == memory && Widths.isInteger(cell.type)) {
          stage(cell, last, store.value(), body, MOST_STAGES);
        }
      }
      body.add(statement.withArms(this::rebuild));
      for (int i = 0; statement instanceof Branch && i < statement.results().size(); i++) {
        int result = i;
        choices.put(
            statement.results().get(i),
            statement.arms().stream()
                .map(each -> each.yields().get(result))
                .filter(Local.class::isInstance)
                .distinct()
                .limit(MOST_STAGES)
                .toList());
      }
    }
    return arm.with(body, arm.yields());
  }

  /** Stores the stages that lead from the last value to {@code value}; returns whether some do. */
  private boolean stage(Cell cell, Local last, Scalar value, List<Statement> body, int stages) {
    for (Scalar before : choices.getOrDefault(value, List.of())) {
      if (before == last) {
        return true;
      }
      int at = stages > 0 && holds(cell, before) ? branchOf(before, body) : -1;
      if (at >= 0 && stage(cell, last, before, body, stages - 1)) {
        passThrough(cell, (Local) before, body);
        return true;
      }
    }
    return false;
  }

  private boolean holds(Cell cell, Scalar value) {
    Range room = ranges.assumedOf(cell);
    return value instanceof Local local
        && (room == null || room.contains(ranges.of(local)))
        && (cell.stored().equals(cell.type)
            || Widths.declared(cell.stored()).contains(ranges.of(local)));
  }

  private static int branchOf(Scalar result, List<Statement> body) {
    int at = body.size() - 1;
    while (at >= 0
        && !(body.get(at) instanceof Branch && body.get(at).results().contains(result))) {
      at--;
    }
    return at;
  }

  private static void passThrough(Cell cell, Local value, List<Statement> body) {
    int at = branchOf(value, body);
    Branch branch = (Branch) body.get(at);
    Local result = new Local(value.type(), value.name);
    result.hint = value.hint;
    result.origin = value.origin;
    List<Local> results = branch.results().stream().map(r -> r == value ? result : r).toList();
    body.set(at, new Branch(branch.subject(), branch.arms(), results));
    body.addAll(
        at + 1, List.of(new Statement.Store(cell, result), new Statement.Load(value, cell)));
  }
}
