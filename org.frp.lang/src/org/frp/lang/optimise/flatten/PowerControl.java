package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement;

/**
 * Calls the devices' hooks. A device that is always on is never tested; the others only after a
 * transition.
 */
final class PowerControl {
  /** A plan with more calls than this for each device is larger than the comparisons. */
  private static final int PLANNED_CALLS = 6;

  private final Program program;
  private final CellAllocation storage;
  private final PowerChanges changes;

  /** Unless it {@code switches}, it only tells what is on. */
  PowerControl(Program program, CellAllocation storage, boolean switches) {
    this.program = program;
    this.storage = storage;
    List<Device> switched =
        program.devices().stream()
            .filter(device -> switches && !(isOn(device, new Emitter()) instanceof Constant))
            .toList();
    changes = plan(switched).orElseGet(() -> new ComparedChanges(this, switched, storage.root));
  }

  /** Before the first iteration, all are off. */
  void powerUp(Emitter out) {
    List<Device> on =
        program.devices().stream().filter(device -> isInitiallyOn(program.body(), device)).toList();
    changes.start(out, on);
    on.forEach(device -> call(Kind.INITIALIZE, device, out));
  }

  void noteTransition(Emitter out, Step.Machine machine, int from, int to) {
    changes.note(out, machine, from, to);
  }

  void followTransitions(Emitter out) {
    changes.follow(out);
  }

  /** Going by the states, so it must be asked before any machine moves. */
  Scalar isOn(Device device, Emitter out) {
    return anyActive(program.body(), block -> block.powered().contains(device), out);
  }

  Scalar isSampled(Device device, Emitter out) {
    return anyActive(program.body(), block -> block.sampled().contains(device), out);
  }

  /** There is one if a single outermost machine has a say, and none of those within it. */
  private Optional<PowerChanges> plan(List<Device> switched) {
    List<PlannedChanges> plans = new ArrayList<>();
    for (Step step : program.body().steps()) {
      if (step instanceof Step.Machine machine) {
        List<List<Device>> onInState = new ArrayList<>();
        for (State state : machine.states()) {
          List<Device> on = new ArrayList<>();
          for (Device device : switched) {
            Scalar powered =
                anyActive(state.body(), block -> block.powered().contains(device), new Emitter());
            if (!(powered instanceof Constant)) {
              return Optional.empty();
            } else if (powered.equals(Constant.TRUE)) {
              on.add(device);
            }
          }
          onInState.add(on);
        }
        if (onInState.stream().anyMatch(on -> !on.isEmpty())) {
          plans.add(new PlannedChanges(machine, onInState, storage.root));
        }
      }
    }
    return plans.size() == 1 && plans.get(0).size() <= PLANNED_CALLS * switched.size()
        ? Optional.of(plans.get(0))
        : Optional.empty();
  }

  /**
   * Whether some active block passes a test. Of the states that do and those that do not, the fewer
   * are listed.
   */
  private Scalar anyActive(Block block, Predicate<Block> test, Emitter out) {
    Scalar any = test.test(block) ? Constant.TRUE : Constant.FALSE;
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine && !any.equals(Constant.TRUE)) {
        Cell cell = storage.tagOf(machine);
        Scalar tag = out.load(cell, cell.type, cell.name);
        List<Scalar> inner =
            machine.states().stream().map(state -> anyActive(state.body(), test, out)).toList();
        boolean inverted =
            Collections.frequency(inner, Constant.TRUE)
                > Collections.frequency(inner, Constant.FALSE);
        Scalar listed =
            IntStream.range(0, inner.size())
                .mapToObj(
                    i ->
                        out.and(
                            out.equal(tag, new Constant(cell.type, i)),
                            inverted ? out.not(inner.get(i)) : inner.get(i)))
                .reduce(Constant.FALSE, out::or);
        any = out.or(any, inverted ? out.not(listed) : listed);
      }
    }
    return any;
  }

  private static boolean isInitiallyOn(Block block, Device device) {
    return block.powered().contains(device)
        || block.steps().stream()
            .anyMatch(
                step ->
                    step instanceof Step.Machine machine
                        && isInitiallyOn(
                            machine.states().get(machine.initial().state()).body(), device));
  }

  static void call(Kind hook, Device device, Emitter out) {
    out.add(new Statement.Invoke(new External(hook, device), List.of(), List.of(), null));
  }
}
