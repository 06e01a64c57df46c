package org.frp.lang.diagram.draw;

import java.util.Map;
import java.util.Set;
import org.frp.lang.diagram.Chart;

/**
 * What a running program lights up in its statechart.
 *
 * @param state the active one, or null
 * @param left the state that was left for it just now, or null
 * @param choice where the text names the state that was entered; negative if that is not known
 * @param powered the names of the devices that have power
 * @param modes the mode of each device that has modes
 */
public record Activity(
    String state, String left, int choice, Set<String> powered, Map<String, String> modes) {
  public static final Activity NONE = new Activity(null, null, -1);

  /** With no device lit. */
  public Activity(String state, String left, int choice) {
    this(state, left, choice, Set.of(), Map.of());
  }

  public boolean took(Chart.Arrow arrow) {
    return arrow.source().equals(left)
        && arrow.target().equals(state)
        && (choice < 0 || arrow.span().offset() <= choice && choice < arrow.span().end());
  }
}
