package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue.Cell;

/** Gives each last value, state parameter and machine its cells. */
final class CellAllocation {
  /** States that lie deeper share no memory, as every use of a cell spells out its whole path. */
  private static final int DEEPEST_OVERLAY = 8;

  private static final int LONGEST_PATH = 60;

  final Area root = new Area("");
  private final Splitting scalars;
  private final Map<Variable, List<Cell>> cells = new HashMap<>();
  private final Map<Step.Machine, Cell> tags = new IdentityHashMap<>();
  private final String module;

  CellAllocation(Program program, Splitting scalars) {
    this.scalars = scalars;
    module = program.name();
    allocate(program.body(), root, "", 0);
  }

  /** Of a memory's variable, or of a state's parameter. */
  List<Cell> cellsOf(Variable variable) {
    return cells.get(variable);
  }

  Cell tagOf(Step.Machine machine) {
    return tags.get(machine);
  }

  private void allocate(Block block, Area area, String owner, int depth) {
    block.memories().forEach(memory -> allocate(memory.variable(), area, owner));
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        String path = machine.name().equals(module) ? "" : machine.name() + ".";
        Type type =
            new Type.Data(
                shortened(path) + "state",
                List.of(),
                machine.states().stream()
                    .map(state -> new Type.Constructor(state.name(), List.of()))
                    .toList());
        tags.put(machine, area.add(relative(path, owner) + "state", type));
        Area.Overlay overlay =
            new Area.Overlay(relative(path, owner) + "states", new ArrayList<>());
        area.overlays.add(overlay);
        for (State state : machine.states()) {
          Area inner = area;
          if (depth < DEEPEST_OVERLAY) {
            inner = new Area(state.name());
            overlay.states().add(inner);
          }
          String own = path + state.name() + ".";
          for (Variable parameter : state.parameters()) {
            allocate(parameter, inner, own);
          }
          allocate(state.body(), inner, own, depth + 1);
        }
      }
    }
  }

  /** An array is read where it lies, also after a transition, so no other state may overlay it. */
  private void allocate(Variable variable, Area area, String owner) {
    String name = relative(Naming.ofMemory(variable), owner);
    cells.put(
        variable,
        scalars.of(variable.type()).stream()
            .map(
                part ->
                    part.type() instanceof Type.Array
                        ? root.add(Naming.ofMemory(variable) + part.suffix(), part.type())
                        : area.add(name + part.suffix(), part.type()))
            .toList());
  }

  /** The number keeps the name of each machine's type apart. */
  private String shortened(String path) {
    return path.length() <= LONGEST_PATH
        ? path
        : tags.size() + "." + path.substring(path.lastIndexOf('.', path.length() - 2) + 1);
  }

  private static String relative(String path, String owner) {
    return path.startsWith(owner) ? path.substring(owner.length()) : path;
  }
}
