package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * The virtual devices whose memory is set where they come on, or with the block around them. They
 * need no state of their own, and cost nothing while they are off.
 */
final class VirtualStarts {
  private record Switched(Block body, ModeTable table) {}

  /** For each such device's machine, whether it is on when its block has just been entered. */
  private final Map<Step.Machine, Boolean> initiallyOn = new IdentityHashMap<>();

  private final Map<Step.Machine, List<Switched>> switchedBy = new IdentityHashMap<>();

  private final Set<Step.Machine> undecided = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Plans those in a block and within it. Until then, none is planned. */
  void plan(Block block, CellAllocation storage, Effects effects) {
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        if (machine.isVirtualDevice() && !effects.ofEntering(bodyOf(machine))) {
          plan(machine, block, ActiveStates.probe(block, storage));
        }
        machine.states().forEach(state -> plan(state.body(), storage, effects));
      }
    }
  }

  /**
   * Gives up the devices of the module's own block that no one machine switches, with their bodies.
   * The caller must enter each where it finds that it comes on.
   */
  Map<Device, Block> leaveToComparison(Block top) {
    Map<Device, Block> bodies = new LinkedHashMap<>();
    for (Step step : top.steps()) {
      if (step instanceof Step.Machine machine && undecided.contains(machine)) {
        Device device = machine.device().orElseThrow();
        initiallyOn.put(machine, ActiveStates.initialMode(top, device) > 0);
        bodies.put(device, bodyOf(machine));
      }
    }
    return bodies;
  }

  boolean isPlanned(Step.Machine virtual) {
    return initiallyOn.containsKey(virtual);
  }

  /** The body to enter with the block that holds a machine, besides the machine's initial state. */
  Optional<Block> startedWithBlock(Step.Machine machine) {
    return initiallyOn.getOrDefault(machine, false)
        ? Optional.of(bodyOf(machine))
        : Optional.empty();
  }

  /** The bodies of the devices that a transition switches on. */
  List<Block> startedBy(Step.Machine machine, int from, int to) {
    return switchedBy.getOrDefault(machine, List.of()).stream()
        .filter(each -> each.table().modes().get(from).get(0) < each.table().modes().get(to).get(0))
        .map(Switched::body)
        .toList();
  }

  private void plan(Step.Machine virtual, Block around, ActiveStates probe) {
    Device device = virtual.device().orElseThrow();
    if (!(probe.mode(device) instanceof Constant)) {
      Optional<ModeTable> table = ModeTable.of(List.of(device), probe);
      if (table.isEmpty()) {
        undecided.add(virtual);
        return;
      }
      switchedBy
          .computeIfAbsent(table.get().machine(), key -> new ArrayList<>())
          .add(new Switched(bodyOf(virtual), table.get()));
    }
    initiallyOn.put(virtual, ActiveStates.initialMode(around, device) > 0);
  }

  private static Block bodyOf(Step.Machine virtual) {
    return virtual.states().get(Step.Machine.ON).body();
  }
}
