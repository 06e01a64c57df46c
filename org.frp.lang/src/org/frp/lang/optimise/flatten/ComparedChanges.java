package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.External.Kind;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/** After any transition, compares what is on with what the active states want. It always works. */
final class ComparedChanges implements PowerChanges {
  private final PowerControl power;
  private final Map<Device, Cell> isOn = new LinkedHashMap<>();
  private final Cell moved;

  ComparedChanges(PowerControl power, List<Device> devices, Area memory) {
    this.power = power;
    moved = memory.add("moved", Type.BOOL);
    devices.forEach(device -> isOn.put(device, memory.add(device.name() + "_on", Type.BOOL)));
  }

  @Override
  public void start(Emitter out, List<Device> on) {
    out.store(moved, Constant.FALSE);
    isOn.forEach(
        (device, cell) -> out.store(cell, on.contains(device) ? Constant.TRUE : Constant.FALSE));
  }

  @Override
  public void note(Emitter out, Step.Machine machine, int from, int to) {
    out.store(moved, Constant.TRUE);
  }

  @Override
  public void follow(Emitter out) {
    out.when(out.load(moved, Type.BOOL, "moved"), () -> compare(out));
  }

  private void compare(Emitter out) {
    out.store(moved, Constant.FALSE);
    Map<Device, Scalar> was = new HashMap<>();
    Map<Device, Scalar> wanted = new HashMap<>();
    isOn.forEach(
        (device, cell) -> {
          was.put(device, out.load(cell, Type.BOOL, device.name() + "_was_on"));
          wanted.put(device, power.isOn(device, out));
          out.store(cell, wanted.get(device));
        });
    for (Device device : isOn.keySet()) {
      out.when(
          out.and(was.get(device), out.not(wanted.get(device))),
          () -> PowerControl.call(Kind.TERMINATE, device, out));
    }
    for (Device device : isOn.keySet()) {
      out.when(
          out.and(out.not(was.get(device)), wanted.get(device)),
          () -> PowerControl.call(Kind.INITIALIZE, device, out));
    }
  }
}
