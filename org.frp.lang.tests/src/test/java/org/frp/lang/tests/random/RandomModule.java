package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plain module or a switch module of a random program. */
final class RandomModule {
  private final RandomProgram program;
  private final Dice dice;
  private final Expressions expressions;
  private final String name;
  private final Body.Context context;
  private final Names names;
  private final List<Term> inputs;
  private final List<Term> outputs;
  private final Optional<Term> witness;
  private final List<Term> remembered = new ArrayList<>();

  RandomModule(RandomProgram program, String name, Body.Context context) {
    this.program = program;
    this.dice = program.dice();
    this.expressions = program.expressions();
    this.name = name;
    this.context = context;
    this.names = new Names(dice);
    concat(context.sensors(), context.actuators()).forEach(device -> names.reserve(device.text()));
    this.inputs = dice.several(dice.percent(92) ? 1 : 0, 4, this::port);
    this.outputs = dice.several(1, 3, this::port);
    this.witness = dice.percent(75) ? Optional.of(names.fresh(Sort.INT)) : Optional.empty();
  }

  String name() {
    return name;
  }

  boolean isPlain() {
    return context.sensors().isEmpty() && context.actuators().isEmpty() && !context.hasResources();
  }

  List<String> resources() {
    return context.hasResources() ? program.resources().instances() : List.of();
  }

  List<Term> inputs() {
    return inputs;
  }

  List<Term> outputs() {
    return concat(outputs, witness.stream().toList());
  }

  /** Makes the modules that it instantiates too. */
  String write(boolean switches) {
    List<Term> shared = switches ? dice.several(0, 2, this::port) : List.of();
    remembered.addAll(dice.subset(concat(inputs, concat(outputs, shared)), 60));
    Scope scope =
        program
            .library()
            .constants()
            .with(inputs)
            .with(remembered.stream().map(Term::last).toList());
    String devices =
        list("in", devices(context.sensors())) + list("out", devices(context.actuators()));
    boolean braces = !devices.isEmpty() || dice.percent(50);
    List<String> instances = resources().stream().map(each -> each + " : resource Store").toList();
    return (switches ? "switchmodule " : "module ")
        + name
        + (devices.isEmpty() ? "\n" : " with\n" + devices)
        + (braces ? "{\n" : "")
        + list("in", concat(instances, declare(inputs)))
        + list("out", declare(outputs()))
        + list("shared", declare(shared))
        + "use Lib\n"
        + (name.equals(RandomProgram.TOP) ? "every 10 ms\n" : "")
        + (switches ? states(scope, concat(outputs, shared)) : plainBody(scope))
        + (braces ? "}\n" : "");
  }

  private Term port() {
    return names.fresh(program.library().sort());
  }

  private List<String> declare(List<Term> ports) {
    List<String> declarations = new ArrayList<>();
    for (Term port : ports) {
      String initial =
          remembered.contains(port) ? "(" + expressions.constant(port.sort()) + ")" : "";
      declarations.add(port.text() + initial + " : " + port.sort());
    }
    return declarations;
  }

  private List<String> devices(List<Term> devices) {
    return devices.stream()
        .map(device -> device.declare() + (program.hasModes(device) ? " modes PowerLevel" : ""))
        .toList();
  }

  private static String list(String keyword, List<String> items) {
    return items.isEmpty() ? "" : keyword + " " + String.join(", ", items) + "\n";
  }

  /** A plain module's devices are always on, so its instances must always define them. */
  private String plainBody(Scope scope) {
    return new Body(
            program,
            names,
            scope,
            program.library().constants(),
            inner(context.sensors(), context.actuators(), false))
        .define(outputs, remembered, witness, 4);
  }

  private Body.Context inner(List<Term> sensors, List<Term> actuators, boolean mayLeaveOff) {
    return new Body.Context(
        sensors, actuators, mayLeaveOff, context.hasResources(), context.depth());
  }

  private String states(Scope scope, List<Term> required) {
    List<Sort.Form> states = new ArrayList<>();
    for (int i = dice.between(1, 4); i > 0; i--) {
      List<Sort> parameters =
          dice.percent(35) ? dice.several(1, 2, program.library()::sort) : List.of();
      states.add(new Sort.Form("S" + states.size(), parameters));
    }
    Sort.Form first = dice.pick(states);
    String initial = first.apply(first.fields().stream().map(expressions::constant).toList());
    Body outside =
        new Body(
            program,
            names,
            scope,
            program.library().constants(),
            new Body.Context(List.of(), List.of(), false, false, 0));
    String shared =
        dice.percent(30) ? outside.define(List.of(), List.of(), Optional.empty(), 2) : "";
    return states.stream()
        .map(state -> state(state, states, outside.scope(), required))
        .collect(Collectors.joining("", "init " + initial + "\n" + shared, ""));
  }

  private String state(Sort.Form state, List<Sort.Form> states, Scope scope, List<Term> required) {
    Names local = names.fork();
    List<Term> parameters = state.fields().stream().map(local::fresh).toList();
    Usage usage = usage();
    Scope constants = program.library().constants().with(parameters);
    Body body = new Body(program, local, scope.with(parameters), constants, usage.context());
    String definitions = body.define(required, remembered, witness, 2);
    String next =
        expressions.decision(
            body.scope(),
            dice.percent(90) ? 2 : 0,
            inner -> {
              Sort.Form target = dice.pick(states);
              return dice.percent(35)
                  ? "Retain"
                  : target.apply(expressions.arguments(target.fields(), inner, 1));
            });
    if (dice.percent(10)) {
      next = "{\nchosen = " + next + "\nchosen\n}";
    }
    String heading = state.apply(parameters.stream().map(Term::declare).toList());
    return "state %s%s {\n%sswitch: %s\n}\n".formatted(heading, usage.text(), definitions, next);
  }

  private record Usage(String text, Body.Context context) {}

  private Usage usage() {
    List<Term> all = concat(context.sensors(), context.actuators());
    if (all.isEmpty() || dice.percent(15)) {
      return new Usage("", inner(context.sensors(), context.actuators(), false));
    }
    List<Term> sensors = dice.subset(context.sensors(), 60);
    List<Term> actuators = dice.subset(context.actuators(), context.mayLeaveOff() ? 60 : 100);
    List<Term> on = concat(sensors, actuators);
    List<Term> off = all.stream().filter(device -> !on.contains(device)).toList();
    boolean without = dice.percent(50);
    List<String> named = without ? off.stream().map(Term::text).toList() : entries(on, off);
    boolean inferred = named.isEmpty() || dice.percent(35);
    return new Usage(
        (without ? " without " : " with ") + (inferred ? "_" : String.join(", ", named)),
        inner(sensors, actuators, inferred && context.mayLeaveOff()));
  }

  /** A device that is not to be used may yet be asked for a mode that is not usable. */
  private List<String> entries(List<Term> on, List<Term> off) {
    List<String> entries = new ArrayList<>();
    for (Term device : on) {
      String mode = program.hasModes(device) && dice.percent(70) ? dice.word("(Mid) (High)") : "";
      entries.add(device.text() + mode);
    }
    off.stream()
        .filter(device -> program.hasModes(device) && dice.percent(60))
        .forEach(device -> entries.add(device.text() + dice.word("(Off) (Low) (Low)")));
    return entries;
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
