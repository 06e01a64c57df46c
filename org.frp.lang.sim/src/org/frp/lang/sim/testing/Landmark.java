package org.frp.lang.sim.testing;

import java.nio.file.Path;

/**
 * A state or a transition: what a run can stop at, and what tests can miss. It keeps its identity
 * while the text around it is edited.
 *
 * @param file of the switch module; absolute
 * @param index a transition's place among those that leave the state, or {@link #STATE}
 * @param target where a transition leads; empty for a state
 */
public record Landmark(Path file, String state, int index, String target) {
  public static final int STATE = -1;

  public static Landmark ofState(Path file, String state) {
    return new Landmark(file, state, STATE, "");
  }

  public boolean isState() {
    return index == STATE;
  }
}
