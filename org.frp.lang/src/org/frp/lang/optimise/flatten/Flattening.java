package org.frp.lang.optimise.flatten;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Buffer;
import org.frp.lang.scalar.Routine;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Statement;

/**
 * The first pass: inlines functions, splits values into scalars, folds constants, and shares what
 * is computed twice.
 */
public final class Flattening {
  private final Program program;
  private final Functions functions;
  private final CellAllocation storage;
  private final PowerControl power;
  private final List<Buffer> inputs;
  private final List<Buffer> outputs;

  /** Null for a program that starts afresh and runs for ever. */
  private final Handover handover;

  public Flattening(Program program) {
    this(program, null);
  }

  public Flattening(Program program, Handover handover) {
    this.program = program;
    this.handover = handover;
    Splitting scalars = new Splitting();
    storage = new CellAllocation(program, scalars);
    functions = new Functions(program, scalars, storage.root);
    power = new PowerControl(program, storage, handover == null);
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
                blocks(evaluation).enter(program.body(), false);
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
      power.followTransitions(evaluation.out);
      react(evaluation);
      return;
    }
    HandoverSteps steps = handoverSteps(evaluation);
    steps.saveOr(
        program.body(),
        () -> {
          steps.switchDevices(program.devices(), power);
          react(evaluation);
        });
  }

  /** An iteration, once its devices are on. */
  private void react(PartialEvaluation evaluation) {
    Emitter out = evaluation.out;
    Marshalling border = evaluation.border;
    callClient(Kind.INPUT_PORTS, inputs, out);
    inputs.forEach(
        port ->
            evaluation.bind(port.variable, border.read(port, port.variable.type()), Origin.NONE));
    for (Device device : program.devices().stream().filter(Device::isInput).toList()) {
      Variable variable = device.variable();
      evaluation.bind(
          variable,
          out.choose(
              power.isSampled(device, out),
              () ->
                  border.invoke(
                      new External(Kind.INPUT, device),
                      List.of(),
                      List.of(),
                      List.of(),
                      new Variable(device.name() + "_sample", variable.type())),
              () -> functions.scalars.zero(variable.type())),
          Origin.NONE);
    }
    Map<Device, Scalar> written = new LinkedHashMap<>();
    program.devices().stream()
        .filter(device -> !device.isInput())
        .forEach(device -> written.put(device, power.isOn(device, out)));
    blocks(evaluation).runTop(program.body());
    for (Device device : written.keySet()) {
      Variable variable = device.variable();
      out.when(
          written.get(device),
          () ->
              border.invoke(
                  new External(Kind.OUTPUT, device),
                  List.of(variable.type()),
                  List.of(evaluation.values.get(variable)),
                  List.of(),
                  null));
    }
    outputs.forEach(
        port -> border.write(port, port.variable.type(), evaluation.values.get(port.variable)));
    callClient(Kind.OUTPUT_PORTS, outputs, out);
    if (!program.resources().isEmpty()) {
      out.add(new Statement.Invoke(new External(Kind.SLICE, null), List.of(), List.of(), null));
    }
  }

  private void callClient(Kind kind, List<Buffer> ports, Emitter out) {
    if (program.devices().isEmpty() || !ports.isEmpty()) {
      out.add(new Statement.Invoke(new External(kind, null), List.of(), ports, null));
    }
  }

  private Blocks blocks(PartialEvaluation evaluation) {
    return new Blocks(program, evaluation, functions.scalars, storage, power);
  }

  private HandoverSteps handoverSteps(PartialEvaluation evaluation) {
    return new HandoverSteps(handover, evaluation, blocks(evaluation), storage);
  }

  private Routine routine(String name, Consumer<PartialEvaluation> body) {
    PartialEvaluation evaluation = new PartialEvaluation(functions);
    body.accept(evaluation);
    return evaluation.out.finish(new Routine(name), Origin.NONE, List.of());
  }
}
