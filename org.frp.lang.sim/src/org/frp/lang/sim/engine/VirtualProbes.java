package org.frp.lang.sim.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;

/**
 * Adds output devices that tell of the virtual ones, for which generated C calls no hooks. A probe
 * is written in the iterations in which its column has a value, or its device is on, or is read.
 */
final class VirtualProbes {
  /**
   * One more output device.
   *
   * @param watched the virtual device
   * @param power what it means that it is written; null if it carries the device's value
   */
  private record Probe(Device device, Device watched, int column, Power power) {
    boolean isOnIn(Block block) {
      return power == Power.ON && watched.isInput()
          ? block.sampled().contains(watched)
          : block.mode(watched) > 0;
    }
  }

  private final List<Probe> probes = new ArrayList<>();

  VirtualProbes(Program program, List<OutputColumn> columns) {
    for (Device watched : program.virtualDevices()) {
      int value = columns.indexOf(new OutputColumn.Port(watched.variable()));
      if (value >= 0) {
        add(watched, value, null);
      }
      int power = columns.indexOf(new OutputColumn.DevicePower(watched));
      if (power >= 0) {
        add(watched, power, Power.WARM);
        add(watched, power, Power.ON);
      }
    }
  }

  private void add(Device watched, int column, Power power) {
    Type type = power == null ? watched.variable().type() : Type.BOOL;
    Variable variable = new Variable("virtual_probe" + probes.size(), type);
    probes.add(new Probe(new Device(variable, false, Modes.ON_OFF), watched, column, power));
  }

  /** They follow the program's own. */
  List<Device> devices() {
    return probes.stream().map(Probe::device).toList();
  }

  /** Fills in a row as it is while no probe is written. */
  void clear(Value[] row) {
    probes.stream()
        .filter(probe -> probe.power() != null)
        .forEach(probe -> row[probe.column()] = OutputColumn.DevicePower.cell(Power.OFF));
  }

  /** Notes that the probe of this number was written. The higher power comes later. */
  void record(int number, Value value, Value[] row) {
    Probe probe = probes.get(number);
    row[probe.column()] =
        probe.power() == null ? value : OutputColumn.DevicePower.cell(probe.power());
  }

  Block addTo(Block block) {
    return probes.isEmpty() ? block : addTo(block, List.of());
  }

  private Block addTo(Block block, List<Step> last) {
    Map<Device, Integer> modes = new LinkedHashMap<>(block.modes());
    probes.stream()
        .filter(probe -> probe.isOnIn(block))
        .forEach(probe -> modes.put(probe.device(), 1));
    List<Step> steps = new ArrayList<>();
    for (Step step : block.steps()) {
      steps.add(step instanceof Step.Machine machine ? addTo(machine) : step);
    }
    steps.addAll(last);
    return new Block(block.memories(), steps, modes, block.sampled());
  }

  /** The state of a device that is never on is empty, and stays so. */
  private Step addTo(Step.Machine machine) {
    List<State> states = new ArrayList<>();
    for (State state : machine.states()) {
      List<Step> writes =
          probes.stream()
              .filter(probe -> machine.device().equals(Optional.of(probe.watched())))
              .filter(probe -> !state.body().steps().isEmpty())
              .map(VirtualProbes::write)
              .toList();
      Block body = addTo(state.body(), writes);
      states.add(new State(state.name(), state.parameters(), body, state.next(), state.origin()));
    }
    return machine.with(states, machine.results());
  }

  private static Step write(Probe probe) {
    Expr value =
        probe.power() == null
            ? new Expr.Read(probe.watched().variable())
            : new Expr.BoolLiteral(true);
    return new Step.Define(probe.device().variable(), value, Origin.NONE);
  }
}
