package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.ir.Claim;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Variable;
import org.frp.lang.util.DeepStack;

/**
 * One run of a program: set inputs, {@link #step}, and look. All that can be looked at describes
 * the latest iteration, for memories and states change only as the next one starts.
 *
 * <p>It is for one thread at a time. {@link #step} recurses as deep as the program's expressions,
 * so call it on a {@link DeepStack}.
 */
public final class Simulator {
  private final Program program;
  private final Layout layout = new Layout();
  private final Storage storage;
  private final Devices devices;
  private final Scheduler scheduler;
  private final Map<Variable, SlotRange> nextInputs = new IdentityHashMap<>();
  private final Map<Variable, Device> devicesByVariable = new IdentityHashMap<>();
  private final Map<Variable, Device> virtualByVariable = new IdentityHashMap<>();
  private final Action latchInputs;
  private final BlockCompiler.Phases body;
  private final long[] slots;

  /** The slots below this outlive an expression. */
  private final int lastingSlots;

  private final Snapshot start;
  private long iterations;

  /** All that a simulator remembers, its inputs and scripts too. */
  public static final class Snapshot {
    private final Program program;
    private final long[] slots;
    private final long iterations;

    private Snapshot(Program program, long[] slots, long iterations) {
      this.program = program;
      this.slots = slots;
      this.iterations = iterations;
    }
  }

  /**
   * Evaluates the constants and enters the initial states. Inputs start as {@link Value#zero}.
   *
   * @throws org.frp.lang.util.UserError if that needs C that the simulator cannot evaluate
   */
  public Simulator(Program program) {
    this(program, null);
  }

  /** The same, but unless the script is null, no C is evaluated. */
  public Simulator(Program program, ForeignResults script) {
    this.program = program;
    storage = DeepStack.call(() -> new Storage(program, layout));
    devices = DeepStack.call(() -> new Devices(program, layout));
    scheduler = new Scheduler(program.tasks(), layout);
    program.devices().forEach(device -> devicesByVariable.put(device.variable(), device));
    program.virtualDevices().forEach(device -> virtualByVariable.put(device.variable(), device));
    List<Action> latches = new ArrayList<>();
    for (Variable input : Ports.inputs(program)) {
      nextInputs.put(input, layout.allocate(input.type()));
      latches.add(storage.place(input).copyFrom(nextInputs.get(input)));
    }
    latches.add(Observations.of(program.claims(), storage, devices));
    latchInputs = Action.sequence(latches);
    lastingSlots = layout.size();

    var expressions = new ExpressionCompiler(layout, storage.places());
    expressions.script(script);
    var blocks = new BlockCompiler(storage, expressions, devices, scheduler);
    List<Action> constants =
        DeepStack.call(() -> program.constants().stream().map(blocks::define).toList());
    body = DeepStack.call(() -> blocks.compile(program.body()));
    slots = new long[layout.size()];
    start = DeepStack.call(() -> begin(constants));
  }

  private Snapshot begin(List<Action> constants) {
    Action.sequence(constants).run(slots);
    body.enter().run(slots);
    return snapshot();
  }

  public Program program() {
    return program;
  }

  /** Ports, devices, nodes and the parameters of states, in every instance and state. */
  public List<Variable> nodes() {
    return Collections.unmodifiableList(storage.nodes());
  }

  /** Every instance of a switch module, each before those inside it. */
  public List<Step.Machine> machines() {
    return Collections.unmodifiableList(storage.machines());
  }

  /** Gives an input or an input device its value for the iterations to come. */
  public void set(Variable input, Value value) {
    SlotRange place = nextInputs.get(input);
    if (place == null) {
      throw new IllegalArgumentException(input + " is not an input");
    }
    place.write(slots, value, layout);
  }

  /**
   * Runs one iteration.
   *
   * @throws org.frp.lang.util.UserError if it meets C that the simulator cannot evaluate; only
   *     {@link #restore} or {@link #reset} makes sense after that
   */
  public void step() {
    if (iterations++ > 0) {
      body.commit().run(slots);
    }
    devices.beforeNodes(slots, body.demand());
    latchInputs.run(slots);
    body.run().run(slots);
    devices.afterNodes(slots);
    scheduler.runSlice(slots);
  }

  /** How many have run. */
  public long iterations() {
    return iterations;
  }

  /**
   * The value of a node or constant. It is empty before the first iteration, in a state that is not
   * active, and for a device that is off, or real and warm.
   */
  public Optional<Value> value(Variable node) {
    Device device = devicesByVariable.get(node);
    boolean defined =
        device != null
            ? power(device) == Power.ON
            : virtualByVariable.containsKey(node)
                ? power(virtualByVariable.get(node)).isPowered()
                : storage.scope(node).isActive(slots);
    return defined && iterations > 0
        ? Optional.of(storage.place(node).read(slots, layout))
        : Optional.empty();
  }

  /** The properties and assumptions that are false in the latest iteration. */
  public List<Claim> brokenClaims() {
    List<Claim> broken = new ArrayList<>();
    for (Claim claim : program.claims().all()) {
      if (claim.kind() != Claim.Kind.SITUATION
          && value(claim.variable()).filter(Value.FALSE::equals).isPresent()) {
        broken.add(claim);
      }
    }
    return broken;
  }

  /** The state that ran, or at first the initial one. Empty inside a state that is not active. */
  public Optional<State> activeState(Step.Machine machine) {
    return stateIn(storage.plan(machine).activeSlot(), machine);
  }

  /** The state that {@code switch:} chose to enter next; empty if it retained, or did not run. */
  public Optional<State> nextState(Step.Machine machine) {
    return stateIn(storage.plan(machine).nextSlot(), machine);
  }

  /** If there is a {@link #nextState}: where the module's text names it, or -1. */
  public int choice(Step.Machine machine) {
    return (int) slots[storage.plan(machine).choiceSlot()];
  }

  private Optional<State> stateIn(int slot, Step.Machine machine) {
    return storage.plan(machine).scope().isActive(slots) && slots[slot] != MachinePlan.STAY
        ? Optional.of(machine.states().get((int) slots[slot]))
        : Optional.empty();
  }

  public Power power(Device device) {
    return devices.power(slots, device);
  }

  /** The number of the device's mode; before the first iteration, 0. */
  public int mode(Device device) {
    return devices.mode(slots, device);
  }

  public void observe(DeviceObserver observer) {
    devices.observe(observer);
  }

  public TaskStatus status(TaskSlot task) {
    return scheduler.task(task).status(slots);
  }

  /** The arguments of the task's latest issue. */
  public List<Value> arguments(TaskSlot task) {
    return scheduler.task(task).argumentValues(slots);
  }

  /** Sets the slices that the task needs when it is issued from now on; at first, 1. */
  public void scriptSlices(TaskSlot task, int slices) {
    scheduler.task(task).scriptSlices(slots, slices);
  }

  /** Sets a result, by position, of the task when it is issued from now on; at first, zero. */
  public void scriptResult(TaskSlot task, int result, Value value) {
    scheduler.task(task).scriptResult(slots, result, value);
  }

  public Snapshot snapshot() {
    return new Snapshot(program, Arrays.copyOf(slots, lastingSlots), iterations);
  }

  /** Goes back, or forward, to a snapshot of this program. */
  public void restore(Snapshot snapshot) {
    if (snapshot.program != program) {
      throw new IllegalArgumentException("the snapshot is of another program");
    }
    System.arraycopy(snapshot.slots, 0, slots, 0, lastingSlots);
    iterations = snapshot.iterations;
  }

  /** Goes back to before the first iteration. */
  public void reset() {
    restore(start);
  }
}
