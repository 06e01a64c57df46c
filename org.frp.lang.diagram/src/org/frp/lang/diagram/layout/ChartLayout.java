package org.frp.lang.diagram.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * A chart with a place for everything.
 *
 * @param boxes by name, in the chart's order
 * @param routes one for each of the chart's arrows
 * @param start the arrow from the middle of the initial marker, or null
 */
public record ChartLayout(Chart chart, Map<String, Rect> boxes, List<Route> routes, Route start) {
  /** The most boxes and arrows that a chart may have together. */
  public static final int SIZE_LIMIT = 2000;

  private static final double MARGIN = 14;

  /**
   * Arranged by ELK.
   *
   * @throws UserError if the chart is too large
   */
  public static ChartLayout of(Chart chart) {
    return of(chart, Map.of());
  }

  /** The boxes that have a corner in {@code chosen} stay there, and the rest goes around them. */
  public static ChartLayout of(Chart chart, Map<String, Point> chosen) {
    if (chart.boxes().size() + chart.arrows().size() > SIZE_LIMIT) {
      throw new UserError(
          chart.name()
              + " has "
              + chart.boxes().size()
              + " boxes and "
              + chart.arrows().size()
              + " arrows; a diagram holds at most "
              + SIZE_LIMIT
              + " together");
    }
    return chart.boxes().stream().anyMatch(box -> chosen.containsKey(box.name()))
        ? ChosenLayout.of(chart, chosen)
        : DeepStack.call(() -> ElkLayout.of(chart));
  }

  public Route route(Chart.Arrow arrow) {
    return routes.get(chart.arrows().indexOf(arrow));
  }

  public Map<String, Point> corners() {
    Map<String, Point> corners = new LinkedHashMap<>();
    boxes.forEach((name, place) -> corners.put(name, place.corner()));
    return corners;
  }

  /** All of the picture, with a margin. */
  public Rect bounds() {
    return Stream.of(
            boxes.values().stream(),
            routes.stream().map(Route::bounds),
            Stream.ofNullable(start).map(route -> route.bounds().union(marker())))
        .flatMap(rectangles -> rectangles)
        .reduce(Rect::union)
        .orElse(new Rect(0, 0, 0, 0))
        .grown(MARGIN);
  }

  /** The initial marker, if there is a {@code start}. */
  public Rect marker() {
    return Rect.around(start.start(), Metrics.MARKER / 2);
  }

  public Optional<Chart.Box> boxAt(Point point) {
    return chart.boxes().stream()
        .filter(box -> boxes.get(box.name()).contains(point))
        .reduce((under, over) -> over);
  }

  public Optional<Chart.Row> rowAt(Point point) {
    return boxAt(point)
        .flatMap(
            box ->
                IntStream.range(0, box.rows().size())
                    .filter(i -> Metrics.row(boxes.get(box.name()), i).contains(point))
                    .mapToObj(box.rows()::get)
                    .findFirst());
  }

  /** The nearest one within a distance. */
  public Optional<Chart.Arrow> arrowAt(Point point, double reach) {
    return IntStream.range(0, routes.size())
        .filter(i -> routes.get(i).distance(point) <= reach)
        .boxed()
        .min(Comparator.comparingDouble(i -> routes.get(i).distance(point)))
        .map(chart.arrows()::get);
  }
}
