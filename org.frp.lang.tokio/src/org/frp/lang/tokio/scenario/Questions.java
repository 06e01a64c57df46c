package org.frp.lang.tokio.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.TaskStatus;
import org.frp.lang.sim.Value;
import org.frp.lang.tokio.engine.Builtin;
import org.frp.lang.tokio.engine.Call;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Domain;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/**
 * The predicates about a module's states, devices and tasks. A name that the module lacks is an
 * error, for a misspelt condition would otherwise make its test pass.
 */
final class Questions {
  private final Subject subject;
  private final IntFunction<Simulator> outcomes;
  private final Map<Key, Builtin> predicates = new HashMap<>();

  Questions(Subject subject, IntFunction<Simulator> outcomes) {
    this.subject = subject;
    this.outcomes = outcomes;
    add("state", 1, call -> state(call, 0, onlyMachine()));
    add("state", 2, call -> state(call, 1, machine(call.atom(0))));
    add("power", 2, call -> answer(call, 1, power(call.atom(0), call.time()), Power.values()));
    add("on", 1, call -> power(call.atom(0), call.time()).isPowered());
    add("off", 1, call -> !power(call.atom(0), call.time()).isPowered());
    // Elsewhere these names are left to the scenario.
    if (subject.devices().stream().anyMatch(Device::hasModes)) {
      add("mode", 2, this::mode);
      add("mode_at_least", 2, this::modeAtLeast);
    }
    add("task", 2, call -> answer(call, 1, status(call.atom(0), call.time()), TaskStatus.values()));
    add("pending", 1, call -> status(call.atom(0), call.time()).isPending());
    add("any", 1, this::any);
  }

  private void add(String name, int arity, Builtin builtin) {
    predicates.put(new Key(name, arity), builtin);
  }

  Map<Key, Builtin> predicates() {
    return predicates;
  }

  Optional<String> explain(Struct goal, int time) {

    if (!predicates.containsKey(goal.key())) {
      return Optional.empty();
    }
    String name = goal.argument(0).at(time) instanceof Struct first ? first.name() : "";
    try {
      return switch (goal.name()) {
        case "state" -> {
          Step.Machine machine = goal.arity() == 1 ? onlyMachine() : machine(name);
          yield Optional.of(machine.name() + " is in state " + stateName(machine, time));
        }
        case "task", "pending" -> Optional.of(name + " is " + word(status(name, time)));
        case "mode", "mode_at_least" ->
            Optional.of(name + " is in mode " + modeName(withModes(name), time));
        case "any" -> Optional.empty();
        default -> Optional.of(name + " is " + word(power(name, time)));
      };
    } catch (Fault notOneOfItsNames) {
      return Optional.empty();
    }
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static boolean answer(Call call, int index, Enum<?> actual, Enum<?>[] possible) {
    if (!(call.value(index) instanceof Cell)) {
      named("answer", call.atom(index), List.of(possible), Questions::word);
    }
    return call.unify(index, among(word(actual), Stream.of(possible).map(Questions::word), true));
  }

  private boolean state(Call call, int index, Step.Machine machine) {
    if (!(call.value(index) instanceof Cell || call.value(index).is("off", 0))) {
      named("state", call.atom(index), machine.states(), State::name);
    }
    Stream<String> states = machine.states().stream().map(State::name);
    return call.unify(index, among(stateName(machine, call.time()), states, true));
  }

  private static Term among(String name, Stream<String> possible, boolean canBeAbsent) {
    Map<Key, List<String>> members = new LinkedHashMap<>();
    possible.forEach(each -> members.put(new Key(each, 0), List.of()));
    return Struct.of(name)
        .among(new Domain(listed(members.keySet().stream().map(Key::name)), members, canBeAbsent));
  }

  /** Throws a fault if a goal, as it is written, names something that the module lacks. */
  void checkNames(Struct goal) {
    Optional<String> first = atom(goal.argument(0));
    Optional<String> last = atom(goal.argument(goal.arity() - 1));
    Optional<String> answer = goal.arity() == 2 ? last : Optional.empty();
    switch (goal.name()) {
      case "state" -> {
        Optional<Step.Machine> machine =
            goal.arity() == 1 ? Optional.of(onlyMachine()) : first.map(this::machine);
        if (machine.isPresent() && last.isPresent() && !last.get().equals("off")) {
          named("state", last.get(), machine.get().states(), State::name);
        }
      }
      case "task", "pending" -> {
        first.ifPresent(this::task);
        answer.ifPresent(
            word -> named("answer", word, List.of(TaskStatus.values()), Questions::word));
      }
      case "mode", "mode_at_least" -> {
        Optional<Device> device =
            first.map(goal.name().equals("mode") ? this::withModes : this::withOrderedModes);
        List<String> modes =
            device.map(List::of).orElse(subject.program().devices()).stream()
                .filter(Device::hasModes)
                .flatMap(each -> modeNames(each).stream())
                .distinct()
                .toList();
        last.ifPresent(mode -> named("mode", mode, modes, Function.identity()));
      }
      case "any" -> {}
      default -> {
        first.ifPresent(this::device);
        answer.ifPresent(word -> named("answer", word, List.of(Power.values()), Questions::word));
      }
    }
  }

  private static Optional<String> atom(Term term) {
    return term instanceof Struct struct && struct.arity() == 0
        ? Optional.of(struct.name())
        : Optional.empty();
  }

  private String stateName(Step.Machine machine, int time) {
    return outcomes
        .apply(time)
        .activeState(machine)
        .map(State::name)
        .orElse(Conversions.OFF.name());
  }

  /** The module itself if it has states, or else its one instance that has. */
  private Step.Machine onlyMachine() {
    List<Step.Machine> machines = subject.machines();
    if (machines.isEmpty()) {
      throw new Fault(subject.program().name() + " has no states");
    }
    if (machines.size() == 1 || machines.get(0).name().equals(subject.program().name())) {
      return machines.get(0);
    }
    throw new Fault(
        "say whose state, as in state(Instance, State); the instances are "
            + listed(machines.stream().map(Step.Machine::name)));
  }

  private Step.Machine machine(String name) {
    return named("instance", name, subject.machines(), Step.Machine::name);
  }

  private Power power(String name, int time) {
    return outcomes.apply(time).power(device(name));
  }

  private Device device(String name) {
    return named("device", name, subject.devices(), Device::name);
  }

  private boolean mode(Call call) {
    Device device = withModes(call.atom(0));
    if (!(call.value(1) instanceof Cell)) {
      modeNumber(device, call.atom(1));
    }
    return call.unify(1, among(modeName(device, call.time()), modeNames(device).stream(), false));
  }

  private boolean modeAtLeast(Call call) {
    Device device = withOrderedModes(call.atom(0));
    return modeNumber(device, call.atom(1)) <= outcomes.apply(call.time()).mode(device);
  }

  private Device withModes(String name) {
    Device device = device(name);
    if (!device.hasModes()) {
      throw Fault.fatal("%s has no modes; ask on(%1$s) or off(%1$s)".formatted(name));
    }
    return device;
  }

  private Device withOrderedModes(String name) {
    Device device = withModes(name);
    if (!device.modes().isOrdered()) {
      throw Fault.fatal("the modes of %s have no order; ask mode(%1$s, Mode)".formatted(name));
    }
    return device;
  }

  static List<String> modeNames(Device device) {
    return IntStream.range(0, device.modes().count()).mapToObj(device.modes()::name).toList();
  }

  private static int modeNumber(Device device, String mode) {
    List<String> modes = modeNames(device);
    return modes.indexOf(named("mode", mode, modes, Function.identity()));
  }

  private String modeName(Device device, int time) {
    return device.modes().name(outcomes.apply(time).mode(device));
  }

  private TaskStatus status(String name, int time) {
    return outcomes.apply(time).status(task(name));
  }

  private TaskSlot task(String name) {
    return named("task", name, subject.program().tasks(), TaskSlot::name);
  }

  private boolean any(Call call) {
    if (!(call.argument(0) instanceof Struct reference
        && reference.is("*", 1)
        && reference.argument(0).at(call.time()) instanceof Struct input
        && subject.inputPosition(input.name()) >= 0)) {
      throw new Fault("any needs an input of the module, as in any(*button)");
    }
    if (!call.sets()) {
      throw Fault.fatal("any chooses an input, so it cannot stand in a condition or in expect");
    }
    List<Value> values = Conversions.all(subject.type(input.name()));
    if (values.isEmpty()) {
      throw new Fault(
          "*%s has too many values to try them all; list some, as in *%1$s in [0, 5, 100]"
              .formatted(input.name()));
    }
    return call.unifyEach(0, values.size(), position -> subject.term(values.get((int) position)));
  }

  private static <T> T named(String kind, String name, List<T> all, Function<T, String> naming) {
    for (T candidate : all) {
      if (naming.apply(candidate).equals(name)) {
        return candidate;
      }
    }
    String choices =
        all.isEmpty() ? "the module has none" : "there are " + listed(all.stream().map(naming));
    throw Fault.fatal("there is no %s '%s'; %s".formatted(kind, name, choices));
  }

  private static String listed(Stream<String> names) {
    return names.map(name -> "'" + name + "'").collect(Collectors.joining(", "));
  }
}
