package org.frp.lang.optimise.flatten;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * Chooses how the devices' hooks are called. A device that is in one mode throughout is never
 * tested, and the others only after a transition.
 */
final class PowerControl {
  final PowerChanges changes;
  private final Program program;

  /** Unless it {@code switches}, its changes call no hook. */
  PowerControl(Program program, CellAllocation storage, VirtualStarts virtuals, boolean switches) {
    this.program = program;
    ActiveStates probe = ActiveStates.probe(program.body(), storage);
    List<Device> switched =
        program.devices().stream()
            .filter(device -> switches && !(probe.mode(device) instanceof Constant))
            .toList();
    changes =
        ModeTable.of(switched, probe)
            .map(table -> new PlannedChanges(table, storage.root))
            .filter(PlannedChanges::isSmall)
            .map(PowerChanges.class::cast)
            .orElseGet(() -> new ComparedChanges(program.body(), switched, virtuals, storage));
  }

  Optional<PlannedChanges> plan() {
    return changes instanceof PlannedChanges plan ? Optional.of(plan) : Optional.empty();
  }

  /** Before the first iteration, all are in their first modes. */
  void powerUp(Emitter out) {
    List<Device> devices = program.devices();
    List<Integer> initial =
        devices.stream().map(device -> ActiveStates.initialMode(program.body(), device)).toList();
    changes.start(out);
    HookCalls.between(devices, Collections.nCopies(devices.size(), 0), initial).forEach(out::add);
  }
}
