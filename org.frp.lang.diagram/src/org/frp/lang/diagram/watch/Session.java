package org.frp.lang.diagram.watch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.Column;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.TraceFile;
import org.frp.lang.sim.trace.TraceReader;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * A run that can go forwards and backwards. It keeps the inputs of every iteration, and goes back
 * by replaying them from a snapshot. For one thread at a time.
 */
public final class Session {
  /** The longest run. */
  public static final int ITERATION_LIMIT = 1_000_000;

  private static final int HISTORY = 120;
  private static final int SNAPSHOT_EVERY = 256;

  private final Simulator simulator;
  private final List<InputColumn> inputs;
  private final List<Signal.Probe> probes;
  private final List<Simulator.Snapshot> snapshots = new ArrayList<>();
  private final Deque<List<Value>> history = new ArrayDeque<>();
  private final Map<Step.Machine, Activity> entered = new IdentityHashMap<>();
  private List<Value[]> plan = new ArrayList<>();

  /** The inputs once the plan has run out. */
  private Value[] held;

  /**
   * Before the first iteration.
   *
   * @throws UserError here and later, if it meets C that the simulator cannot evaluate
   */
  public Session(Program program) {
    simulator = new Simulator(program);
    inputs = InputColumn.of(program);
    probes = Signal.probes(simulator, inputs);
    held = inputs.stream().map(InputColumn::initial).toArray(Value[]::new);
    snapshots.add(simulator.snapshot());
  }

  /** The same run of an edited program, with the inputs that it still has. */
  public Session replayedOn(Program edited) {
    Session next = new Session(edited);
    List<String> names = inputs.stream().map(Column::name).toList();
    int[] origins = next.inputs.stream().mapToInt(column -> names.indexOf(column.name())).toArray();
    Map<Value[], Value[]> converted = new IdentityHashMap<>();
    plan.forEach(
        row -> next.plan.add(converted.computeIfAbsent(row, old -> next.convert(old, origins))));
    next.held = next.convert(held, origins);
    next.seek(iterations());
    return next;
  }

  private Value[] convert(Value[] row, int[] origins) {
    Value[] converted = new Value[origins.length];
    for (int i = 0; i < origins.length; i++) {
      try {
        converted[i] =
            origins[i] < 0
                ? inputs.get(i).initial()
                : Value.parse(row[origins[i]].toString(), inputs.get(i).type());
      } catch (UserError ofAnotherType) {
        converted[i] = inputs.get(i).initial();
      }
    }
    return converted;
  }

  public int iterations() {
    return (int) simulator.iterations();
  }

  /** Gives an input a value from the next iteration on. The run takes a new course here. */
  public void set(int input, String text) {
    Value[] row = nextRow().clone();
    try {
      row[input] = Value.parse(text.strip(), inputs.get(input).type());
    } catch (UserError wrong) {
      throw new UserError(inputs.get(input).name() + ": " + wrong.getMessage());
    }
    held = row;
    plan.subList(iterations(), plan.size()).clear();
    snapshots
        .subList(Math.min(snapshots.size(), iterations() / SNAPSHOT_EVERY + 1), snapshots.size())
        .clear();
  }

  /** Goes to the start, with a trace's rows as the plan. Returns the warnings. */
  public List<String> load(Path trace) {
    List<String> warnings = new ArrayList<>();
    List<Value[]> rows = new ArrayList<>();
    try (InputStream stream = Files.newInputStream(trace)) {
      TraceReader reader =
          new TraceReader(stream, trace.getFileName().toString(), inputs, warnings::add);
      for (Value[] row = reader.next(); row != null; row = reader.next()) {
        requireRoom(rows.size() + 1);
        Value[] filled = row.clone();
        Arrays.setAll(filled, i -> filled[i] == null ? inputs.get(i).initial() : filled[i]);
        rows.add(filled);
      }
    } catch (IOException failure) {
      throw new UserError(trace + ": cannot read: " + AtomicFiles.reason(failure), failure);
    }
    seek(0);
    plan = rows;
    held = rows.isEmpty() ? held : rows.get(rows.size() - 1);
    snapshots.subList(1, snapshots.size()).clear();
    return warnings;
  }

  /** Runs or rewinds until that many iterations have run. After an error, it is where it was. */
  public void seek(int target) {
    requireRoom(target);
    int before = iterations();
    int known = plan.size();
    try {
      DeepStack.call(() -> travel(Math.max(0, target)));
    } catch (UserError failure) {
      plan.subList(known, plan.size()).clear();
      rewind(0);
      DeepStack.call(() -> travel(before));
      throw failure;
    }
  }

  private Session travel(int target) {
    if (target < iterations()) {
      rewind(Math.max(0, target - HISTORY) / SNAPSHOT_EVERY);
    }
    while (iterations() < target) {
      step(target - iterations() <= HISTORY);
    }
    return this;
  }

  private void rewind(int snapshot) {
    simulator.restore(snapshots.get(snapshot));
    history.clear();
    entered.clear();
  }

  private void step(boolean recorded) {
    Value[] row = nextRow();
    if (iterations() == plan.size()) {
      plan.add(row);
    }
    entered.clear();
    for (Step.Machine machine : recorded ? simulator.machines() : List.<Step.Machine>of()) {
      simulator
          .nextState(machine)
          .ifPresent(
              next ->
                  entered.put(
                      machine,
                      new Activity(
                          next.name(),
                          simulator.activeState(machine).orElseThrow().name(),
                          simulator.choice(machine),
                          Set.of())));
    }
    run(simulator, row);
    if (iterations() == snapshots.size() * SNAPSHOT_EVERY) {
      snapshots.add(simulator.snapshot());
    }
    if (recorded) {
      history.add(probes.stream().map(probe -> probe.reading().apply(simulator, row)).toList());
    }
    if (history.size() > HISTORY) {
      history.remove();
    }
  }

  private Simulator run(Simulator running, Value[] row) {
    for (int i = 0; i < row.length; i++) {
      inputs.get(i).apply(running, row[i]);
    }
    running.step();
    return running;
  }

  private Value[] nextRow() {
    return iterations() < plan.size() ? plan.get(iterations()) : held;
  }

  private static void requireRoom(int iterations) {
    if (iterations > ITERATION_LIMIT) {
      throw new UserError(
          "a run here has at most " + ITERATION_LIMIT + " iterations; frp run has no limit");
    }
  }

  public Moment moment() {
    Set<String> powered =
        simulator.program().devices().stream()
            .filter(device -> iterations() > 0 && simulator.power(device).isPowered())
            .map(Device::name)
            .collect(Collectors.toSet());
    Map<String, Activity> activities = new HashMap<>();
    for (Step.Machine machine : simulator.machines()) {
      Activity way = entered.getOrDefault(machine, Activity.NONE);
      simulator
          .activeState(machine)
          .ifPresent(
              state ->
                  activities.putIfAbsent(
                      machine.origin().file(),
                      new Activity(state.name(), way.left(), way.choice(), powered)));
    }
    String entering =
        simulator.machines().stream()
            .filter(machine -> machine.name().equals(simulator.program().name()))
            .flatMap(machine -> simulator.nextState(machine).stream())
            .map(State::name)
            .findFirst()
            .orElse(null);
    return new Moment(
        iterations(),
        plan.size(),
        probes.stream().map(Signal.Probe::signal).toList(),
        List.of(nextRow()),
        List.copyOf(history),
        activities,
        entering);
  }

  /** Writes the inputs and outputs of the iterations so far, as a trace that can be replayed. */
  public void save(Path trace) {
    Simulator replay = new Simulator(simulator.program());
    DeepStack.call(
        () -> {
          TraceFile.write(
              trace,
              replay.program(),
              plan.subList(0, iterations()),
              row -> row,
              row -> run(replay, row));
          return trace;
        });
  }
}
