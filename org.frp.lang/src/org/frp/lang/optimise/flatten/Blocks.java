package org.frp.lang.optimise.flatten;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/** Runs the steps of blocks, within one iteration. */
final class Blocks {
  private final PartialEvaluation evaluation;
  private final Emitter out;
  private final Splitting scalars;
  private final BlockMemory memory;
  private final PowerChanges power;
  private final TaskIssues tasks;

  /**
   * The variables that only some states define. Elsewhere nothing reads them, and they are zero.
   */
  private final Set<Variable> devices;

  private final Map<Step.Machine, List<Variable>> defined = new IdentityHashMap<>();

  /** The counters of each state that has run and not yet moved. */
  private final Map<State, Set<Variable>> putOff = new IdentityHashMap<>();

  Blocks(
      Program program,
      PartialEvaluation evaluation,
      Splitting scalars,
      BlockMemory memory,
      PowerChanges power) {
    this.evaluation = evaluation;
    this.scalars = scalars;
    this.memory = memory;
    this.power = power;
    out = evaluation.out;
    tasks = new TaskIssues(evaluation, scalars);
    devices = program.allDevices().stream().map(Device::variable).collect(Collectors.toSet());
  }

  /** {@code active} is of the block that has the step. Only a virtual device needs it. */
  void run(Step step, ActiveStates active) {
    if (step instanceof Step.Define define) {
      evaluation.bind(define.target(), evaluation.evaluate(define.value()), define.origin());
    } else if (step instanceof Step.Issue issue) {
      tasks.run(issue);
    } else if (step instanceof Step.Machine machine && machine.isVirtualDevice()) {
      runVirtual(machine, active.isUsable(machine.device().orElseThrow()));
    } else if (step instanceof Step.Machine machine) {
      inEachState(machine, definedBy(machine), state -> runAndMove(machine, state));
    }
  }

  /** What the steps after it can read of a step. */
  List<Variable> definedBy(Step step) {
    if (step instanceof Step.Define define) {
      return List.of(define.target());
    } else if (step instanceof Step.Issue issue) {
      return issue.results();
    }
    Step.Machine machine = (Step.Machine) step;
    if (!defined.containsKey(machine)) {
      Set<Variable> all = new LinkedHashSet<>(machine.results());
      for (State state : machine.states()) {
        for (Step inner : state.body().steps()) {
          definedBy(inner).stream().filter(devices::contains).forEach(all::add);
        }
      }
      defined.put(machine, List.copyOf(all));
    }
    return defined.get(machine);
  }

  /** Branches on the machine's state. The variables get the values that its arms leave them. */
  void inEachState(Step.Machine machine, List<Variable> variables, IntConsumer arm) {
    Scalar tag = memory.loadState(machine);
    List<List<Scalar>> before = valuesBefore(variables);
    bind(
        variables,
        out.branch(
            tag,
            IntStream.range(0, machine.states().size())
                .mapToObj(
                    i ->
                        new Emitter.Case(
                            List.of(new Constant(tag.type(), i)),
                            machine.states().get(i).origin(),
                            () -> valuesAfter(variables, before, () -> arm.accept(i))))
                .toList()));
  }

  void runAndMove(Step.Machine machine, int index) {
    State state = machine.states().get(index);
    runBody(state);
    move(machine, index, state.next(), target -> power.note(out, machine, index, target));
  }

  /** Arrays are read where they lie, so like counters they are left for {@link #move} to write. */
  void runBody(State state) {
    Block body = state.body();
    state.parameters().forEach(each -> evaluation.values.put(each, memory.load(each, "")));
    memory.recall(body);
    ActiveStates active =
        body.steps().stream().anyMatch(Blocks::isVirtualDevice)
            ? new ActiveStates(body, memory.storage, out)
            : null;
    body.steps().forEach(step -> run(step, active));
    Set<Variable> counters = Counters.of(state, this::isConstant);
    putOff.put(state, counters);
    memory.remember(body, (node, part) -> !ArrayTypes.isArray(part) && !counters.contains(node));
  }

  /**
   * For a state whose transitions wait for other calls. A first guard that is made of several tests
   * is decided now, so that only its outcome is held meanwhile. Returns what is left to do.
   */
  Expr decideFirstGuard(Step.Machine machine, int index) {
    Expr next = machine.states().get(index).next();
    if (!(next instanceof Expr.If first
        && first.condition() instanceof Expr.If
        && first.whenTrue() instanceof Expr.Goto jump)) {
      return next;
    }
    Variable guard = new Variable("to_" + machine.states().get(jump.state()).name(), Type.BOOL);
    evaluation.bind(guard, evaluation.evaluate(first.condition()), Origin.NONE);
    return new Expr.If(new Expr.Read(guard), jump, first.whenFalse());
  }

  /** Takes the transitions of a state that has run. Each ends by telling its target. */
  void move(Step.Machine machine, int index, Expr next, IntConsumer arrived) {
    State state = machine.states().get(index);
    Set<Variable> counters = putOff.remove(state);
    evaluation.remaining =
        () ->
            memory.remember(
                state.body(), (node, part) -> ArrayTypes.isArray(part) || counters.contains(node));
    evaluation.transition =
        jump -> {
          memory.forgetArrays(state.body());
          memory.enter(machine, jump, this::enter);
          memory.virtuals.startedBy(machine, index, jump.state()).forEach(this::enter);
          arrived.accept(jump.state());
        };
    evaluation.evaluate(next);
  }

  private static boolean isVirtualDevice(Step step) {
    return step instanceof Step.Machine machine && machine.isVirtualDevice();
  }

  /** The program's constants are not among the values. */
  private boolean isConstant(Variable variable) {
    return evaluation.values.getOrDefault(variable, List.of()).stream()
        .allMatch(Constant.class::isInstance);
  }

  private void enter(Block block) {
    memory.enter(block, true);
  }

  private void runVirtual(Step.Machine machine, Scalar isOn) {
    List<Variable> variables = definedBy(machine);
    List<List<Scalar>> before = valuesBefore(variables);
    bind(
        variables,
        out.choose(
            isOn,
            () -> valuesAfter(variables, before, () -> runOn(machine)),
            () -> valuesAfter(variables, before, () -> runOff(machine))));
  }

  private void runOn(Step.Machine virtual) {
    if (!memory.virtuals.isPlanned(virtual)) {
      Scalar tag = memory.loadState(virtual);
      out.when(
          out.equal(tag, new Constant(tag.type(), Step.Machine.OFF)),
          () -> memory.enter(virtual, new Expr.Goto(Step.Machine.ON, List.of()), this::enter));
    }
    runAndMove(virtual, Step.Machine.ON);
  }

  private void runOff(Step.Machine virtual) {
    if (!memory.virtuals.isPlanned(virtual)) {
      memory.storeState(virtual, Step.Machine.OFF);
    }
    // That state is empty, unless the program has been given probes or reports.
    runAndMove(virtual, Step.Machine.OFF);
  }

  /** An earlier step may have defined a device, in states other than those that this one does. */
  private List<List<Scalar>> valuesBefore(List<Variable> variables) {
    return variables.stream()
        .map(
            variable ->
                devices.contains(variable) && evaluation.values.containsKey(variable)
                    ? evaluation.values.get(variable)
                    : scalars.zero(variable.type()))
        .toList();
  }

  private List<Scalar> valuesAfter(
      List<Variable> variables, List<List<Scalar>> before, Runnable arm) {
    for (int i = 0; i < variables.size(); i++) {
      evaluation.values.put(variables.get(i), before.get(i));
    }
    arm.run();
    return variables.stream().flatMap(each -> evaluation.values.get(each).stream()).toList();
  }

  private void bind(List<Variable> variables, List<Scalar> values) {
    int at = 0;
    for (Variable variable : variables) {
      int end = at + scalars.of(variable.type()).size();
      evaluation.bind(variable, values.subList(at, end), Origin.NONE);
      at = end;
    }
  }
}
