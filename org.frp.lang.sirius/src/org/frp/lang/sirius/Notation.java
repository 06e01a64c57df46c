package org.frp.lang.sirius;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;

/**
 * Writes places into GMF's notation model, where Sirius keeps them.
 *
 * @param shift what to add to each place
 */
record Notation(Point shift) {
  static final Notation UNSHIFTED = new Notation(new Point(0, 0));

  private static final String MIDDLE_LABEL = "6001";
  private static final int AUTOMATIC = -1;

  /** The node keeps the size that its style and its rows give it. */
  void placeNode(EObject node, Point corner) {
    EObject bounds = move(node, corner.plus(shift.x(), shift.y()));
    Elements.set(bounds, "width", AUTOMATIC);
    Elements.set(bounds, "height", AUTOMATIC);
  }

  /** Moves a figure by the shift, and leaves its size. */
  void shiftNode(Figure node) {
    move(node.notation(), node.corner().plus(shift.x(), shift.y()));
  }

  /** GMF stores each bend relative to both ends. */
  void placeEdge(EObject edge, Rect source, Rect target, Route route) {
    anchor(edge, "sourceAnchor", source, route.start());
    anchor(edge, "targetAnchor", target, route.end());
    String bends =
        route.points().stream()
            .map(
                point ->
                    List.of(
                            Math.round(point.x() - route.start().x()),
                            Math.round(point.y() - route.start().y()),
                            Math.round(point.x() - route.end().x()),
                            Math.round(point.y() - route.end().y()))
                        .toString())
            .collect(Collectors.joining("$"));
    EObject bendpoints = (EObject) Elements.get(edge, "bendpoints");
    EAttribute points = (EAttribute) bendpoints.eClass().getEStructuralFeature("points");
    bendpoints.eSet(points, EcoreUtil.createFromString(points.getEAttributeType(), bends));
    for (EObject label : Elements.list(edge, "children")) {
      if (Elements.text(label, "type").equals(MIDDLE_LABEL) && !route.lines().isEmpty()) {
        move(label, fromMiddle(route.points(), route.label().centre()));
      }
    }
  }

  private static void anchor(EObject edge, String end, Rect box, Point point) {
    EObject anchor = Elements.create(edge.eClass().getEPackage(), "IdentityAnchor");
    Elements.set(
        anchor,
        "id",
        String.format(
            Locale.ROOT,
            "(%.4f,%.4f)",
            share(point.x() - box.x(), box.width()),
            share(point.y() - box.y(), box.height())));
    Elements.set(edge, end, anchor);
  }

  private static double share(double part, double whole) {
    return Math.max(0, Math.min(1, part / whole));
  }

  /** A label's place counts from the middle of its line: first along the line, then across it. */
  private static Point fromMiddle(List<Point> line, Point place) {
    double rest = Route.length(line) / 2;
    int end = 1;
    while (end + 1 < line.size() && rest > line.get(end - 1).distance(line.get(end))) {
      rest -= line.get(end - 1).distance(line.get(end));
      end++;
    }
    Point from = line.get(end - 1);
    Point to = line.get(end);
    Point middle = from.towards(to, rest);
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    double dx = place.x() - middle.x();
    double dy = place.y() - middle.y();
    return new Point(
        dx * Math.cos(angle) + dy * Math.sin(angle), dy * Math.cos(angle) - dx * Math.sin(angle));
  }

  private static EObject move(EObject figure, Point place) {
    EObject bounds = (EObject) Elements.get(figure, "layoutConstraint");
    Elements.set(bounds, "x", (int) Math.round(place.x()));
    Elements.set(bounds, "y", (int) Math.round(place.y()));
    return bounds;
  }
}
