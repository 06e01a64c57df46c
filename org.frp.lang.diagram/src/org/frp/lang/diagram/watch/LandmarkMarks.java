package org.frp.lang.diagram.watch;

import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.sim.testing.Landmark;

/** Puts a run's states and transitions on a chart. */
public final class LandmarkMarks {
  private LandmarkMarks() {}

  public static Mark of(Landmark landmark, Mark.Look look, String note) {
    return landmark.isState()
        ? Mark.onState(landmark.state(), look, note)
        : Mark.onTransition(landmark.state(), landmark.index(), look, note);
  }
}
