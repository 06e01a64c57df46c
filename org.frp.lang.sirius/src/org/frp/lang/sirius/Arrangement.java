package org.frp.lang.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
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
  private static final double ROOM_FOR_ARROWS = 70;

  private final EObject diagram;
  private final Set<Figure> fresh;

  /** For Sirius's diagram, or any element of it. */
  Arrangement(EObject view) {
    this(view, Set.of());
  }

  /** The fresh figures count as having no place, whatever place Sirius has given them. */
  Arrangement(EObject view, Set<Figure> fresh) {
    this.fresh = fresh;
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
    nodes("Notice").forEach(this::placeInSight);
  }

  void placeArrows() {
    apply(layout(corners()), Notation.UNSHIFTED, figure -> !figure.hasMapping("Header"));
  }

  Set<Figure> figures() {
    return Stream.of(boxes(), nodes("Notice"), Figure.in(diagram, "edges").stream())
        .flatMap(figures -> figures)
        .collect(Collectors.toSet());
  }

  Set<Figure> unplaced() {
    Set<Figure> unplaced = new HashSet<>(fresh);
    Stream.concat(boxes(), nodes("Notice")).filter(node -> !isPlaced(node)).forEach(unplaced::add);
    return unplaced;
  }

  /**
   * For a diagram that was stored before there were headers. Its states have since grown by their
   * definitions, so they move right or down until the arrows fit between them again.
   *
   * @return those that moved
   */
  Set<Figure> spread() {
    Set<Figure> moved = new HashSet<>();
    List<Rect> taken = new ArrayList<>();
    Comparator<Figure> fromTopLeft =
        Comparator.comparingDouble(node -> node.corner().x() + node.corner().y());
    for (Figure node : nodes("State").filter(this::isPlaced).sorted(fromTopLeft).toList()) {
      Rect box = clearOf(taken, node.box());
      taken.add(box);
      if (!box.equals(node.box())) {
        new Notation(box.corner().plus(-node.corner().x(), -node.corner().y())).shiftNode(node);
        moved.add(node);
      }
    }
    return moved;
  }

  private static Rect clearOf(List<Rect> taken, Rect box) {
    for (Rect other : taken) {
      if (other.grown(ROOM_FOR_ARROWS - 1).overlaps(box)) {
        boolean beside = box.x() - other.x() > box.y() - other.y();
        Point corner =
            beside
                ? new Point(other.right() + ROOM_FOR_LABELS, box.y())
                : new Point(box.x(), other.bottom() + ROOM_FOR_ARROWS);
        return clearOf(taken, box.at(corner));
      }
    }
    return box;
  }

  /** The boxes that must give way, since one that has grown covers another. */
  Set<Figure> coveredNodes() {
    List<Figure> placed = boxes().filter(this::isPlaced).toList();
    Set<Figure> covered =
        placed.stream()
            .filter(
                node ->
                    placed.stream()
                        .anyMatch(other -> !other.equals(node) && other.box().overlaps(node.box())))
            .collect(Collectors.toSet());
    if (covered.isEmpty()) {
      return covered;
    }
    try {
      Map<Figure, Rect> places = places(layout(corners()));
      return placed.stream()
          .filter(node -> node.hasMapping("State") || covered.contains(node))
          .filter(node -> places.get(node).corner().distance(node.corner()) > 1)
          .collect(Collectors.toSet());
    } catch (UserError noLayout) {
      return Set.of();
    }
  }

  /** These nodes go where there is room, and these edges around the nodes. The rest stays. */
  void place(Set<Figure> added) {
    try {
      apply(layout(corners()), Notation.UNSHIFTED, added::contains);
    } catch (UserError noLayout) {
      boxes().filter(added::contains).forEach(this::placeAside);
    }
    nodes("Notice").filter(added::contains).forEach(this::placeInSight);
    nodes("Header").filter(added::contains).forEach(this::makeRoom);
  }

  /** A diagram opens at its origin, so all of it moves if the header has come to lie before. */
  private void makeRoom(Figure header) {
    Point corner = header.corner();
    Notation shifted =
        new Notation(new Point(Math.max(0, MARGIN - corner.x()), Math.max(0, MARGIN - corner.y())));
    Figure.in(diagram, "children").stream()
        .filter(node -> !node.hasMapping("Notice"))
        .forEach(shifted::shiftNode);
  }

  private void placeInSight(Figure notice) {
    Point corner = resource().user.visibleCorner(diagram);
    Notation.UNSHIFTED.placeNode(notice.notation(), corner.plus(MARGIN, MARGIN));
  }

  /** Puts the initial marker to the left of a state, where Sirius draws a straight arrow. */
  void placeMarker(EObject state) {
    for (Figure node : nodes("State").filter(node -> node.element() == state).toList()) {
      Point corner = node.corner().plus(-MARKER_DISTANCE, node.box().height() / 2 - MARKER_RADIUS);
      nodes("Start").forEach(marker -> Notation.UNSHIFTED.placeNode(marker.notation(), corner));
    }
  }

  private void placeAside(Figure node) {
    Rect states = boxes().map(Figure::box).reduce(Rect::union).orElse(new Rect(0, 0, 0, 0));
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
    for (Figure node : boxes().toList()) {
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
        .filter(this::isPlaced)
        .forEach(node -> corners.put(Elements.name(node.element()), node.corner()));
    return corners;
  }

  private ChartLayout layout(Map<String, Point> chosen) {
    return ChartLayout.of(resource().chart(), chosen);
  }

  private boolean isPlaced(Figure node) {
    return node.isPlaced() && !fresh.contains(node);
  }

  private ChartResource resource() {
    return ChartResource.of((EObject) Elements.get(diagram, "target"));
  }

  private Stream<Figure> boxes() {
    return Stream.concat(nodes("State"), nodes("Header"));
  }

  private Stream<Figure> nodes(String mapping) {
    return Figure.in(diagram, "children").stream().filter(node -> node.hasMapping(mapping));
  }
}
