package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Claims;
import org.frp.lang.ir.Step;

/** Sets the variables through which claims see the active states and the devices' modes. */
final class Observations {
  private Observations() {}

  static Action of(Claims claims, Storage storage, Devices devices) {
    List<Action> actions = new ArrayList<>();
    for (Claims.ModeTest test : claims.modes()) {
      actions.add(
          storage
              .place(test.variable())
              .store(slots -> test.modes().contains(devices.mode(slots, test.device())) ? 1 : 0));
    }
    for (Claims.StateTest test : claims.active()) {
      for (Step.Machine machine : storage.machines()) {
        if (machine.name().equals(test.machine())) {
          int active = storage.plan(machine).activeSlot();
          actions.add(
              storage.place(test.variable()).store(slots -> slots[active] == test.state() ? 1 : 0));
        }
      }
    }
    return Action.sequence(actions);
  }
}
