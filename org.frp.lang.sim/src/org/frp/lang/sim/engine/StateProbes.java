package org.frp.lang.sim.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;

/**
 * Adds outputs that tell which states are active, since generated C keeps its states as it likes.
 * Every watched state has a number from 1, and there is a probe for each machine that can be active
 * at once. A spare probe is 0.
 */
final class StateProbes {
  private final Map<Step.Machine, Integer> columnOfMachine = new IdentityHashMap<>();
  private final List<OutputColumn> columns;
  private final List<Sighting> sightings = new ArrayList<>();
  private final Program program;
  private final VirtualProbes virtualProbes;
  private int variables;

  private record Sighting(int column, Value cell) {}

  private record Probed(Block block, List<Variable> probes) {}

  StateProbes(Program original, List<OutputColumn> columns, NumberSizes chip) {
    this.columns = columns;
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i) instanceof OutputColumn.ActiveState state) {
        columnOfMachine.put(state.machine(), i);
      }
    }
    virtualProbes = new VirtualProbes(original, columns);
    Probed body = probe(original.body());
    if (original.outputs().isEmpty() && body.probes().isEmpty()) {
      // The client learns from the call of Output that an iteration is over.
      Variable spare = newProbe();
      body = new Probed(append(body.block(), List.of(define(spare, number(0)))), List.of(spare));
    }
    program =
        new Program(
            original.name(),
            original.inputs(),
            concat(original.outputs(), body.probes()),
            concat(original.devices(), virtualProbes.devices()),
            original.resources(),
            original.tasks(),
            original.constants(),
            virtualProbes.addTo(body.block()),
            original.origin(),
            chip,
            original.periodMillis(),
            original.claims());
  }

  /** The program with the probes after its own outputs. */
  Program program() {
    return program;
  }

  VirtualProbes virtualProbes() {
    return virtualProbes;
  }

  /** Fills in the cell that a probe's value stands for. */
  void record(Value probe, Value[] row) {
    int number = (int) ((Value.Int) probe).value();
    if (number > 0) {
      row[sightings.get(number - 1).column()] = sightings.get(number - 1).cell();
    }
  }

  private Probed probe(Block block) {
    List<Step> steps = new ArrayList<>();
    List<Variable> probes = new ArrayList<>();
    for (Step step : block.steps()) {
      boolean watched = step instanceof Step.Machine machine && isWatched(machine);
      steps.add(watched ? probe((Step.Machine) step, probes) : step);
    }
    return new Probed(block.withSteps(steps), probes);
  }

  /** A virtual device has no column of states, but a switch module within it has. */
  private boolean isWatched(Step.Machine machine) {
    return columnOfMachine.containsKey(machine)
        || machine.isVirtualDevice()
            && machine.states().get(Step.Machine.ON).body().steps().stream()
                .anyMatch(step -> step instanceof Step.Machine inner && isWatched(inner));
  }

  private Step.Machine probe(Step.Machine machine, List<Variable> outerProbes) {
    List<Probed> bodies = machine.states().stream().map(state -> probe(state.body())).toList();
    int inner = bodies.stream().mapToInt(body -> body.probes().size()).max().orElse(0);
    List<Variable> probes = Stream.generate(this::newProbe).limit(1 + inner).toList();

    List<State> states = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      List<Step> defines =
          new ArrayList<>(List.of(define(probes.get(0), number(sight(machine, i)))));
      List<Variable> below = bodies.get(i).probes();
      for (int j = 0; j < inner; j++) {
        Expr value = j < below.size() ? new Expr.Read(below.get(j)) : number(0);
        defines.add(define(probes.get(1 + j), value));
      }
      State state = machine.states().get(i);
      Block body = append(bodies.get(i).block(), defines);
      states.add(new State(state.name(), state.parameters(), body, state.next(), state.origin()));
    }
    outerProbes.addAll(probes);
    List<Variable> results = concat(machine.results(), probes);
    return machine.with(states, results);
  }

  /** The number by which a probe tells of a state. */
  private int sight(Step.Machine machine, int state) {
    Integer column = columnOfMachine.get(machine);
    if (column == null) {
      return 0;
    }
    sightings.add(
        new Sighting(column, ((OutputColumn.ActiveState) columns.get(column)).cell(state)));
    return sightings.size();
  }

  private Variable newProbe() {
    return new Variable("probe" + variables++, Type.INT);
  }

  private static Step define(Variable probe, Expr value) {
    return new Step.Define(probe, value, Origin.NONE);
  }

  private static Expr number(int value) {
    return new Expr.IntLiteral(value, Type.INT);
  }

  private static Block append(Block block, List<Step> more) {
    return block.withSteps(concat(block.steps(), more));
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
