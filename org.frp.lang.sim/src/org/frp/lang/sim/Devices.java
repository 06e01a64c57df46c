package org.frp.lang.sim;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.DeviceObserver.Hook;

/** The modes of a program's devices, which follow the active blocks. */
final class Devices {
  private static final Power[] LEVELS = Power.values();

  private final List<Device> all;

  /** So many come first, and have hooks. */
  private final int real;

  private final int firstMode;
  private final int firstPower;
  private final int[] wanted;
  private final boolean[] sampled;
  private DeviceObserver observer = (hook, device) -> {};

  Devices(Program program, Layout layout) {
    all = program.allDevices();
    real = program.devices().size();
    firstMode = layout.reserve(all.size());
    firstPower = layout.reserve(all.size());
    wanted = new int[all.size()];
    sampled = new boolean[all.size()];
  }

  void observe(DeviceObserver newObserver) {
    observer = newObserver;
  }

  int mode(long[] slots, Device device) {
    return (int) slots[firstMode + all.indexOf(device)];
  }

  Power power(long[] slots, Device device) {
    return LEVELS[(int) slots[firstPower + all.indexOf(device)]];
  }

  /** Raises each device to the mode that the block asks for. */
  Action demand(Block block) {
    int[] modes = all.stream().mapToInt(block::mode).toArray();
    int[] read = block.sampled().stream().mapToInt(all::indexOf).toArray();
    return slots -> {
      for (int i = 0; i < modes.length; i++) {
        wanted[i] = Math.max(wanted[i], modes[i]);
      }
      for (int device : read) {
        sampled[device] = true;
      }
    };
  }

  /** While blocks are asked: the highest mode that they have demanded so far. */
  IntSupplier wanted(Device device) {
    int index = all.indexOf(device);
    return () -> wanted[index];
  }

  void beforeNodes(long[] slots, Action demand) {
    if (wanted.length == 0) {
      return;
    }
    Arrays.fill(wanted, 0);
    Arrays.fill(sampled, false);
    demand.run(slots);
    change(slots, Hook.TERMINATE);
    change(slots, Hook.SET_MODE);
    change(slots, Hook.INITIALIZE);
    for (int i = 0; i < wanted.length; i++) {
      slots[firstPower + i] = Power.of(all.get(i), wanted[i], sampled[i]).ordinal();
    }
    transfer(slots, Hook.INPUT);
  }

  void afterNodes(long[] slots) {
    transfer(slots, Hook.OUTPUT);
  }

  /** Makes the changes of mode that call this hook. */
  private void change(long[] slots, Hook hook) {
    for (int i = 0; i < wanted.length; i++) {
      int from = (int) slots[firstMode + i];
      if (from != wanted[i] && hook == Hook.into(all.get(i), wanted[i])) {
        slots[firstMode + i] = wanted[i];
        if (i < real) {
          observer.changed(all.get(i), from, wanted[i]);
        }
      }
    }
  }

  private void transfer(long[] slots, Hook hook) {
    for (int i = 0; i < real; i++) {
      if (slots[firstPower + i] == Power.ON.ordinal()
          && all.get(i).isInput() == (hook == Hook.INPUT)) {
        observer.called(hook, all.get(i));
      }
    }
  }
}
