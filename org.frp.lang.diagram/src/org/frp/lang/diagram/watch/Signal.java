package org.frp.lang.diagram.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;

/**
 * Something that has a value in each iteration.
 *
 * @param input its column among the inputs, or -1
 */
public record Signal(String name, Role role, Type type, int input) {
  /** What it is to the program. */
  public enum Role {
    INPUT,
    TASK,
    STATE,
    OUTPUT,
    VIRTUAL,
    POWER,
    MODE,
    NODE
  }

  /** The place of the first signal of that name, or -1. */
  public static int indexOf(List<Signal> signals, String name) {
    return IntStream.range(0, signals.size())
        .filter(i -> signals.get(i).name().equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** A signal with the way to its value, which is null where it has none. */
  record Probe(Signal signal, BiFunction<Simulator, Value[], Value> reading) {}

  /**
   * Inputs and tasks' scripts, then outputs, states, power, modes and virtual devices, then the
   * other nodes, outermost first.
   */
  static List<Probe> probes(Simulator simulator, List<InputColumn> inputs) {
    List<Probe> probes = new ArrayList<>();
    Set<Variable> ports = new HashSet<>();
    for (int i = 0; i < inputs.size(); i++) {
      int column = i;
      InputColumn input = inputs.get(i);
      if (input instanceof InputColumn.Port port) {
        ports.add(port.variable());
        probes.add(node(new Signal(port.name(), Role.INPUT, port.type(), i), port.variable()));
      } else {
        probes.add(
            new Probe(
                new Signal(input.name(), Role.TASK, input.type(), i),
                (running, row) -> row[column]));
      }
    }
    List<Variable> outputs = Ports.outputs(simulator.program());
    for (OutputColumn output : OutputColumn.of(simulator.program(), true)) {
      Role role =
          output instanceof OutputColumn.ActiveState
              ? Role.STATE
              : output instanceof OutputColumn.DeviceMode ? Role.MODE : Role.POWER;
      if (output instanceof OutputColumn.Port port) {
        ports.add(port.variable());
        role = outputs.contains(port.variable()) ? Role.OUTPUT : Role.VIRTUAL;
      }
      probes.add(
          new Probe(
              new Signal(output.name(), role, output.type(), -1),
              (running, row) -> output.read(running)));
    }
    simulator.nodes().stream()
        .filter(node -> !ports.contains(node))
        .sorted(Comparator.comparing(node -> node.qualifiedName().split("\\.").length))
        .forEach(
            node ->
                probes.add(
                    node(new Signal(node.qualifiedName(), Role.NODE, node.type(), -1), node)));
    return probes;
  }

  private static Probe node(Signal signal, Variable node) {
    return new Probe(signal, (running, row) -> running.value(node).orElse(null));
  }
}
