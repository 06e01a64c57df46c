package org.frp.lang.sirius;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.util.UserError;

/**
 * Gives a diagram the layout that the workbench's own editor has. Sirius's layout knows nothing of
 * labels, and puts opposite transitions on top of each other.
 */
final class Arrangement {
  private static final double MARGIN = 20;
  private static final double MARKER_DISTANCE = 50;
  private static final double MARKER_RADIUS = Projection.UNIT;
  private static final double ROOM_FOR_LABELS = 140;

  private final EObject diagram;

  /** For Sirius's diagram, or any element of it. */
  Arrangement(EObject view) {
    EObject outer = view;
    while (!Elements.is(outer, "DSemanticDiagram")) {
      outer = outer.eContainer();
    }
    diagram = outer;
  }

  void placeAll() {
    ChartLayout layout = layout(Map.of());
    Rect all = layout.bounds();
    apply(layout, new Notation(new Point(MARGIN - all.x(), MARGIN - all.y())), figure -> true);
    nodes("Notice").forEach(this::placeAside);
  }

  void placeArrows() {
    apply(layout(corners()), Notation.UNSHIFTED, figure -> true);
  }

  Set<Figure> edges() {
    return new HashSet<>(Figure.in(diagram, "edges"));
  }

  Set<Figure> unplacedNodes() {
    return Stream.concat(nodes("State"), nodes("Notice"))
        .filter(node -> !node.isPlaced())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** These nodes go where there is room, and these edges around the nodes. The rest stays. */
  void place(Set<Figure> added) {
    try {
      apply(layout(corners()), Notation.UNSHIFTED, added::contains);
    } catch (UserError noLayout) {
      nodes("State").filter(added::contains).forEach(this::placeAside);
    }
    nodes("Notice").filter(added::contains).forEach(this::placeAside);
  }

  /** Puts the initial marker to the left of a state, where Sirius draws a straight arrow. */
  void placeMarker(EObject state) {
    for (Figure node : nodes("State").filter(node -> node.element() == state).toList()) {
      Point corner = node.corner().plus(-MARKER_DISTANCE, node.box().height() / 2 - MARKER_RADIUS);
      nodes("Start").forEach(marker -> Notation.UNSHIFTED.placeNode(marker.notation(), corner));
    }
  }

  private void placeAside(Figure node) {
    Rect states = nodes("State").map(Figure::box).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
    Notation.UNSHIFTED.placeNode(
        node.notation(), new Point(states.right() + ROOM_FOR_LABELS, MARGIN));
  }

  /** Places the chosen figures, and the edges that touch them. */
  private void apply(ChartLayout layout, Notation notation, Predicate<Figure> chosen) {
    Map<Figure, Rect> places = places(layout);
    places.forEach(
        (node, place) -> {
          if (chosen.test(node)) {
            notation.placeNode(node.notation(), place.corner());
          }
        });
    for (Figure edge : Figure.in(diagram, "edges")) {
      List<Figure> ends = List.of(edge.end("source"), edge.end("target"));
      if (!places.keySet().containsAll(ends)
          || !chosen.test(edge) && ends.stream().noneMatch(chosen)) {
        continue;
      }
      Rect source = places.get(ends.get(0));
      Rect target = places.get(ends.get(1));
      if (edge.hasMapping("Transition")) {
        Places.arrow(layout.chart(), edge.element())
            .map(layout::route)
            .ifPresent(route -> notation.placeEdge(edge.notation(), source, target, route));
      } else if (edge.hasMapping("Initial")) {
        notation.placeNode(ends.get(0).notation(), source.corner());
        notation.placeEdge(edge.notation(), source, target, layout.start());
      }
    }
  }

  private Map<Figure, Rect> places(ChartLayout layout) {
    Map<Figure, Rect> places = new HashMap<>();
    for (Figure node : nodes("State").toList()) {
      Rect box = layout.boxes().get(Elements.name(node.element()));
      if (box != null) {
        places.put(node, node.box().at(box.corner()));
      }
    }
    if (layout.start() != null) {
      nodes("Start")
          .forEach(node -> places.put(node, Rect.around(layout.start().start(), MARKER_RADIUS)));
    }
    return places;
  }

  private Map<String, Point> corners() {
    Map<String, Point> corners = new HashMap<>();
    nodes("State")
        .filter(Figure::isPlaced)
        .forEach(node -> corners.put(Elements.name(node.element()), node.corner()));
    return corners;
  }

  private ChartLayout layout(Map<String, Point> chosen) {
    Chart chart = ChartResource.of((EObject) Elements.get(diagram, "target")).chart();
    return ChartLayout.of(chart, chosen);
  }

  private Stream<Figure> nodes(String mapping) {
    return Figure.in(diagram, "children").stream().filter(node -> node.hasMapping(mapping));
  }
}
