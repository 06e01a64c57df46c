package org.frp.lang.diagram.layout;

/**
 * A statechart that is unfolded inside a state.
 *
 * @param frame its caption and its picture, relative to the corner of the state
 */
public record Inset(ChartLayout layout, Rect frame) {
  public Rect frameIn(Rect state) {
    return frame.at(state.corner().plus(frame.x(), frame.y()));
  }

  /** What to add to the coordinates of its layout. */
  public Point shiftIn(Rect state) {
    Rect bounds = layout.bounds();
    return frameIn(state)
        .corner()
        .plus((frame.width() - bounds.width()) / 2 - bounds.x(), Metrics.LINE - bounds.y());
  }
}
