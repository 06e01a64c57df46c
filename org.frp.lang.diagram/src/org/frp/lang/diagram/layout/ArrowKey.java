package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.Chart;

/**
 * Knows an arrow again after its guard or its priority has changed.
 *
 * @param number counts, from 1, the arrows between the same two boxes
 */
public record ArrowKey(String source, String target, int number) {
  /** One for each of a chart's arrows. */
  static List<ArrowKey> all(Chart chart) {
    Map<List<String>, Integer> seen = new HashMap<>();
    List<ArrowKey> keys = new ArrayList<>();
    for (Chart.Arrow arrow : chart.arrows()) {
      int number = seen.merge(List.of(arrow.source(), arrow.target()), 1, Integer::sum);
      keys.add(new ArrowKey(arrow.source(), arrow.target(), number));
    }
    return keys;
  }

  public static ArrowKey of(Chart chart, Chart.Arrow arrow) {
    return all(chart).get(chart.arrows().indexOf(arrow));
  }
}
