package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * Where the state of one machine decides what is on, each transition knows its hooks. It leaves a
 * note of them for the next iteration, and nothing is compared.
 */
final class PlannedChanges implements PowerChanges {
  private record Change(List<Device> off, List<Device> on) {}

  private static final Change NONE = new Change(List.of(), List.of());

  private final Step.Machine machine;
  private final List<List<Device>> onInState;
  private final Map<Change, Integer> numbers = new LinkedHashMap<>(Map.of(NONE, 0));
  private final List<Type.Constructor> names =
      new ArrayList<>(List.of(new Type.Constructor("steady", List.of())));
  private final Area memory;
  private Cell due;

  PlannedChanges(Step.Machine machine, List<List<Device>> onInState, Area memory) {
    this.machine = machine;
    this.onInState = onInState;
    this.memory = memory;
    for (int i = 0; i < onInState.size(); i++) {
      int from = i;
      forEachTarget(machine.states().get(from).next(), to -> plan(from, to));
    }
  }

  /** How many calls of hooks the plan writes out. */
  int size() {
    return numbers.keySet().stream()
        .mapToInt(change -> change.off().size() + change.on().size())
        .sum();
  }

  @Override
  public void start(Emitter out, List<Device> on) {
    due = memory.add("power", new Type.Data("power", List.of(), names));
    out.store(due, constant(NONE));
  }

  @Override
  public void note(Emitter out, Step.Machine moving, int from, int to) {
    if (moving == machine && !change(from, to).equals(NONE)) {
      out.store(due, constant(change(from, to)));
    }
  }

  @Override
  public void follow(Emitter out) {
    if (numbers.size() == 1) {
      return;
    }
    Scalar noted = out.load(due, due.type, due.name);
    out.when(
        out.not(out.equal(noted, constant(NONE))),
        () -> {
          out.store(due, constant(NONE));
          out.branch(
              noted, numbers.keySet().stream().skip(1).map(change -> arm(change, out)).toList());
        });
  }

  private Emitter.Case arm(Change change, Emitter out) {
    return new Emitter.Case(
        List.of(constant(change)),
        Origin.NONE,
        () -> {
          change.off().forEach(device -> PowerControl.call(Kind.TERMINATE, device, out));
          change.on().forEach(device -> PowerControl.call(Kind.INITIALIZE, device, out));
          return List.of();
        });
  }

  /** Transitions with the same hooks share the name of the first. */
  private void plan(int from, int to) {
    if (numbers.putIfAbsent(change(from, to), numbers.size()) == null) {
      String name = machine.states().get(from).name() + "_to_" + machine.states().get(to).name();
      names.add(new Type.Constructor(name, List.of()));
    }
  }

  private Constant constant(Change change) {
    return new Constant(due.type, numbers.get(change));
  }

  private Change change(int from, int to) {
    return new Change(onlyIn(from, to), onlyIn(to, from));
  }

  private List<Device> onlyIn(int state, int other) {
    return onInState.get(state).stream()
        .filter(device -> !onInState.get(other).contains(device))
        .toList();
  }

  private static void forEachTarget(Expr next, Consumer<Integer> action) {
    if (next instanceof Expr.Goto jump) {
      action.accept(jump.state());
    }
    next.parts().forEach(part -> forEachTarget(part, action));
  }
}
