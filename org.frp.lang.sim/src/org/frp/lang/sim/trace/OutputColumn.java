package org.frp.lang.sim.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** Something that a trace records of an iteration. States, power and modes are enumerations. */
public sealed interface OutputColumn extends Column {
  /**
   * Output devices and outputs; then, if asked, each instance's state and each device's power and
   * mode.
   */
  static List<OutputColumn> of(Program program, boolean withState) {
    List<OutputColumn> columns = new ArrayList<>();
    Ports.outputs(program).forEach(output -> columns.add(new Port(output)));
    if (withState) {
      addMachines(program.body(), columns);
      for (Device device : program.devices()) {
        columns.add(new DevicePower(device));
        if (device.hasModes()) {
          columns.add(new DeviceMode(device));
        }
      }
      for (Device device : program.virtualDevices()) {
        columns.add(new Port(device.variable()));
        columns.add(new DevicePower(device));
      }
    }
    return List.copyOf(columns);
  }

  /** The value in the latest iteration, or {@code null} if there is none. */
  Value read(Simulator simulator);

  private static void addMachines(Block block, List<OutputColumn> columns) {
    for (Step step : block.steps()) {
      if (step instanceof Step.Machine machine) {
        if (!machine.isVirtualDevice()) {
          columns.add(new ActiveState(machine));
        }
        machine.states().forEach(state -> addMachines(state.body(), columns));
      }
    }
  }

  private static Type.Data enumeration(String name, Stream<String> constructors) {
    return new Type.Data(
        name, List.of(), constructors.map(each -> new Type.Constructor(each, List.of())).toList());
  }

  /** An output, an output device, or a virtual device. */
  record Port(Variable variable) implements OutputColumn {
    @Override
    public String name() {
      return variable.qualifiedName();
    }

    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public Value read(Simulator simulator) {
      return simulator.value(variable).orElse(null);
    }
  }

  /** The state in which an instance of a switch module ran. */
  record ActiveState(Step.Machine machine, Type.Data type) implements OutputColumn {
    ActiveState(Step.Machine machine) {
      this(machine, enumeration(machine.name(), machine.states().stream().map(State::name)));
    }

    @Override
    public String name() {
      return machine.name() + ".state";
    }

    @Override
    public Value read(Simulator simulator) {
      return simulator.activeState(machine).map(s -> cell(type.indexOf(s.name()))).orElse(null);
    }

    public Value cell(int state) {
      return new Value.Data(type, state, List.of());
    }
  }

  /** The mode of a device that declares modes. */
  record DeviceMode(Device device) implements OutputColumn {
    @Override
    public String name() {
      return device.name() + ".mode";
    }

    @Override
    public Type type() {
      return device.modes().type();
    }

    @Override
    public Value read(Simulator simulator) {
      return cell(simulator.mode(device));
    }

    public Value cell(int mode) {
      return new Value.Data(device.modes().type(), mode, List.of());
    }
  }

  /** Whether a device was off, warm or on. */
  record DevicePower(Device device) implements OutputColumn {
    private static final Type.Data LEVELS =
        enumeration("Power", Arrays.stream(Power.values()).map(Power::toString));

    @Override
    public String name() {
      return device.name() + ".power";
    }

    @Override
    public Type type() {
      return LEVELS;
    }

    @Override
    public Value read(Simulator simulator) {
      return cell(simulator.power(device));
    }

    public static Value cell(Power power) {
      return new Value.Data(LEVELS, power.ordinal(), List.of());
    }

    public static Power power(Value cell) {
      return Power.values()[((Value.Data) cell).constructor()];
    }
  }
}
