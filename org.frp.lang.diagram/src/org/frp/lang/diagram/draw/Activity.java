package org.frp.lang.diagram.draw;

import java.util.Set;
import org.frp.lang.parser.Span;

/**
 * What a running program lights up in its statechart.
 *
 * @param state the active one, or null
 * @param taken the place in the text of the transition just taken, or null
 * @param powered the names of the devices that have power
 */
public record Activity(String state, Span taken, Set<String> powered) {
  public static final Activity NONE = new Activity(null, null, Set.of());
}
