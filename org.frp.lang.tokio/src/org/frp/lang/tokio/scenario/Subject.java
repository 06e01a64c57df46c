package org.frp.lang.tokio.scenario;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.tokio.syntax.Printer;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.util.DeepStack;

/** The module under test: its names, and a simulator that can be put at any instant of any run. */
public final class Subject {
  private final Path file;
  private final List<Path> includePath;
  private final Compilation compilation;
  private final Simulator simulator;
  private final List<Device> devices;
  private final List<InputColumn> inputs;
  private final Map<String, Integer> inputPositions = new LinkedHashMap<>();
  private final Map<String, Variable> nodes = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Conversions conversions = new Conversions();
  private Instant shown;

  public Subject(Path file, List<Path> includePath, Compilation compilation) {
    Program program = compilation.checkedProgram();
    this.compilation = compilation;
    this.file = file;
    this.includePath = includePath;
    simulator = new Simulator(program);
    devices = DeepStack.call(program::allDevices);
    inputs = InputColumn.of(program);
    inputs.forEach(input -> inputPositions.put(input.name(), inputPositions.size()));
    Ports.outputs(program).forEach(output -> nodes.put(output.name(), output));
    simulator.nodes().forEach(node -> nodes.putIfAbsent(node.qualifiedName(), node));
    names.addAll(inputPositions.keySet());
    names.addAll(nodes.keySet());
  }

  /** The states, modes and constructors, which a scenario must put in quotes. */
  public Set<String> capitalNames() {
    Set<String> capitals = new HashSet<>(Set.of("True", "False"));
    simulator
        .machines()
        .forEach(each -> each.states().forEach(state -> capitals.add(state.name())));
    devices.stream().filter(Device::hasModes).map(Questions::modeNames).forEach(capitals::addAll);
    Set<Type> seen = new HashSet<>();
    names.forEach(name -> addConstructors(type(name), seen, capitals));
    return capitals;
  }

  private static void addConstructors(Type type, Set<Type> seen, Set<String> capitals) {
    if (type instanceof Type.Array array) {
      addConstructors(array.element(), seen, capitals);
    } else if (type instanceof Type.Data data && seen.add(type)) {
      for (Type.Constructor constructor : data.constructors()) {
        capitals.add(constructor.name());
        constructor.fields().forEach(field -> addConstructors(field.type(), seen, capitals));
      }
    }
  }

  public Path file() {
    return file;
  }

  public Compilation compilation() {
    return compilation;
  }

  List<Path> includePath() {
    return includePath;
  }

  Program program() {
    return simulator.program();
  }

  List<Step.Machine> machines() {
    return simulator.machines();
  }

  /** The virtual ones too. */
  List<Device> devices() {
    return devices;
  }

  List<InputColumn> inputs() {
    return inputs;
  }

  /** Inputs, outputs, then the other nodes. */
  Set<String> names() {
    return names;
  }

  /** Among {@link #inputs}, or -1. */
  int inputPosition(String name) {
    return inputPositions.getOrDefault(name, -1);
  }

  Variable node(String name) {
    return nodes.get(name);
  }

  Type type(String name) {
    int position = inputPosition(name);
    return position >= 0 ? inputs.get(position).type() : nodes.get(name).type();
  }

  Term term(Value value) {
    return conversions.term(value);
  }

  /** Throws a fault unless {@code *name}, or its last value, can match a pattern. */
  void requireFit(String name, Term pattern, boolean isLast, Printer printer) {
    boolean isAbsence = pattern.is("off", 0) && canBeOff(name) || pattern.is("none", 0) && isLast;
    if (!isAbsence && Conversions.value(pattern, type(name), true).isEmpty()) {
      throw misfit(name, pattern, printer);
    }
  }

  private boolean canBeOff(String name) {
    Variable node = nodes.get(name);
    return inputPosition(name) < 0
        && (!node.owner().isEmpty()
            || devices.stream().anyMatch(device -> device.variable() == node));
  }

  Fault misfit(String name, Term value, Printer printer) {
    return Fault.fatal(
        "%s cannot be %s, for its type is %s"
            .formatted(
                spell(name, printer), printer.excerpt(value, 0), Conversions.describe(type(name))));
  }

  static String spell(String name, Printer printer) {
    return printer.excerpt(Struct.of("*", Struct.of(name)), 0);
  }

  /** The simulator as it was after an instant; for null, as it was at the start. */
  Simulator at(Instant instant) {
    if (instant == null) {
      simulator.reset();
    } else if (instant != shown) {
      simulator.restore(instant.outcome);
    }
    shown = instant;
    return simulator;
  }

  /** Runs the iteration after {@code before}. */
  Instant step(Instant before, Value[] values) {
    at(before);
    shown = null;
    for (int i = 0; i < values.length; i++) {
      inputs.get(i).apply(simulator, values[i]);
    }
    simulator.step();
    shown = new Instant(before, values, simulator.snapshot(), simulator.brokenClaims());
    return shown;
  }
}
