package org.frp.lang.sim;

import org.frp.lang.ir.Device;

/** Told of each call that generated C would make to a device's functions, in the same order. */
@FunctionalInterface
public interface DeviceObserver {
  /** The functions of a device, by the start of their names. */
  enum Hook {
    TERMINATE,
    SET_MODE,
    INITIALIZE,
    INPUT,
    OUTPUT;

    /** The one that puts a device into a mode. */
    public static Hook into(Device device, int mode) {
      return device.hasModes() ? SET_MODE : mode == 0 ? TERMINATE : INITIALIZE;
    }
  }

  void called(Hook hook, Device device);

  /** The call of a hook that changes a device's mode; a plain device's are 0 and 1. */
  default void changed(Device device, int from, int to) {
    called(Hook.into(device, to), device);
  }
}
