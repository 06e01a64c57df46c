package org.frp.lang.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Ports;

/** Adds the states of a switch module to its block, after the nodes outside them. */
final class Machines {
  private final Frame frame;
  private final SourceFile module;
  private final List<Frame> states = new ArrayList<>();
  private final List<Expr> switches = new ArrayList<>();

  Machines(Frame frame) {
    this.frame = frame;
    module = frame.body.file();
  }

  /**
   * Adds the machine.
   *
   * @param first the index of the first step of the nodes outside the states
   * @param starts their definitions, each by the index of its first step
   */
  void add(int first, NavigableMap<Integer, Definition> starts) {
    module.getStates().forEach(state -> frame.blaming(state, () -> lower(state)));
    List<Variable> results =
        Ports.results(module).stream()
            .filter(port -> frame.body.binderOf(port) == null)
            .map(frame::variable)
            .collect(Collectors.toCollection(ArrayList::new));
    List<Variable> devices = Ports.outputDevices(module).stream().map(frame::variable).toList();
    Set<Variable> defined = new HashSet<>(results);
    states.forEach(
        state -> devices.stream().filter(state.block.defined()::contains).forEach(defined::add));
    for (Variable moved : moveIntoStates(first, starts, defined)) {
      defined.add(moved);
      if (!devices.contains(moved)) {
        results.add(moved);
      }
    }
    needs().forEach(frame.block::read);
    InitialState initial = module.getInitialStates().get(0);
    frame.blaming(initial, () -> frame.block.add(machine(initial, List.copyOf(results)), defined));
  }

  private void lower(StateDefinition state) {
    Frame inner = new Frame(frame, state);
    Declarations.declare(inner);
    Steps.add(inner);
    switches.add(inner.expressions().lowerSwitch(state.getSwitches().get(0)));
    states.add(inner);
  }

  private List<Variable> needs() {
    return states.stream().flatMap(state -> state.block.needs().stream()).toList();
  }

  /**
   * A machine is one step. So a node that reads what the states define, and that they read in turn,
   * is computed within each of them. Its memory stays outside.
   */
  private List<Variable> moveIntoStates(
      int first, NavigableMap<Integer, Definition> starts, Set<Variable> defined) {
    List<Integer> between = frame.block.between(first, defined, needs());
    for (int index : between) {
      if (!(frame.block.step(index) instanceof Step.Define)) {
        throw new LoweringError(
            starts.floorEntry(index).getValue(),
            Codes.CYCLE,
            "cycle: this needs what the states define, and they need it, which a task or a switch module outside the states cannot do; read one of the two with @last");
      }
      states.forEach(
          state ->
              frame.blaming(
                  starts.floorEntry(index).getValue(), frame.expansion.definitions.budget::grow));
    }
    return frame.block.move(between, states.stream().map(state -> state.block).toList());
  }

  private Step.Machine machine(InitialState initial, List<Variable> results) {
    List<State> built = IntStream.range(0, states.size()).mapToObj(this::build).toList();
    int first = module.getStates().indexOf(initial.getState());
    List<Expr> arguments =
        frame
            .expressions()
            .lowerAll(
                initial.getArguments(),
                built.get(first).parameters().stream().map(Variable::type).toList());

    return new Step.Machine(
        frame.machineName(), built, new Expr.Goto(first, arguments), results, frame.origin(module));
  }

  private State build(int index) {
    Frame inner = states.get(index);
    StateDefinition state = inner.body.state();
    return new State(
        state.getName(),
        state.getParameters().stream().map(inner::variable).toList(),
        inner.block.build(),
        switches.get(index),
        inner.origin(state));
  }
}
