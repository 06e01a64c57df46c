package org.frp.lang.tests.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** Every run of a {@link SmallProgram}, breadth first, in the simulator. */
final class ExhaustiveSearch {
  private final Simulator simulator;
  private final Step.Machine machine;

  /** By the title of a subject: the first iteration in which a run shows it. */
  private final Map<String, Integer> earliest = new HashMap<>();

  /** The offsets of the transitions that some run takes. */
  private final Set<Integer> taken = new HashSet<>();

  ExhaustiveSearch(Program program) {
    simulator = new Simulator(program);
    machine = simulator.machines().get(0);
    Set<List<Object>> seen = new HashSet<>();
    List<Simulator.Snapshot> frontier = List.of(simulator.snapshot());
    for (int depth = 1; !frontier.isEmpty(); depth++) {
      List<Simulator.Snapshot> next = new ArrayList<>();
      for (Simulator.Snapshot from : frontier) {
        for (int inputs = 0; inputs < 4; inputs++) {
          if (step(from, inputs, depth) && seen.add(memory())) {
            next.add(simulator.snapshot());
          }
        }
      }
      frontier = next;
    }
  }

  Optional<Integer> earliest(String title) {
    return Optional.ofNullable(earliest.get(title));
  }

  boolean takes(int offset) {
    return taken.contains(offset);
  }

  /** False if the iteration breaks an assumption. */
  private boolean step(Simulator.Snapshot from, int inputs, int depth) {
    simulator.restore(from);
    simulator.set(simulator.program().inputs().get(0), Value.of(inputs % 2 == 1));
    simulator.set(simulator.program().inputs().get(1), Value.of(inputs > 1));
    simulator.step();
    if (simulator.brokenClaims().stream()
        .anyMatch(claim -> claim.kind() == Claim.Kind.ASSUMPTION)) {
      return false;
    }
    simulator
        .brokenClaims()
        .forEach(claim -> earliest.putIfAbsent("always " + claim.name(), depth));
    for (Variable node : simulator.nodes()) {
      if (simulator.value(node).equals(Optional.of(Value.TRUE))) {
        earliest.putIfAbsent("reachable " + node.qualifiedName(), depth);
      }
    }
    earliest.putIfAbsent(
        "state " + simulator.activeState(machine).orElseThrow().name() + " can be entered", depth);
    simulator.nextState(machine).ifPresent(state -> taken.add(simulator.choice(machine)));
    return true;
  }

  /** All that the next iteration can depend on. */
  private List<Object> memory() {
    List<Object> memory = new ArrayList<>();
    simulator.nodes().stream()
        .filter(node -> List.of("n", "f", "k", "count").contains(node.name()))
        .forEach(node -> memory.add(simulator.value(node)));
    memory.add(simulator.nextState(machine).map(state -> state.name()));
    return memory;
  }
}
