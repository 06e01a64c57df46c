package org.frp.lang.diagram.layout;

import java.util.Map;
import org.frp.lang.diagram.Chart;

/**
 * Lays out one version of a chart after another. In a large statechart, what an edit leaves alone
 * stays where it is: that is far quicker, and the user does not lose their way.
 */
public final class Relayout {
  /** If a greater share of the boxes has changed, everything is laid out anew. */
  private static final double MOST_CHANGE = 0.25;

  private ChartLayout earlier;
  private ChartLayout shown;
  private Positions earlierPositions = Positions.NONE;

  /** The same object as before if nothing has changed. */
  public synchronized ChartLayout next(Chart chart, Positions positions) {
    boolean sameChart = earlier != null && chart.equals(earlier.chart());
    if (!sameChart || !positions.corners().equals(earlierPositions.corners())) {
      earlier = laidOut(chart, positions.corners());
    } else if (positions.equals(earlierPositions)) {
      return shown;
    }
    earlierPositions = positions;
    shown = earlier.withLabels(positions);
    return shown;
  }

  /** The next layout starts afresh. */
  public synchronized void forget() {
    earlier = null;
  }

  private ChartLayout laidOut(Chart chart, Map<String, Point> chosen) {
    if (earlier == null
        || chart.kind() != Chart.Kind.STATES
        || earlier.chart().kind() != Chart.Kind.STATES
        || chart.arrows().size() <= ChosenLayout.MANY_ARROWS
        || chosen.isEmpty() && !earlierPositions.corners().isEmpty()) {
      return ChartLayout.of(chart, chosen);
    }
    Sizes sizes = ChartLayout.sizes(chart);
    Map<String, Point> corners =
        chosen.isEmpty()
            ? Positions.NONE.withCorners(earlier.corners()).following(chart.boxNames()).corners()
            : chosen;
    long changed =
        chart.boxNames().stream()
            .filter(
                name ->
                    !corners.containsKey(name)
                        || !sizes
                            .boxes()
                            .get(name)
                            .at(corners.get(name))
                            .equals(earlier.boxes().get(name)))
            .count();
    return changed > MOST_CHANGE * chart.boxes().size()
        ? ChartLayout.of(chart, chosen)
        : ChosenLayout.of(chart, sizes, corners, earlier);
  }
}
