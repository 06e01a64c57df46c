package org.frp.lang.tests.random;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.ir.Device;
import org.frp.lang.sim.DeviceObserver;

/**
 * Insists that each hook starts from the mode that the last one ended in and leaves it, and that a
 * device is used only in a usable mode. It passes each call on as text.
 */
final class HookRules implements DeviceObserver {
  private final Map<Device, Integer> modes = new HashMap<>();
  private final Consumer<String> calls;

  HookRules(Consumer<String> calls) {
    this.calls = calls;
  }

  @Override
  public void called(Hook hook, Device device) {
    note(device.modes().isUsable(mode(device)), hook + " " + device.name());
  }

  @Override
  public void changed(Device device, int from, int to) {
    String call = Hook.into(device, to) + " " + device.name() + " from " + from + " to " + to;
    note(from == mode(device) && to != from, call);
    modes.put(device, to);
  }

  private int mode(Device device) {
    return modes.getOrDefault(device, 0);
  }

  private void note(boolean isLegal, String call) {
    if (!isLegal) {
      throw new Finding("a hook is called out of turn", call);
    }
    calls.accept(call);
  }
}
