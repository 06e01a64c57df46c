package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Buffer;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Statement;

/**
 * Emits one iteration, as a list of phases in the order of the C interface. The machine that
 * switches the devices takes its neighbours into the {@link StatePaths} of its states.
 */
final class Iteration {
  /** In operations: a call, and the use of its result or the making of its argument. */
  private static final int CALL = 2;

  final ActiveStates active;
  private final Program program;
  private final PartialEvaluation evaluation;
  private final Emitter out;
  private final Splitting scalars;
  private final BlockMemory memory;
  private final PowerControl power;
  private final Blocks blocks;
  private final List<Phase> phases = new ArrayList<>();

  Iteration(
      Program program,
      PartialEvaluation evaluation,
      Splitting scalars,
      BlockMemory memory,
      PowerControl power) {
    this.program = program;
    this.evaluation = evaluation;
    this.scalars = scalars;
    this.memory = memory;
    this.power = power;
    out = evaluation.out;
    blocks = new Blocks(program, evaluation, scalars, memory, power.changes);
    active = new ActiveStates(program.body(), memory.storage, out);
  }

  /** With {@code earlyHooks}, it may end in the hooks of the next iteration. */
  void emit(List<Buffer> inputs, List<Buffer> outputs, boolean earlyHooks) {
    Block top = program.body();
    ActiveStates probe = ActiveStates.probe(top, memory.storage);
    Step.Machine lead =
        power
            .plan()
            .map(PlannedChanges::machine)
            .or(() -> probe.firstSwitching(program.allDevices()))
            .or(() -> probe.firstSampling(program.devices()))
            .orElse(null);
    List<Variable> ofStates = lead == null ? List.of() : lead.results();
    addInputs(inputs);
    int at = addSteps(lead, ofStates);
    addOutputs(outputs, ofStates);
    if (lead == null) {
      power.changes.follow(out, active, memory);
      emit(0, phases.size());
      return;
    }
    Optional<PlannedChanges> plan =
        power.plan().filter(each -> earlyHooks && each.fitsOnTransitions());
    boolean mayCallHooks = plan.isPresent() && mayMoveAfterOutputs(lead);
    StatePaths paths = new StatePaths(phases, at, lead, probe, mayCallHooks);
    if (!paths.callHooks) {
      power.changes.follow(out, active, memory);
    }
    emit(0, paths.from);
    blocks.inEachState(
        lead,
        phases.subList(paths.from, paths.to).stream()
            .flatMap(phase -> phase.defined().stream())
            .distinct()
            .toList(),
        state -> active.inState(lead, state, () -> emitPath(paths, at, lead, state)));
    memory.recall(top);
    emit(paths.to, phases.size());
  }

  /** An array in a port is read where it lies, which the client may change once it has control. */
  private boolean mayMoveAfterOutputs(Step.Machine lead) {
    return !new Effects().ofTransitions(lead)
        && program.inputs().stream().allMatch(port -> sizeOf(port) < CopySizes.LARGE);
  }

  private Void emitPath(StatePaths paths, int at, Step.Machine lead, int state) {
    emit(paths.from, at);
    if (paths.callHooks) {
      blocks.runBody(lead.states().get(state));
      Expr next = blocks.decideFirstGuard(lead, state);
      emit(at + 1, paths.to);
      blocks.move(
          lead, state, next, target -> power.plan().orElseThrow().callAtOnce(out, state, target));
    } else {
      blocks.runAndMove(lead, state);
      emit(at + 1, paths.to);
    }
    return null;
  }

  private void emit(int from, int to) {
    phases.subList(from, to).forEach(phase -> phase.emit().run());
  }

  private void addInputs(List<Buffer> ports) {
    List<Variable> variables = program.inputs();
    int size = variables.stream().mapToInt(port -> 1 + sizeOf(port)).sum();
    if (hasCall(ports)) {
      phases.add(Phase.always(1 + size, List.of(), () -> call(Kind.INPUT_PORTS, ports)));
    }
    for (Device device : program.devices()) {
      if (device.isInput()) {
        phases.add(
            new Phase(
                CALL - 1 + sizeOf(device.variable()),
                states -> states.isSampled(device),
                List.of(device.variable()),
                () -> sample(device)));
      }
    }
    // After the samples, so that no register holds a port across their calls.
    phases.add(Phase.always(sizeOfMoves(variables, variables), variables, () -> readPorts(ports)));
  }

  /** Returns the phase of the lead machine. */
  private int addSteps(Step.Machine lead, List<Variable> ofStates) {
    Block top = program.body();
    int at = -1;
    phases.add(Phase.always(0, List.of(), () -> memory.recall(top)));
    for (Step step : top.steps()) {
      at = step == lead ? phases.size() : at;
      phases.add(
          new Phase(
              lead == null ? 0 : CopySizes.of(step),
              conditionOf(step),
              blocks.definedBy(step),
              () -> blocks.run(step, active)));
    }
    List<Variable> kept = top.memories().stream().map(each -> each.variable()).toList();
    phases.add(Phase.always(sizeOfMoves(kept, ofStates), List.of(), this::remember));
    return at;
  }

  private static Function<ActiveStates, Scalar> conditionOf(Step step) {
    return states ->
        step instanceof Step.Machine machine && machine.isVirtualDevice()
            ? states.isUsable(machine.device().orElseThrow())
            : Scalar.Constant.TRUE;
  }

  private void addOutputs(List<Buffer> ports, List<Variable> ofStates) {
    for (Device device : program.devices()) {
      if (!device.isInput()) {
        phases.add(
            new Phase(
                CALL - 1 + sizeOf(device.variable()),
                states -> states.isUsable(device),
                List.of(),
                () -> out.when(active.isUsable(device), () -> drive(device))));
      }
    }
    if (hasCall(ports)) {
      int size = 1 + ports.size() + sizeOfMoves(program.outputs(), ofStates);
      phases.add(Phase.always(size, List.of(), () -> writePorts(ports)));
    }
    if (!program.resources().isEmpty()) {
      phases.add(Phase.always(1, List.of(), () -> call(Kind.SLICE, List.of())));
    }
  }

  private boolean hasCall(List<Buffer> ports) {
    return program.devices().isEmpty() || !ports.isEmpty();
  }

  /** Of loads or stores. A number that a state defines or uses itself is moved there anyway. */
  private int sizeOfMoves(List<Variable> variables, List<Variable> ofStates) {
    Set<Variable> written = new HashSet<>(ofStates);
    return variables.stream()
        .mapToInt(each -> written.contains(each) ? Math.max(0, sizeOf(each) - 1) : sizeOf(each))
        .sum();
  }

  private int sizeOf(Variable variable) {
    return CopySizes.of(variable.type(), scalars);
  }

  private void readPorts(List<Buffer> ports) {
    for (Buffer port : ports) {
      Variable variable = port.variable;
      evaluation.bind(variable, evaluation.border.read(port, variable.type()), Origin.NONE);
    }
  }

  private void sample(Device device) {
    Variable variable = device.variable();
    evaluation.bind(
        variable,
        out.choose(
            active.isSampled(device),
            () ->
                evaluation.border.invoke(
                    new External(Kind.INPUT, device),
                    List.of(),
                    List.of(),
                    List.of(),
                    new Variable(device.name() + "_sample", variable.type())),
            () -> scalars.zero(variable.type())),
        Origin.NONE);
  }

  /** Arrays are read where they lie, so they are written last. */
  private void remember() {
    memory.remember(program.body(), (node, part) -> !ArrayTypes.isArray(part));
    memory.remember(program.body(), (node, part) -> ArrayTypes.isArray(part));
  }

  private void drive(Device device) {
    Variable variable = device.variable();
    evaluation.border.invoke(
        new External(Kind.OUTPUT, device),
        List.of(variable.type()),
        List.of(evaluation.values.get(variable)),
        List.of(),
        null);
  }

  private void writePorts(List<Buffer> ports) {
    for (Buffer port : ports) {
      evaluation.border.write(port, port.variable.type(), evaluation.values.get(port.variable));
    }
    call(Kind.OUTPUT_PORTS, ports);
  }

  private void call(Kind kind, List<Buffer> ports) {
    out.add(new Statement.Invoke(new External(kind, null), List.of(), ports, null));
  }
}
