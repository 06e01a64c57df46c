package org.frp.lang.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The arrows of an earlier layout that still fit between the boxes as they are now. */
final class KeptRoutes {
  /** How far the line of an arrow reaches into the boxes at its ends. */
  private static final double OVERLAP = 3;

  private final ChartLayout earlier;
  private final Map<String, Rect> boxes;
  private final Map<ArrowKey, Route> routes = new HashMap<>();
  private final List<Rect> changed;

  /** With null for {@code earlier}, none does. */
  KeptRoutes(ChartLayout earlier, Map<String, Rect> boxes) {
    this.earlier = earlier;
    this.boxes = boxes;
    changed =
        boxes.keySet().stream()
            .filter(name -> earlier != null && !boxes.get(name).equals(earlier.boxes().get(name)))
            .map(boxes::get)
            .toList();
    if (earlier != null) {
      ArrowKey.all(earlier.chart())
          .forEach(key -> routes.put(key, earlier.routes().get(routes.size())));
    }
  }

  Optional<Route> start(String initial) {
    return Optional.ofNullable(earlier)
        .map(ChartLayout::start)
        .filter(route -> touches(initial, route.end()) && isClear(route));
  }

  /** Empty if the arrow needs a new one. */
  List<Point> way(ArrowKey key) {
    Route route = routes.get(key);
    return route != null
            && touches(key.source(), route.start())
            && touches(key.target(), route.end())
            && isClear(route)
        ? route.points()
        : List.of();
  }

  /** For an arrow that keeps its way; empty if its label needs a new place. */
  Optional<Route> route(ArrowKey key, List<String> lines) {
    Route route = routes.get(key);
    Rect label = Metrics.size(lines).at(route.label().corner());
    return label.width() == route.label().width()
            && label.height() == route.label().height()
            && changed.stream().noneMatch(label::overlaps)
        ? Optional.of(new Route(route.points(), lines, label))
        : Optional.empty();
  }

  private boolean touches(String box, Point end) {
    return boxes.get(box).grown(1).contains(end) && !boxes.get(box).grown(-1).contains(end);
  }

  private boolean isClear(Route route) {
    return ChosenLayout.segments(route.points()).stream()
        .noneMatch(line -> changed.stream().anyMatch(box -> box.grown(-OVERLAP).overlaps(line)));
  }
}
