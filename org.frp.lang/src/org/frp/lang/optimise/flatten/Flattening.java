package org.frp.lang.optimise.flatten;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.scalar.Lvalue.Buffer;
import org.frp.lang.scalar.PowerChange;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.ScalarProgram;

/**
 * The first pass: inlines functions, splits values into scalars, folds constants, and shares what
 * is computed twice.
 */
public final class Flattening {
  private final Program program;
  private final Functions functions;
  private final CellAllocation storage;
  private final PowerControl power;
  private final VirtualStarts virtuals = new VirtualStarts();
  private final boolean earlyHooks;
  private final List<Buffer> inputs;
  private final List<Buffer> outputs;

  /** Null for a program that starts afresh and runs for ever. */
  private final Handover handover;

  /** With {@code earlyHooks}, an iteration may end in a {@link PowerChange}. */
  public Flattening(Program program, boolean earlyHooks) {
    this(program, null, earlyHooks);
  }

  public Flattening(Program program, Handover handover) {
    this(program, handover, false);
  }

  private Flattening(Program program, Handover handover, boolean earlyHooks) {
    this.earlyHooks = earlyHooks;
    this.program = program;
    this.handover = handover;
    Splitting scalars = new Splitting();
    storage = new CellAllocation(program, scalars);
    functions = new Functions(program, scalars, storage.root);
    if (handover == null) {
      virtuals.plan(program.body(), storage, new Effects());
    }
    power = new PowerControl(program, storage, virtuals, handover == null);
    inputs = program.inputs().stream().map(port -> new Buffer(port, true)).toList();
    outputs = program.outputs().stream().map(port -> new Buffer(port, true)).toList();
  }

  public ScalarProgram run() {
    Routine start =
        routine(
            "start",
            evaluation -> {
              program.constants().forEach(constant -> functions.define(constant, evaluation));
              if (handover == null) {
                memory(evaluation).enter(program.body(), false);
              } else {
                handoverSteps(evaluation).resume(program.body());
              }
            });
    Routine powerUp = routine("power_up", this::powerUp);
    Routine iterate = routine("iterate", this::iterate);
    return new ScalarProgram(
        functions.routines(),
        start,
        powerUp,
        iterate,
        storage.root,
        Stream.concat(inputs.stream(), outputs.stream()).toList(),
        functions.assumed);
  }

  private void powerUp(PartialEvaluation evaluation) {
    if (handover == null) {
      power.powerUp(evaluation.out);
    }
  }

  private void iterate(PartialEvaluation evaluation) {
    if (handover == null) {
      iteration(evaluation).emit(inputs, outputs, earlyHooks);
      return;
    }
    HandoverSteps steps = handoverSteps(evaluation);
    steps.saveOr(
        program.body(),
        () -> {
          Iteration iteration = iteration(evaluation);
          steps.switchDevices(program.devices(), iteration.active);
          iteration.emit(inputs, outputs, false);
        });
  }

  private Iteration iteration(PartialEvaluation evaluation) {
    return new Iteration(program, evaluation, functions.scalars, memory(evaluation), power);
  }

  private BlockMemory memory(PartialEvaluation evaluation) {
    return new BlockMemory(evaluation, storage, virtuals);
  }

  private HandoverSteps handoverSteps(PartialEvaluation evaluation) {
    return new HandoverSteps(handover, evaluation, memory(evaluation));
  }

  private Routine routine(String name, Consumer<PartialEvaluation> body) {
    PartialEvaluation evaluation = new PartialEvaluation(functions);
    body.accept(evaluation);
    return evaluation.out.finish(new Routine(name), Origin.NONE, List.of());
  }
}
