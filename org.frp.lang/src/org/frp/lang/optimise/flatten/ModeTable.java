package org.frp.lang.optimise.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Step;

/**
 * The modes of some devices, where the state of one machine decides them all.
 *
 * @param modes for each state, that of each device
 */
record ModeTable(Step.Machine machine, List<Device> devices, List<List<Integer>> modes) {
  static Optional<ModeTable> of(List<Device> devices, ActiveStates probe) {
    return probe.firstSwitching(devices).flatMap(machine -> of(machine, devices, probe));
  }

  private static Optional<ModeTable> of(
      Step.Machine machine, List<Device> devices, ActiveStates probe) {
    List<List<Integer>> modes = new ArrayList<>();
    for (int i = 0; i < machine.states().size(); i++) {
      Optional<List<Integer>> row = probe.inState(machine, i, () -> probe.constantModes(devices));
      if (row.isEmpty()) {
        return Optional.empty();
      }
      modes.add(row.get());
    }
    return Optional.of(new ModeTable(machine, devices, modes));
  }
}
