package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.PowerChange;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement.Invoke;

/**
 * Where the state of one machine decides every mode, each transition knows its hooks, and nothing
 * is compared. It calls them itself if it ends the iteration, and else leaves a note of them.
 */
final class PlannedChanges implements PowerChanges {
  /** A plan with more calls than this for each mode of a device is larger than the comparisons. */
  private static final int CALLS_FOR_A_MODE = 6;

  /** So many calls take the room of the note that they replace, and of reading it. */
  private static final int CALLS_FOR_A_NOTE = 2;

  private static final int MOST_NAMED = 3;

  private final ModeTable table;
  private final Map<List<Invoke>, Integer> numbers = new LinkedHashMap<>(Map.of(List.of(), 0));
  private final List<Type.Constructor> names =
      new ArrayList<>(List.of(new Type.Constructor("steady", List.of())));
  private final Cell due;
  private int transitions;
  private int callsOfTransitions;

  PlannedChanges(ModeTable table, Area memory) {
    this.table = table;
    for (int i = 0; i < machine().states().size(); i++) {
      int from = i;
      forEachTarget(machine().states().get(from).next(), to -> plan(from, to));
    }
    due = memory.add("power", new Type.Data("power", List.of(), names));
  }

  Step.Machine machine() {
    return table.machine();
  }

  boolean isSmall() {
    return numbers.keySet().stream().mapToInt(List::size).sum() <= allowance();
  }

  /** Whether it is still small if each transition has its own calls. */
  boolean fitsOnTransitions() {
    return callsOfTransitions <= allowance() + CALLS_FOR_A_NOTE * transitions;
  }

  /** For a transition after which nothing else is called. */
  void callAtOnce(Emitter out, int from, int to) {
    List<Invoke> hooks = hooks(from, to);
    if (!hooks.isEmpty()) {
      out.add(new Invoke(new PowerChange(label(hooks), hooks), List.of(), List.of(), null));
    }
  }

  @Override
  public void start(Emitter out) {
    out.store(due, label(List.of()));
  }

  @Override
  public void note(Emitter out, Step.Machine moving, int from, int to) {
    if (moving == machine() && !hooks(from, to).isEmpty()) {
      out.store(due, label(hooks(from, to)));
    }
  }

  @Override
  public void follow(Emitter out, ActiveStates active, BlockMemory memory) {
    if (numbers.size() == 1) {
      return;
    }
    Scalar noted = out.load(due, due.type, due.name);
    out.when(
        out.not(out.equal(noted, label(List.of()))),
        () -> {
          out.branch(
              noted, numbers.keySet().stream().skip(1).map(hooks -> arm(hooks, out)).toList());
          start(out);
        });
  }

  private int allowance() {
    return CALLS_FOR_A_MODE
        * table.devices().stream().mapToInt(device -> device.modes().count() - 1).sum();
  }

  private Emitter.Case arm(List<Invoke> hooks, Emitter out) {
    return new Emitter.Case(
        List.of(label(hooks)),
        Origin.NONE,
        () -> {
          hooks.forEach(out::add);
          return List.of();
        });
  }

  /** Transitions with the same hooks share the name of the first. */
  private void plan(int from, int to) {
    List<Invoke> hooks = hooks(from, to);
    transitions += hooks.isEmpty() ? 0 : 1;
    callsOfTransitions += hooks.size();
    if (numbers.putIfAbsent(hooks, numbers.size()) == null) {
      names.add(new Type.Constructor(nameOf(from, to), List.of()));
    }
  }

  /** By what it does, as several transitions may share it. */
  private String nameOf(int from, int to) {
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < table.devices().size(); i++) {
      Device device = table.devices().get(i);
      int mode = table.modes().get(to).get(i);
      if (mode != table.modes().get(from).get(i)) {
        changes.add(device.name() + "_" + device.modes().name(mode));
      }
    }
    return changes.size() > MOST_NAMED ? changes.get(0) + "_and_others" : String.join("_", changes);
  }

  private Constant label(List<Invoke> hooks) {
    return new Constant(due.type, numbers.get(hooks));
  }

  private List<Invoke> hooks(int from, int to) {
    return HookCalls.between(table.devices(), table.modes().get(from), table.modes().get(to));
  }

  private static void forEachTarget(Expr next, IntConsumer action) {
    if (next instanceof Expr.Goto jump) {
      action.accept(jump.state());
    }
    next.parts().forEach(part -> forEachTarget(part, action));
  }
}
