package org.frp.lang.diagram.watch;

import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.sim.Value;

/**
 * All that there is to see of a {@link Session} after some iterations. It does not change.
 *
 * @param planned the iterations whose inputs are known, those that have run included
 * @param nextInputs for the next iteration, by {@link Signal#input}
 * @param history for the latest iterations, oldest first: each signal's value, or null
 * @param activities by the name of a switch module's file
 * @param entering the state that the top module enters next, or null
 */
public record Moment(
    int iterations,
    int planned,
    List<Signal> signals,
    List<Value> nextInputs,
    List<List<Value>> history,
    Map<String, Activity> activities,
    String entering) {
  /** In the latest iteration; null if there is none. */
  public Value value(int signal) {
    return history.isEmpty() ? null : history.get(history.size() - 1).get(signal);
  }
}
