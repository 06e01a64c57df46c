package org.frp.lang.sim;

import java.util.List;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;

/** The slots of a switch module's instance. */
final class MachinePlan {
  static final int STAY = -1;

  private final Scope scope;
  private final int activeSlot;
  private final int nextSlot;
  private final int choiceSlot;
  private final List<List<SlotRange>> arguments;

  /** The body of a state; without a machine, the body of the program. */
  record Scope(MachinePlan machine, int state) {
    static final Scope TOP = new Scope(null, 0);

    boolean isActive(long[] slots) {
      for (Scope at = this; at.machine != null; at = at.machine.scope) {
        if (slots[at.machine.activeSlot] != at.state) {
          return false;
        }
      }
      return true;
    }
  }

  MachinePlan(Step.Machine machine, Scope scope, Layout layout) {
    this.scope = scope;
    this.activeSlot = layout.reserve(1);
    this.nextSlot = layout.reserve(1);
    this.choiceSlot = layout.reserve(1);
    this.arguments =
        machine.states().stream()
            .map(State::parameters)
            .map(all -> layout.allocateAll(all.stream().map(Variable::type).toList()))
            .toList();
  }

  Scope scope() {
    return scope;
  }

  int activeSlot() {
    return activeSlot;
  }

  /** Holds the state that {@code switch:} chose, or {@link #STAY}. */
  int nextSlot() {
    return nextSlot;
  }

  /** Holds the offset of the transition that chose the next state. */
  int choiceSlot() {
    return choiceSlot;
  }

  /** Where a state's arguments wait until it is entered. */
  List<SlotRange> arguments(int state) {
    return arguments.get(state);
  }
}
