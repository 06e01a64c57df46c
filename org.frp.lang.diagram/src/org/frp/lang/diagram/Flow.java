package org.frp.lang.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What feeds a box of a dataflow graph, or what it feeds. A way ends with the first value from an
 * earlier iteration, or else a loop with feedback would be lit all round.
 */
public record Flow(Set<String> boxes, Set<Chart.Arrow> arrows) {
  public static Flow into(Chart chart, String box) {
    return follow(chart, box, Chart.Arrow::target, Chart.Arrow::source);
  }

  public static Flow outOf(Chart chart, String box) {
    return follow(chart, box, Chart.Arrow::source, Chart.Arrow::target);
  }

  private static Flow follow(
      Chart chart,
      String start,
      Function<Chart.Arrow, String> near,
      Function<Chart.Arrow, String> far) {
    Map<String, List<Chart.Arrow>> touching =
        chart.arrows().stream().collect(Collectors.groupingBy(near));
    Flow flow = new Flow(new HashSet<>(), new HashSet<>());
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Chart.Arrow arrow : touching.getOrDefault(pending.pop(), List.of())) {
        flow.arrows.add(arrow);
        flow.boxes.add(far.apply(arrow));
        if (arrow.style() != Chart.Style.LAST && seen.add(far.apply(arrow))) {
          pending.add(far.apply(arrow));
        }
      }
    }
    flow.boxes.remove(start);
    return flow;
  }
}
