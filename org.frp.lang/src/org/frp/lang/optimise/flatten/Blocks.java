package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Undefined;
import org.frp.lang.scalar.Statement;

/** Enters and runs blocks, within one routine. */
final class Blocks {
  /** What a task's poll returns. */
  private static final List<String> POLL_RESULTS = List.of("NotStarted", "Pending", "Ready");

  private final PartialEvaluation evaluation;
  private final Emitter out;
  private final Splitting scalars;
  private final CellAllocation storage;
  private final PowerControl power;
  private final List<Variable> outputDevices;

  Blocks(
      Program program,
      PartialEvaluation evaluation,
      Splitting scalars,
      CellAllocation storage,
      PowerControl power) {
    this.evaluation = evaluation;
    this.scalars = scalars;
    this.storage = storage;
    this.power = power;
    out = evaluation.out;
    outputDevices =
        program.devices().stream()
            .filter(device -> !device.isInput())
            .map(Device::variable)
            .toList();
  }

  /** Sets a block's memory. At the very start there are no tasks to abandon. */
  void enter(Block block, boolean abandons) {
    block
        .memories()
        .forEach(memory -> store(memory.variable(), evaluation.evaluate(memory.initial())));
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        enter(machine, machine.initial(), body -> enter(body, abandons));
      } else if (step instanceof Step.Issue issue && abandons) {
        abandon(issue);
      }
    }
  }

  void abandon(Step.Issue issue) {
    out.add(
        new Statement.Invoke(new External(Kind.ABANDON, issue.slot()), List.of(), List.of(), null));
  }

  /** Sets the machine's state and its parameters, and leaves its body to {@code enterBody}. */
  void enter(Step.Machine machine, Expr.Goto jump, Consumer<Block> enterBody) {
    State state = machine.states().get(jump.state());
    List<List<Scalar>> arguments = evaluation.evaluateAll(jump.arguments());
    Cell tag = storage.tagOf(machine);
    out.store(tag, new Constant(tag.type, jump.state()));
    // The state may be the current one, whose other transitions still read its parameters.
    Map<Variable, List<Scalar>> shadowed = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = state.parameters().get(i);
      shadowed.put(parameter, evaluation.values.put(parameter, arguments.get(i)));
      store(parameter, arguments.get(i));
    }
    enterBody.accept(state.body());
    evaluation.values.putAll(shadowed);
  }

  void runTop(Block block) {
    run(block);
    remember(block, true, evaluation.values::get);
  }

  /**
   * Last values are read into locals first, so the memory may be written as soon as the steps are
   * done. Arrays are left to the caller: they are read where they lie, so they are written last.
   */
  private void run(Block block) {
    block
        .memories()
        .forEach(
            memory -> evaluation.lasts.put(memory.variable(), load(memory.variable(), "_last")));
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        evaluation.bind(define.target(), evaluation.evaluate(define.value()), define.origin());
      } else if (step instanceof Step.Machine machine) {
        run(machine);
      } else {
        run((Step.Issue) step);
      }
    }
    remember(block, false, evaluation.values::get);
  }

  /** Writes either the arrays or the scalars of a block's memory, where they have changed. */
  private void remember(Block block, boolean arrays, Function<Variable, List<Scalar>> values) {
    for (Memory memory : block.memories()) {
      List<Scalar> value = values.apply(memory.variable());
      List<Scalar> present = evaluation.lasts.get(memory.variable());
      for (int i = 0; i < value.size(); i++) {
        if (ArrayTypes.isArray(value.get(i)) == arrays && present.get(i) != value.get(i)) {
          out.store(storage.cellsOf(memory.variable()).get(i), value.get(i));
        }
      }
    }
  }

  private List<Scalar> undefined(Variable variable) {
    return scalars.of(variable.type()).stream()
        .<Scalar>map(part -> new Undefined(part.type()))
        .toList();
  }

  private void run(Step.Machine machine) {
    List<Variable> results = new ArrayList<>(machine.results());
    outputDevices.stream().filter(device -> defines(machine, device)).forEach(results::add);
    Cell tag = storage.tagOf(machine);
    List<Scalar> values =
        out.branch(
            out.load(tag, tag.type, tag.name),
            IntStream.range(0, machine.states().size())
                .mapToObj(
                    i ->
                        new Emitter.Case(
                            List.of(new Constant(tag.type, i)),
                            machine.states().get(i).origin(),
                            () -> run(machine, i, results)))
                .toList());
    int at = 0;
    for (Variable result : results) {
      int end = at + scalars.of(result.type()).size();
      evaluation.bind(result, values.subList(at, end), Origin.NONE);
      at = end;
    }
  }

  private List<Scalar> run(Step.Machine machine, int index, List<Variable> results) {
    State state = machine.states().get(index);
    results.forEach(result -> evaluation.values.put(result, scalars.zero(result.type())));
    state.parameters().forEach(parameter -> evaluation.values.put(parameter, load(parameter, "")));
    run(state.body());
    evaluation.remaining = () -> remember(state.body(), true, evaluation.values::get);
    evaluation.transition =
        jump -> {
          remember(state.body(), true, this::undefined);
          enter(machine, jump, body -> enter(body, true));
          power.noteTransition(out, machine, index, jump.state());
        };
    evaluation.evaluate(state.next());
    return results.stream().flatMap(result -> evaluation.values.get(result).stream()).toList();
  }

  private static boolean defines(Step step, Variable device) {
    return step instanceof Step.Define define && define.target() == device
        || step instanceof Step.Issue issue && issue.results().contains(device)
        || step instanceof Step.Machine machine
            && machine.states().stream()
                .flatMap(state -> state.body().steps().stream())
                .anyMatch(inner -> defines(inner, device));
  }

  private void run(Step.Issue issue) {
    ResourceType.Task task = issue.slot().task();
    List<Lvalue.Buffer> buffers =
        task.results().stream()
            .map(result -> evaluation.border.declare(new Variable(result.name(), result.type())))
            .toList();
    Scalar status =
        evaluation
            .border
            .invoke(
                new External(Kind.POLL, issue.slot()),
                List.of(),
                List.of(),
                buffers,
                new Variable(task.name() + "_status", Type.INT))
            .get(0);
    for (int i = 0; i < buffers.size(); i++) {
      Variable result = issue.results().get(i);
      evaluation.bind(
          result, future(status, (Type.Data) result.type(), buffers.get(i)), issue.origin());
    }
    out.when(
        out.not(out.equal(status, new Constant(Type.INT, POLL_RESULTS.indexOf("Pending")))),
        () ->
            out.when(
                evaluation.scalar(issue.trigger()),
                () ->
                    evaluation.border.invoke(
                        new External(Kind.ISSUE, issue.slot()),
                        task.parameters().stream().map(Type.Field::type).toList(),
                        evaluation.evaluateAll(issue.arguments()),
                        List.of(),
                        null)));
  }

  private List<Scalar> future(Scalar status, Type.Data type, Lvalue.Buffer result) {
    return out.branch(
        status,
        POLL_RESULTS.stream()
            .map(
                name ->
                    new Emitter.Case(
                        List.of(new Constant(Type.INT, POLL_RESULTS.indexOf(name))),
                        Origin.NONE,
                        () ->
                            scalars.construct(
                                type,
                                type.indexOf(name),
                                name.equals("Ready")
                                    ? List.of(
                                        evaluation.border.read(result, result.variable.type()))
                                    : List.of())))
            .toList());
  }

  List<Scalar> load(Variable variable, String suffix) {
    return storage.cellsOf(variable).stream()
        .<Scalar>map(cell -> out.load(cell, cell.type, cell.name + suffix))
        .toList();
  }

  void store(Variable variable, List<Scalar> value) {
    for (int i = 0; i < value.size(); i++) {
      out.store(storage.cellsOf(variable).get(i), value.get(i));
    }
  }
}
