package org.frp.lang.sim;

import java.util.List;

/** A compiled statement. */
@FunctionalInterface
interface Action {
  void run(long[] slots);

  static Action sequence(List<Action> actions) {
    Action[] all = actions.toArray(Action[]::new);
    if (all.length == 1) {
      return all[0];
    }
    return slots -> {
      for (Action action : all) {
        action.run(slots);
      }
    };
  }
}
