package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.frp.lang.ir.Device;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/**
 * The values that the manual promises of a {@link RandomDeviceProgram}'s virtual devices. Each
 * remembers a running total, which is 1 when it starts afresh.
 */
final class VirtualDeviceModel {
  /** How often a device came on again, carried on, and so forth. */
  final Map<String, Integer> events = new TreeMap<>();

  private final List<RandomDevice> devices;
  private final Map<String, Device> compiled = new HashMap<>();
  private final Simulator simulator;

  /** Of those that were on in the iteration before. */
  private final Map<RandomDevice, Long> totals = new HashMap<>();

  VirtualDeviceModel(RandomDeviceProgram program, Simulator simulator) {
    devices = program.virtualDevices;
    this.simulator = simulator;
    simulator.program().allDevices().forEach(device -> compiled.put(device.name(), device));
  }

  /** Call it once the simulator and the model of its hooks have both run an iteration. */
  void check(DeviceModel power) {
    for (RandomDevice device : devices) {
      Power expected = power.ofVirtual(device);
      assertEquals(expected, simulator.power(compiled.get(device.name())), device.name());
      if (expected == Power.OFF) {
        assertEquals(Optional.empty(), simulator.value(compiled.get(device.name()).variable()));
        count(totals.remove(device) == null ? "stays off" : "goes off");
      } else {
        count(expected + (totals.containsKey(device) ? " carries on" : " starts afresh"));
        checkValues(device);
      }
    }
  }

  private void checkValues(RandomDevice device) {
    List<RandomDevice> beneath = List.copyOf(device.beneath().keySet());
    long added =
        device.isInput()
            ? beneath.stream().mapToLong(under -> value(under) % 10).sum()
            : value(device);
    long total = (totals.getOrDefault(device, 1L) + added) % 7;
    totals.put(device, total);
    if (device.isInput()) {
      assertEquals(total, value(device), device.name());
    } else {
      count("drives");
      for (int i = 0; i < beneath.size(); i++) {
        assertEquals(total + i, value(beneath.get(i)), beneath.get(i).name());
      }
    }
  }

  /** A device that is off, or real and not used, has none. */
  private long value(RandomDevice device) {
    Optional<Value> value = simulator.value(compiled.get(device.name()).variable());
    return ((Value.Int) value.orElseThrow(() -> new Finding("a device is off", device.name())))
        .value();
  }

  private void count(String event) {
    events.merge(event, 1, Integer::sum);
  }
}
