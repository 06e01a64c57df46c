package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.diagram.Chart;

/** Lays a chart out around the places that the user chose for its boxes. */
final class ChosenLayout {
  private static final double LEAST_GAP = 20;
  private static final double NEW_BOX_GAP = 60;
  private static final double MARKER_GAP = 36;
  private static final double LABEL_GAP = 5;
  private static final double STRIDE = 10;
  private static final double SURROUNDINGS = 320;
  private static final double DETOUR = 100;
  private static final int SPOTS_EACH_WAY = 30;
  static final int MANY_ARROWS = 30;
  private static final List<Side> ALL_SIDES = List.of(Side.values());

  private final Chart chart;
  private final Map<String, Rect> boxes = new HashMap<>();
  private final List<Rect> taken = new ArrayList<>();
  private final List<Rect> labels = new ArrayList<>();
  private final Router router;
  private final Sizes sizes;

  private ChosenLayout(Chart chart, Sizes sizes, Map<String, Point> chosen) {
    this.chart = chart;
    this.sizes = sizes;
    chart.boxes().stream()
        .filter(box -> chosen.containsKey(box.name()))
        .sorted(
            Comparator.<Chart.Box>comparingDouble(box -> chosen.get(box.name()).y())
                .thenComparingDouble(box -> chosen.get(box.name()).x()))
        .forEach(box -> place(box, chosen.get(box.name()), LEAST_GAP));
    for (Chart.Box box : chart.boxes()) {
      if (!boxes.containsKey(box.name())) {
        Rect neighbour = neighbour(box.name());
        place(box, new Point(neighbour.x(), neighbour.bottom() + NEW_BOX_GAP), NEW_BOX_GAP);
      }
    }
    router =
        new Router(
            taken.stream().reduce(Rect::union).orElseThrow().grown(SURROUNDINGS),
            chart.arrows().size() > MANY_ARROWS);
    taken.forEach(router::avoidBox);
  }

  /** The arrows of {@code earlier}, unless that is null, stay as they are where they still fit. */
  static ChartLayout of(Chart chart, Sizes sizes, Map<String, Point> chosen, ChartLayout earlier) {
    ChosenLayout layout = new ChosenLayout(chart, sizes, chosen);
    KeptRoutes kept = new KeptRoutes(earlier, layout.boxes);
    Route start = null;
    if (chart.initial() != null) {
      start =
          kept.start(chart.initial())
              .orElseGet(() -> layout.start(layout.boxes.get(chart.initial())));
      layout.reserve(start.bounds().grown(Metrics.MARKER / 2));
    }
    return ChartLayout.assembled(chart, sizes, layout.boxes, layout.routes(kept), start);
  }

  /**
   * A box that would cover another, say because that one grew, gives way to the right or down, far
   * enough for the arrows between them.
   */
  private void place(Chart.Box box, Point corner, double gap) {
    Rect place = sizes.boxes().get(box.name()).at(corner);
    for (Rect other = obstacle(place.grown(gap - 1));
        other != null;
        other = obstacle(place.grown(gap - 1))) {
      double across = Math.ceil(other.right() + NEW_BOX_GAP - place.x());
      double down = Math.ceil(other.bottom() + NEW_BOX_GAP - place.y());
      place =
          place.at(across < down ? place.corner().plus(across, 0) : place.corner().plus(0, down));
    }
    boxes.put(box.name(), place);
    taken.add(place);
  }

  private Rect obstacle(Rect wanted) {
    for (Rect other : taken) {
      if (other.overlaps(wanted)) {
        return other;
      }
    }
    return null;
  }

  private Rect neighbour(String name) {
    return chart.arrows().stream()
        .map(
            arrow ->
                arrow.target().equals(name)
                    ? arrow.source()
                    : arrow.source().equals(name) ? arrow.target() : name)
        .map(boxes::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(
            () -> taken.stream().max(Comparator.comparingDouble(Rect::bottom)).orElseThrow());
  }

  private Route start(Rect initial) {
    Function<Side, Point> spot =
        side ->
            side.facing(
                initial.grown(MARKER_GAP), initial.corner().plus(Metrics.LINE, Metrics.LINE));
    Side side =
        Stream.of(Side.TOP, Side.LEFT, Side.RIGHT, Side.BOTTOM)
            .filter(free -> obstacle(Rect.around(spot.apply(free), Metrics.MARKER)) == null)
            .findFirst()
            .orElse(Side.TOP);
    Point middle = spot.apply(side);
    return new Route(
        List.of(middle, side.facing(initial, middle)), List.of(), Rect.around(middle, 0));
  }

  private void reserve(Rect area) {
    taken.add(area);
    router.avoidLabel(area);
  }

  /** Lines come first, so that no label stands in the way of a later line. */
  private List<Route> routes(KeptRoutes kept) {
    List<ArrowKey> keys = ArrowKey.all(chart);
    List<List<Point>> ways = new ArrayList<>(keys.stream().map(kept::way).toList());
    ways.forEach(way -> occupy(way, true));
    Route[] routes = new Route[keys.size()];
    for (int i = 0; i < routes.length; i++) {
      if (!ways.get(i).isEmpty()) {
        routes[i] = kept.route(keys.get(i), Metrics.lines(chart.arrows().get(i))).orElse(null);
      }
      if (routes[i] != null) {
        reserveLabel(routes[i]);
      }
    }
    for (int i = 0; i < routes.length; i++) {
      if (ways.get(i).isEmpty()) {
        ways.set(i, way(chart.arrows().get(i)));
        occupy(ways.get(i), true);
      }
    }
    for (int i = 0; i < routes.length; i++) {
      if (routes[i] == null) {
        occupy(ways.get(i), false);
        routes[i] = withLabel(chart.arrows().get(i), ways.get(i));
        occupy(routes[i].points(), true);
        reserveLabel(routes[i]);
      }
    }
    return List.of(routes);
  }

  private List<Point> way(Chart.Arrow arrow) {
    Rect from = boxes.get(arrow.source());
    Rect to = boxes.get(arrow.target());
    List<Point> way =
        from == to ? loop(from) : router.route(from, ALL_SIDES, to, ALL_SIDES, SURROUNDINGS);
    return way.isEmpty() ? overTheTop(from, to) : way;
  }

  private List<Point> loop(Rect box) {
    return Stream.of(Side.RIGHT, Side.LEFT, Side.TOP, Side.BOTTOM)
        .map(side -> detour(box, box, side))
        .filter(way -> !way.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void reserveLabel(Route route) {
    if (!route.lines().isEmpty()) {
      labels.add(route.label());
      reserve(route.label());
    }
  }

  /** If the way has no room for its label, one that goes round a side may. */
  private Route withLabel(Chart.Arrow arrow, List<Point> way) {
    List<String> lines = Metrics.lines(arrow);
    Optional<Route> found =
        labelled(way, lines, LABEL_GAP)
            .or(
                () ->
                    ALL_SIDES.stream()
                        .map(
                            side ->
                                detour(boxes.get(arrow.source()), boxes.get(arrow.target()), side))
                        .filter(other -> !other.isEmpty() && !crossesLabel(other))
                        .flatMap(other -> labelled(other, lines, LABEL_GAP).stream())
                        .min(Comparator.comparingDouble(route -> Route.length(route.points()))));
    for (double gap = LABEL_GAP; found.isEmpty(); gap += Math.max(STRIDE, gap / 4)) {
      found = labelled(way, lines, gap);
    }
    return found.get();
  }

  private boolean crossesLabel(List<Point> way) {
    return segments(way).stream().anyMatch(line -> labels.stream().anyMatch(line::overlaps));
  }

  /** A self-transition goes round a corner. */
  private List<Point> detour(Rect from, Rect to, Side side) {
    return router.route(
        from, List.of(side), to, List.of(from == to ? side.previous() : side), DETOUR);
  }

  /** For boxes that the router's grid cannot reach. */
  private static List<Point> overTheTop(Rect from, Rect to) {
    double level = Math.min(from.y(), to.y()) - LEAST_GAP;
    Point start = Side.TOP.facing(from, from.centre().plus(-STRIDE, 0));
    Point end = Side.TOP.facing(to, to.centre().plus(STRIDE, 0));
    return List.of(start, new Point(start.x(), level), new Point(end.x(), level), end);
  }

  /** The free place beside a way that is nearest to its middle. */
  private Optional<Route> labelled(List<Point> way, List<String> lines, double gap) {
    Rect size = Metrics.size(lines);
    if (lines.isEmpty()) {
      return Optional.of(new Route(way, lines, size.at(way.get(0))));
    }
    List<Rect> own = segments(way);
    double middle = Route.length(way) / 2;
    List<Map.Entry<Double, Rect>> candidates = new ArrayList<>();
    double stride = Math.max(STRIDE / 2, middle / SPOTS_EACH_WAY);
    double passed = 0;
    for (int i = 1; i < way.size(); i++) {
      Point from = way.get(i - 1);
      Point to = way.get(i);
      for (double along = STRIDE / 2;
          along < Math.max(from.distance(to), STRIDE);
          along += stride) {
        Point at = from.towards(to, along);
        for (Side side :
            from.x() == to.x() ? List.of(Side.RIGHT, Side.LEFT) : List.of(Side.TOP, Side.BOTTOM)) {
          Point corner =
              at.plus(
                  side.dx * (gap + size.width() / 2) - size.width() / 2,
                  side.dy * (gap + size.height() / 2) - size.height() / 2);
          candidates.add(Map.entry(Math.abs(passed + along - middle), size.at(corner)));
        }
      }
      passed += from.distance(to);
    }
    candidates.sort(Map.Entry.comparingByKey());
    return candidates.stream()
        .map(Map.Entry::getValue)
        .filter(
            label ->
                own.stream().noneMatch(label::overlaps) && obstacle(label.grown(LABEL_GAP)) == null)
        .findFirst()
        .map(label -> new Route(way, lines, label));
  }

  private void occupy(List<Point> way, boolean occupied) {
    segments(way).forEach(occupied ? taken::add : taken::remove);
    IntStream.range(1, way.size())
        .forEach(i -> router.avoidLine(way.get(i - 1), way.get(i), occupied ? 1 : -1));
  }

  static List<Rect> segments(List<Point> way) {
    return IntStream.range(1, way.size())
        .mapToObj(i -> Rect.around(way.get(i - 1), 2).union(Rect.around(way.get(i), 2)))
        .toList();
  }
}
