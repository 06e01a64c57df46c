package org.frp.lang.tests.random;

import java.util.HashSet;
import java.util.Set;
import org.frp.lang.ir.Device;
import org.frp.lang.sim.DeviceObserver;

/** Insists that a device's power hooks alternate, and that it is used only while it is on. */
final class HookRules implements DeviceObserver {
  private final Set<Device> powered = new HashSet<>();

  @Override
  public void called(Hook hook, Device device) {
    boolean legal =
        switch (hook) {
          case INITIALIZE -> powered.add(device);
          case TERMINATE -> powered.remove(device);
          case INPUT, OUTPUT -> powered.contains(device);
        };
    if (!legal) {
      throw new Finding("a hook is called out of turn", hook + " of " + device.name());
    }
  }
}
