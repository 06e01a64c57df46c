package org.frp.lang.sim;

import org.frp.lang.ir.Device;

/** Told of each call that generated C would make to a device's functions, in the same order. */
@FunctionalInterface
public interface DeviceObserver {
  /** The four functions of a device, by the start of their names. */
  enum Hook {
    TERMINATE,
    INITIALIZE,
    INPUT,
    OUTPUT
  }

  void called(Hook hook, Device device);
}
