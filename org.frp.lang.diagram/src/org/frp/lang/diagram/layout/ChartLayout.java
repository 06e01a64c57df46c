package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.util.DeepStack;
import org.frp.lang.util.UserError;

/**
 * A chart with a place for everything.
 *
 * @param boxes by name, in the chart's order, and then its header
 * @param routes one for each of the chart's arrows
 * @param start the arrow from the middle of the initial marker, or null
 * @param insets by the name of their state
 */
public record ChartLayout(
    Chart chart,
    Map<String, Rect> boxes,
    List<Route> routes,
    Route start,
    Map<String, List<Inset>> insets) {
  /** The most boxes and arrows that a chart may have together. */
  public static final int SIZE_LIMIT = 2000;

  private static final double MARGIN = 14;
  private static final double HEADER_GAP = 30;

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
    Sizes sizes = sizes(chart);
    return chart.boxes().stream().anyMatch(box -> chosen.containsKey(box.name()))
        ? ChosenLayout.of(chart, sizes, chosen, null)
        : DeepStack.call(() -> ElkLayout.of(chart, sizes));
  }

  /** With the states and the labels where the user put them. */
  public static ChartLayout of(Chart chart, Positions positions) {
    return of(chart, positions.corners()).withLabels(positions);
  }

  static Sizes sizes(Chart chart) {
    if (elements(chart, SIZE_LIMIT) > SIZE_LIMIT) {
      throw new UserError(
          chart.name()
              + " has "
              + chart.boxes().size()
              + " boxes and "
              + chart.arrows().size()
              + (chart.files().limit(2).count() > 1 ? " arrows, and more unfolded" : " arrows")
              + "; a diagram holds at most "
              + SIZE_LIMIT
              + " together");
    }
    return Sizes.of(chart);
  }

  /** It stops counting once there are more than {@code enough}. */
  private static int elements(Chart chart, int enough) {
    int count = chart.boxes().size() + chart.arrows().size();
    for (Chart.Box box : chart.boxes()) {
      for (int i = 0; i < box.nested().size() && count <= enough; i++) {
        count += elements(box.nested().get(i), enough - count);
      }
    }
    return count;
  }

  /** Puts the header at the top, to the left of all that is level with it. */
  static ChartLayout assembled(
      Chart chart, Sizes sizes, Map<String, Rect> places, List<Route> routes, Route start) {
    Map<String, Rect> boxes = new LinkedHashMap<>();
    chart.boxNames().forEach(name -> boxes.put(name, places.get(name)));
    ChartLayout layout = new ChartLayout(chart, boxes, routes, start, sizes.insets());
    if (chart.header() != null) {
      Rect rest = layout.bounds();
      Rect size = Metrics.size(chart.header());
      double left =
          Stream.of(
                  boxes.values().stream(),
                  routes.stream().flatMap(route -> ChosenLayout.segments(route.points()).stream()),
                  routes.stream().filter(route -> !route.lines().isEmpty()).map(Route::label),
                  Stream.ofNullable(start).map(route -> route.bounds().union(layout.marker())))
              .flatMap(areas -> areas)
              .filter(area -> area.y() < rest.y() + size.height() + MARGIN + HEADER_GAP)
              .mapToDouble(Rect::x)
              .min()
              .orElse(0);
      boxes.put(
          Chart.HEADER, size.at(new Point(left - HEADER_GAP - size.width(), rest.y() + MARGIN)));
    }
    return layout;
  }

  ChartLayout withLabels(Positions positions) {
    List<Route> moved = new ArrayList<>();
    for (ArrowKey key : ArrowKey.all(chart)) {
      Route route = routes.get(moved.size());
      Point offset = positions.labels().get(key);
      moved.add(
          offset == null
              ? route
              : new Route(
                  route.points(),
                  route.lines(),
                  route.label().at(route.middle().plus(offset.x(), offset.y()))));
    }
    return new ChartLayout(chart, boxes, moved, start, insets);
  }

  /** A box, a row, or an arrow's label or where that would be. */
  public Rect place(Part part) {
    if (part.isArrow()) {
      Route route = route(part.arrowIn(chart));
      return route.lines().isEmpty()
          ? Rect.around(route.middle(), Metrics.LINE / 2)
          : route.label();
    }
    Rect box = boxes.get(part.box());
    return part.isRow() ? Metrics.row(part.boxIn(chart), box, part.rowIndex(chart)) : box;
  }

  public Route route(Chart.Arrow arrow) {
    return routes.get(chart.arrows().indexOf(arrow));
  }

  public Map<String, Point> corners() {
    Map<String, Point> corners = new LinkedHashMap<>();
    chart.boxNames().forEach(name -> corners.put(name, boxes.get(name).corner()));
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
    return chart.allBoxes().stream()
        .filter(box -> boxes.get(box.name()).contains(point))
        .reduce((under, over) -> over);
  }

  public Optional<Chart.Row> rowAt(Point point) {
    return boxAt(point)
        .flatMap(
            box ->
                IntStream.range(0, box.rows().size())
                    .filter(i -> Metrics.row(box, boxes.get(box.name()), i).contains(point))
                    .mapToObj(box.rows()::get)
                    .findFirst());
  }

  public Optional<Inset> insetAt(Point point) {
    return boxAt(point)
        .flatMap(
            box ->
                insets.getOrDefault(box.name(), List.of()).stream()
                    .filter(inset -> inset.frameIn(boxes.get(box.name())).contains(point))
                    .findFirst());
  }

  /** A label comes first, since it may have been dragged over a box. */
  public Optional<Part> partAt(Point point, double reach) {
    Optional<Part> inBox =
        boxAt(point)
            .map(
                box ->
                    rowAt(point)
                        .filter(row -> chart.kind() == Chart.Kind.STATES)
                        .map(row -> Part.of(box.name(), row.member()))
                        .orElse(Part.of(box.name())));
    return arrowAt(point, 0)
        .map(Part::of)
        .or(() -> inBox)
        .or(() -> arrowAt(point, reach).map(Part::of));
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
