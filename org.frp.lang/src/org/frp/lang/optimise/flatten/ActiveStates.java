package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * What a block and the active states within it ask of the devices. It reads the states when it is
 * made, so its answers hold for the whole iteration, though machines move.
 */
final class ActiveStates {
  private final Block root;
  private final CellAllocation storage;
  private final Emitter out;

  /** The machines of each block in which some state asks for anything. */
  private final Map<Block, List<Step.Machine>> asking = new IdentityHashMap<>();

  private final Map<Step.Machine, Scalar> tags = new IdentityHashMap<>();

  ActiveStates(Block root, CellAllocation storage, Emitter out) {
    this.root = root;
    this.storage = storage;
    this.out = out;
    survey(root);
  }

  /** One that emits nothing, and serves to find which answers are constant. */
  static ActiveStates probe(Block root, CellAllocation storage) {
    return new ActiveStates(root, storage, new Emitter());
  }

  /** The mode of a device when a block has just been entered. */
  static int initialMode(Block block, Device device) {
    int mode = block.mode(device);
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        Block entered = machine.states().get(machine.initial().state()).body();
        mode = Math.max(mode, initialMode(entered, device));
      }
    }
    return mode;
  }

  /** Does the work knowing the machine's state. */
  <T> T inState(Step.Machine machine, int state, Supplier<T> work) {
    Scalar loaded = tags.put(machine, new Constant(storage.tagOf(machine).type, state));
    T result = work.get();
    tags.put(machine, loaded);
    return result;
  }

  /** A {@code Bool} for a device that is only on or off. */
  Scalar mode(Device device) {
    return device.hasModes()
        ? modeUpTo(device.modes().count() - 1, device)
        : asksAtLeast(1, device);
  }

  /** The modes of the devices, if all are constant. */
  Optional<List<Integer>> constantModes(List<Device> devices) {
    List<Integer> modes = new ArrayList<>();
    for (Device device : devices) {
      if (!(mode(device) instanceof Constant mode)) {
        return Optional.empty();
      }
      modes.add((int) mode.bits());
    }
    return Optional.of(modes);
  }

  Scalar isUsable(Device device) {
    Modes modes = device.modes();
    Scalar unlikeFirst =
        anyActive(root, block -> modes.isUsable(block.mode(device)) != modes.isUsable(0));
    return modes.isUsable(0) ? out.not(unlikeFirst) : unlikeFirst;
  }

  Scalar isSampled(Device device) {
    return anyActive(root, block -> block.sampled().contains(device));
  }

  /** The first machine of the block itself whose states ask different modes of these devices. */
  Optional<Step.Machine> firstSwitching(List<Device> devices) {
    return firstTelling(devices.stream().flatMap(device -> modeTests(device).stream()).toList());
  }

  /** The first machine of the block itself whose states do not all read the same devices. */
  Optional<Step.Machine> firstSampling(List<Device> devices) {
    return firstTelling(
        devices.stream()
            .<Predicate<Block>>map(device -> block -> block.sampled().contains(device))
            .toList());
  }

  private Optional<Step.Machine> firstTelling(List<Predicate<Block>> tests) {
    return asking.get(root).stream()
        .filter(
            machine ->
                tests.stream().anyMatch(test -> !(anyActive(machine, test) instanceof Constant)))
        .findFirst();
  }

  private static List<Predicate<Block>> modeTests(Device device) {
    return IntStream.range(1, device.modes().count())
        .<Predicate<Block>>mapToObj(mode -> block -> block.mode(device) >= mode)
        .toList();
  }

  private Scalar modeUpTo(int highest, Device device) {
    Constant mode = new Constant(device.modes().type(), highest);
    return highest == 0
        ? mode
        : out.choose(
                asksAtLeast(highest, device),
                () -> List.of(mode),
                () -> List.of(modeUpTo(highest - 1, device)))
            .get(0);
  }

  private Scalar asksAtLeast(int mode, Device device) {
    return anyActive(root, block -> block.mode(device) >= mode);
  }

  /** Returns whether the block, or any within it, asks for anything. */
  private boolean survey(Block block) {
    List<Step.Machine> machines = new ArrayList<>();
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine && !machine.isVirtualDevice()) {
        boolean asks = false;
        for (State state : machine.states()) {
          asks |= survey(state.body());
        }
        if (asks) {
          Cell tag = storage.tagOf(machine);
          machines.add(machine);
          tags.put(machine, out.load(tag, tag.type, tag.name));
        }
      }
    }
    asking.put(block, machines);
    return !machines.isEmpty() || !block.modes().isEmpty() || !block.sampled().isEmpty();
  }

  private Scalar anyActive(Block block, Predicate<Block> test) {
    Scalar any = test.test(block) ? Constant.TRUE : Constant.FALSE;
    for (Step.Machine machine : asking.get(block)) {
      if (!any.equals(Constant.TRUE)) {
        any = out.or(any, anyActive(machine, test));
      }
    }
    return any;
  }

  /** Of the states that pass the test and those that do not, the fewer are listed. */
  private Scalar anyActive(Step.Machine machine, Predicate<Block> test) {
    Scalar tag = tags.get(machine);
    if (tag instanceof Constant state) {
      return anyActive(machine.states().get((int) state.bits()).body(), test);
    }
    List<Scalar> inner =
        machine.states().stream().map(state -> anyActive(state.body(), test)).toList();
    boolean inverted =
        Collections.frequency(inner, Constant.TRUE) > Collections.frequency(inner, Constant.FALSE);
    Scalar listed =
        IntStream.range(0, inner.size())
            .mapToObj(
                i ->
                    out.and(
                        out.equal(tag, new Constant(tag.type(), i)),
                        inverted ? out.not(inner.get(i)) : inner.get(i)))
            .reduce(Constant.FALSE, out::or);
    return inverted ? out.not(listed) : listed;
  }
}
