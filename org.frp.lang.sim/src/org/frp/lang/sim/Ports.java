package org.frp.lang.sim;

import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Variable;

/** What a program exchanges with the world, in declared order: devices, then ordinary ports. */
public final class Ports {
  private Ports() {}

  public static List<Variable> inputs(Program program) {
    return Stream.concat(devices(program, true), program.inputs().stream()).toList();
  }

  public static List<Variable> outputs(Program program) {
    return Stream.concat(devices(program, false), program.outputs().stream()).toList();
  }

  private static Stream<Variable> devices(Program program, boolean inputs) {
    return program.devices().stream()
        .filter(device -> device.isInput() == inputs)
        .map(Device::variable);
  }
}
