package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Reads;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/**
 * Reads a cell where its value is used, rather than into a local beforehand. So no path loads what
 * it does not need, or holds it across calls. Nothing may move after this pass.
 */
public final class DirectReads {
  private final Area memory;
  private final LoadedValues values;
  private final Reads reads;
  private final Terms cells = new Terms(new IdentityHashMap<>());

  private DirectReads(Routine routine, Area memory) {
    this.memory = memory;
    values = new LoadedValues(routine.body, memory);
    reads = new Reads(routine);
  }

  public static void rewrite(Routine routine, Area memory) {
    routine.body = new DirectReads(routine, memory).rebuild(routine.body);
  }

  private Arm rebuild(Arm arm) {
    List<Statement> body = new ArrayList<>();
    for (Statement statement : arm.body()) {
      if (statement instanceof Statement.Load load
          && load.place() instanceof Cell cell
          && isDirect(load.target(), cell)) {
        cells.replacements().put(load.target(), new Scalar.Content(cell, load.target().type()));
      } else {
        body.add(cells.replaceIn(statement).withArms(this::rebuild));
      }
    }
    return arm.with(body, cells.replaceIn(arm.yields()));
  }

  /** A state's cell has a long path, which is spelled out only once. */
  private boolean isDirect(Local local, Cell cell) {
    return values.isAlwaysInItsCell(local)
        && computesAlike(local, cell)
        && (cell.area == memory || reads.of(local) == 1);
  }

  /** C widens a narrow cell only as far as an {@code int}. */
  private static boolean computesAlike(Local local, Cell cell) {
    return cell.stored().equals(Widths.storageOf(local.type()))
        || cell.stored().equals(local.narrow);
  }
}
