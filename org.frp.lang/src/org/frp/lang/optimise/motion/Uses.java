package org.frp.lang.optimise.motion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/** Where each local of a routine is defined and read. */
final class Uses {
  /**
   * A point in a routine.
   *
   * @param loops how many are around it
   * @param writes how many statements before it may change an array
   * @param calls the most calls of the user's C on a way to it
   */
  private record Point(int loops, int writes, int calls) {}

  private final Map<Scalar, Point> definitions = new IdentityHashMap<>();
  private final Map<Scalar, List<Point>> reads = new IdentityHashMap<>();
  private int writes;
  private int calls;

  Uses(Arm body) {
    survey(body, 0);
  }

  /** Whether a local is read once, and computing it there costs no more and gives the same. */
  boolean canMove(Local local, boolean readsArray, boolean readsPort) {
    List<Point> points = reads.getOrDefault(local, List.of());
    Point definition = definitions.get(local);
    return points.size() == 1
        && points.get(0).loops() == definition.loops()
        && (!readsArray || points.get(0).writes() == definition.writes())
        && (!readsPort || points.get(0).calls() == definition.calls());
  }

  private void survey(Arm arm, int loops) {
    for (Statement statement : arm.body()) {
      Point here = new Point(loops, writes, calls);
      read(statement.operands(), here);
      statement.results().forEach(result -> definitions.put(result, here));
      if (statement instanceof Statement.Load load) {
        definitions.put(load.target(), here);
      } else if (statement instanceof Statement.Call
          || statement instanceof Statement.Store store
              && store.place() instanceof Lvalue.Element) {
        writes++;
      }
      int after = statement instanceof Statement.Invoke ? calls + 1 : calls;
      for (Arm inner : statement.arms()) {
        calls = here.calls();
        survey(inner, statement instanceof Statement.Loop ? loops + 1 : loops);
        after = Math.max(after, calls);
      }
      calls = after;
    }
    read(arm.yields(), new Point(loops, writes, calls));
  }

  private void read(List<Scalar> atoms, Point point) {
    atoms.forEach(atom -> reads.computeIfAbsent(atom, key -> new ArrayList<>()).add(point));
  }
}
