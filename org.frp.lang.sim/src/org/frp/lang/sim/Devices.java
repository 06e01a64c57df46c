package org.frp.lang.sim;

import java.util.Arrays;
import java.util.List;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.sim.DeviceObserver.Hook;

/** The power of a program's devices, which follows the active blocks. */
final class Devices {
  private static final Power[] LEVELS = Power.values();

  private final List<Device> all;
  private final int first;
  private final int[] wanted;
  private DeviceObserver observer = (hook, device) -> {};

  Devices(List<Device> all, Layout layout) {
    this.all = all;
    this.first = layout.reserve(all.size());
    this.wanted = new int[all.size()];
  }

  void observe(DeviceObserver newObserver) {
    observer = newObserver;
  }

  Power power(long[] slots, Device device) {
    return LEVELS[(int) slots[first + all.indexOf(device)]];
  }

  /** Raises each device to the level that the block needs. */
  Action demand(Block block) {
    int[] levels = all.stream().mapToInt(device -> level(block, device).ordinal()).toArray();
    return slots -> {
      for (int i = 0; i < levels.length; i++) {
        wanted[i] = Math.max(wanted[i], levels[i]);
      }
    };
  }

  private static Power level(Block block, Device device) {
    if (block.sampled().contains(device)) {
      return Power.ON;
    }
    if (!block.powered().contains(device)) {
      return Power.OFF;
    }
    return device.isInput() ? Power.WARM : Power.ON;
  }

  void beforeNodes(long[] slots, Action demand) {
    if (wanted.length == 0) {
      return;
    }
    Arrays.fill(wanted, Power.OFF.ordinal());
    demand.run(slots);
    for (int i = 0; i < wanted.length; i++) {
      if (!LEVELS[wanted[i]].isPowered() && LEVELS[(int) slots[first + i]].isPowered()) {
        observer.called(Hook.TERMINATE, all.get(i));
      }
    }
    for (int i = 0; i < wanted.length; i++) {
      if (LEVELS[wanted[i]].isPowered() && !LEVELS[(int) slots[first + i]].isPowered()) {
        observer.called(Hook.INITIALIZE, all.get(i));
      }
      slots[first + i] = wanted[i];
    }
    transfer(Hook.INPUT);
  }

  void afterNodes() {
    transfer(Hook.OUTPUT);
  }

  private void transfer(Hook hook) {
    for (int i = 0; i < wanted.length; i++) {
      if (LEVELS[wanted[i]] == Power.ON && all.get(i).isInput() == (hook == Hook.INPUT)) {
        observer.called(hook, all.get(i));
      }
    }
  }
}
