package org.frp.lang.diagram.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.frp.lang.board.SimulatedClock;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.TraceFile;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * A run that can go forwards and backwards. It keeps the inputs of every iteration, and goes back
 * by replaying them from a checkpoint. For one thread at a time.
 */
public final class Session {
  private static final int CHECKPOINT_EVERY = 256;

  private record Checkpoint(Simulator.Snapshot snapshot, int serialBytes) {}

  private final Simulator simulator;
  private final SimulatedClock clock;
  private final Landmarks landmarks;
  private final List<InputColumn> inputs;
  private final List<Signal.Probe> probes;
  private final List<Signal> signals;
  private final Panel panel;
  private final InputPlan plan;
  private final SerialMonitor serial;
  private final Stops stops;
  private final Lamps lamps;
  private final List<Checkpoint> checkpoints = new ArrayList<>();
  private final History history = new History();
  private final Map<Step.Machine, Activity> entered = new IdentityHashMap<>();

  /**
   * Before the first iteration.
   *
   * @throws UserError if the program has errors; here and later, if it meets C that the simulator
   *     cannot evaluate
   */
  public Session(Compilation compilation) {
    simulator = new Simulator(compilation.checkedProgram());
    clock = SimulatedClock.of(compilation);
    landmarks = new Landmarks(compilation);
    inputs = InputColumn.of(simulator.program());
    probes = Signal.probes(simulator, inputs);
    signals = probes.stream().map(Signal.Probe::signal).toList();
    panel = Panel.of(compilation.root(), signals);
    int receiver =
        panel.all(Gadget.Kind.SERIAL_IN).stream()
            .mapToInt(gadget -> signals.get(gadget.signal()).input())
            .findFirst()
            .orElse(-1);
    plan = new InputPlan(inputs, clock.feed(), receiver);
    serial = new SerialMonitor(panel);
    lamps = new Lamps(compilation, simulator.program());
    stops = new Stops(compilation, landmarks, signals);
    checkpoints.add(new Checkpoint(simulator.snapshot(), 0));
  }

  /** The same run of an edited program, with the inputs that it still has, and no stops. */
  public Session replayedOn(Compilation edited) {
    Session next = new Session(edited);
    next.plan.adopt(plan);
    next.seek(iterations());
    return next;
  }

  public int iterations() {
    return (int) simulator.iterations();
  }

  /** Says which properties and assumptions are false in the latest iteration; empty if none is. */
  public String breaches() {
    return simulator.brokenClaims().stream()
        .map(claim -> claim.breach() + " in iteration " + iterations() + ".")
        .collect(Collectors.joining("\n"));
  }

  public Stops stops() {
    return stops;
  }

  SimulatedClock clock() {
    return clock;
  }

  /** Gives an input a value from the next iteration on. The run takes a new course here. */
  public void set(String input, String text) {
    int column = column(input);
    try {
      plan.set(iterations(), column, Value.parse(text.strip(), inputs.get(column).type()));
    } catch (UserError wrong) {
      throw new UserError(input + ": " + wrong.getMessage());
    }
    forgetFuture();
  }

  /**
   * Presses or releases the button on a {@code Bool} input. Every press is seen by an iteration.
   */
  public void push(String input, boolean down) {
    if (panel.all(Gadget.Kind.BUTTON).stream().anyMatch(button -> button.name().equals(input))) {
      plan.push(iterations(), column(input), down);
      forgetFuture();
    }
  }

  /** Sends to the board's serial port. */
  public void send(byte[] bytes) {
    if (panel.all(Gadget.Kind.SERIAL_IN).isEmpty()) {
      throw new UserError("no input is wired to the serial port");
    }
    plan.send(iterations(), bytes);
    forgetFuture();
  }

  private int column(String input) {
    int signal = Signal.indexOf(signals, input);
    if (signal < 0 || signals.get(signal).input() < 0) {
      throw new UserError(input + " is no longer an input");
    }
    return signals.get(signal).input();
  }

  private void forgetFuture() {
    int kept = Math.min(checkpoints.size(), iterations() / CHECKPOINT_EVERY + 1);
    checkpoints.subList(kept, checkpoints.size()).clear();
  }

  /** Goes to the start, with a trace's rows as the plan. Returns the warnings. */
  public List<String> load(Path trace) {
    List<String> warnings = new ArrayList<>();
    plan.load(trace, simulator.program(), warnings::add);
    rewind(0);
    forgetFuture();
    return warnings;
  }

  /** Runs or rewinds until that many iterations have run. After an error, it is where it was. */
  public void seek(int target) {
    InputPlan.requireRoom(target);
    attempt(() -> travel(Math.max(0, target)));
  }

  /**
   * Runs on towards that many iterations, for as long as there is time. It pauses at a stop, and
   * where inputs that were known ahead run out.
   *
   * @return why it has paused
   */
  Optional<String> run(int target, BooleanSupplier hasTime) {
    return attempt(
        () -> {
          stops.arm(simulator, history.latest());
          Optional<String> pause = Optional.empty();
          while (pause.isEmpty() && iterations() < target && hasTime.getAsBoolean()) {
            if (iterations() == InputPlan.LIMIT) {
              return Optional.of(
                  "Paused: a run here has at most " + InputPlan.LIMIT + " iterations. Reset it.");
            }
            boolean isLast = iterations() + 1 == plan.size();
            step(true);
            pause =
                stops
                    .check(simulator, history.latest())
                    .or(
                        () ->
                            Optional.of(
                                    "Paused at the end of the recorded inputs. Run goes on from here.")
                                .filter(reason -> isLast));
          }
          return pause;
        });
  }

  private <T> T attempt(Supplier<T> work) {
    int before = iterations();
    int known = plan.size();
    try {
      return DeepStack.call(work);
    } catch (UserError failure) {
      plan.cut(known);
      rewind(0);
      DeepStack.call(() -> travel(before));
      forgetFuture();
      throw failure;
    }
  }

  private Session travel(int target) {
    if (target < iterations()) {
      rewind(Math.max(0, target - History.LENGTH) / CHECKPOINT_EVERY);
    }
    while (iterations() < target) {
      step(target - iterations() <= History.LENGTH);
    }
    return this;
  }

  private void rewind(int checkpoint) {
    simulator.restore(checkpoints.get(checkpoint).snapshot());
    serial.rewind(checkpoints.get(checkpoint).serialBytes());
    history.clear();
    entered.clear();
  }

  private void step(boolean recorded) {
    Value[] row = plan.take(iterations());
    entered.clear();
    if (recorded) {
      simulator.machines().forEach(this::noteWayIn);
    }
    List<Gadget> senders = serial.senders();
    List<Value> sent = senders.stream().map(sender -> read(sender.signal(), row)).toList();
    iterate(simulator, row);
    for (int i = 0; i < senders.size(); i++) {
      serial.hear(senders.get(i), sent.get(i), read(senders.get(i).signal(), row));
    }
    if (iterations() == checkpoints.size() * CHECKPOINT_EVERY) {
      checkpoints.add(new Checkpoint(simulator.snapshot(), serial.length()));
    }
    if (recorded) {
      history.add(probes.size(), signal -> read(signal, row));
    }
  }

  private Value read(int signal, Value[] row) {
    return probes.get(signal).reading().apply(simulator, row);
  }

  private void noteWayIn(Step.Machine machine) {
    simulator
        .nextState(machine)
        .ifPresent(
            next ->
                entered.put(
                    machine,
                    new Activity(
                        next.name(),
                        simulator.activeState(machine).orElseThrow().name(),
                        simulator.choice(machine))));
  }

  private Simulator iterate(Simulator running, Value[] row) {
    for (int i = 0; i < row.length; i++) {
      inputs.get(i).apply(running, row[i]);
    }
    running.step();
    return running;
  }

  public Moment moment() {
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
        clock.isAssumed() ? 0 : clock.feed().periodMillis(),
        panel,
        signals,
        List.of(plan.row(iterations())),
        history.rows(),
        activities(),
        entering,
        serial.text());
  }

  private Map<Path, Activity> activities() {

    Map<Path, Activity> activities = new HashMap<>();
    for (Step.Machine machine : simulator.machines()) {
      Activity way = entered.getOrDefault(machine, Activity.NONE);
      Path file = landmarks.file(machine);
      simulator
          .activeState(machine)
          .filter(state -> file != null)
          .ifPresent(
              state ->
                  activities.putIfAbsent(
                      file,
                      lamps.lit(
                          new Activity(state.name(), way.left(), way.choice()),
                          file,
                          column -> iterations() > 0 ? column.read(simulator) : null)));
    }
    return activities;
  }

  /** Writes the inputs and outputs of the iterations so far, as a trace that can be replayed. */
  public void save(Path trace) {
    Simulator replay = new Simulator(simulator.program());
    DeepStack.call(
        () -> {
          TraceFile.write(
              trace,
              replay.program(),
              plan.first(iterations()),
              row -> row,
              row -> iterate(replay, row));
          return trace;
        });
  }
}
