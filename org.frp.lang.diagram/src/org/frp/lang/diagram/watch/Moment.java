package org.frp.lang.diagram.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.sim.Value;

/**
 * All that there is to see of a run after some iterations. It does not change.
 *
 * @param planned the iterations whose inputs are known, those that have run included
 * @param periodMillis 0 if the program has no period
 * @param nextInputs for the next iteration, by {@link Signal#input}; empty if they cannot be set
 * @param history for the latest iterations, oldest first: each signal's value, or null
 * @param activities by the file of a switch module
 * @param entering the state that the top module enters next, or null
 * @param serial the end of what the serial port has sent; null if that is not known
 */
public record Moment(
    int iterations,
    int planned,
    int periodMillis,
    Panel panel,
    List<Signal> signals,
    List<Value> nextInputs,
    List<List<Value>> history,
    Map<Path, Activity> activities,
    String entering,
    String serial) {
  /** In the latest iteration; null if there is none. */
  public Value value(int signal) {
    return history.isEmpty() ? null : history.get(history.size() - 1).get(signal);
  }

  /** What an input will be in the next iteration; null for a signal that cannot be set. */
  public Value next(int signal) {
    int input = signals.get(signal).input();
    return input < 0 || nextInputs.isEmpty() ? null : nextInputs.get(input);
  }
}
