package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.MachinePlan.Scope;

/** The places of a program's nodes, memories and machines: all that outlives an expression. */
final class Storage {
  private final Layout layout;
  private final List<Variable> nodes = new ArrayList<>();
  private final Map<Variable, SlotRange> places = new IdentityHashMap<>();
  private final Map<Variable, Scope> scopes = new IdentityHashMap<>();
  private final Map<Memory, SlotRange> memories = new IdentityHashMap<>();
  private final List<Memory> remembered = new ArrayList<>();
  private final Set<Variable> computed = new HashSet<>();
  private final Set<Variable> issued = new HashSet<>();
  private final Map<Variable, Revision> revisions = new IdentityHashMap<>();
  private final List<Step.Machine> machines = new ArrayList<>();
  private final Map<Step.Machine, MachinePlan> plans = new IdentityHashMap<>();

  Storage(Program program, Layout layout) {
    this.layout = layout;
    program.inputs().forEach(input -> add(input, Scope.TOP));
    program.allDevices().forEach(device -> add(device.variable(), Scope.TOP));
    program.outputs().forEach(output -> add(output, Scope.TOP));
    program.constants().forEach(constant -> place(constant.target(), Scope.TOP));
    program.claims().modes().forEach(test -> place(test.variable(), Scope.TOP));
    program.claims().active().forEach(test -> place(test.variable(), Scope.TOP));
    add(program.body(), Scope.TOP);
    Map<Variable, List<Memory>> byVariable =
        remembered.stream().collect(Collectors.groupingBy(Memory::variable));
    for (Memory memory : remembered) {
      Variable node = memory.variable();
      if (computed.contains(node)
          && !issued.contains(node)
          && byVariable.get(node).size() == 1
          && node.type().holdsArray()) {
        revisions.put(node, new Revision(place(memory), place(node), layout));
      }
    }
  }

  /** For a computed node that holds an array and has one memory; else null. */
  Revision revision(Variable node) {
    return revisions.get(node);
  }

  List<Variable> nodes() {
    return nodes;
  }

  List<Step.Machine> machines() {
    return machines;
  }

  Map<Variable, SlotRange> places() {
    return places;
  }

  SlotRange place(Variable variable) {
    return known(places.get(variable), variable.name());
  }

  SlotRange place(Memory memory) {
    return memories.get(memory);
  }

  /** The outermost body in which the variable has a value. */
  Scope scope(Variable variable) {
    return known(scopes.get(variable), variable.name());
  }

  MachinePlan plan(Step.Machine machine) {
    return known(plans.get(machine), machine.name());
  }

  private static <T> T known(T found, String name) {
    if (found == null) {
      throw new IllegalArgumentException(name + " is no part of the simulated program");
    }
    return found;
  }

  private void add(Block block, Scope scope) {
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        add(define.target(), scope);
        computed.add(define.target());
      } else if (step instanceof Step.Issue issue) {
        issue.results().forEach(result -> add(result, scope));
        issued.addAll(issue.results());
      } else if (step instanceof Step.Machine machine) {
        add(machine, scope);
      }
    }
    for (Memory memory : block.memories()) {
      remembered.add(memory);
      memories.put(memory, layout.allocate(memory.variable().type()));
    }
  }

  private void add(Step.Machine machine, Scope scope) {
    MachinePlan plan = new MachinePlan(machine, scope, layout);
    if (!machine.isVirtualDevice()) {
      machines.add(machine);
    }
    plans.put(machine, plan);
    machine.results().forEach(result -> add(result, scope));
    for (int i = 0; i < machine.states().size(); i++) {
      State state = machine.states().get(i);
      Scope inner = new Scope(plan, i);
      state.parameters().forEach(parameter -> add(parameter, inner));
      add(state.body(), inner);
    }
  }

  private void add(Variable node, Scope scope) {
    if (!places.containsKey(node)) {
      nodes.add(node);
      place(node, scope);
    }
  }

  private void place(Variable variable, Scope scope) {
    places.put(variable, layout.allocate(variable.type()));
    scopes.put(variable, scope);
  }
}
