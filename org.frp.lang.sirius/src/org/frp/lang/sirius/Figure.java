package org.frp.lang.sirius;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;

/** A node or an edge of GMF's notation. It shows a view of Sirius's, which shows an element. */
record Figure(EObject notation) {
  /** The children or the edges of one of Sirius's diagrams. */
  static List<Figure> in(EObject diagram, String feature) {
    return Elements.list(diagram, "ownedAnnotationEntries").stream()
        .filter(entry -> Elements.text(entry, "source").equals("GMF_DIAGRAMS"))
        .flatMap(entry -> Elements.list((EObject) Elements.get(entry, "data"), feature).stream())
        .map(Figure::new)
        .toList();
  }

  /** By its name in the viewpoint. A note has no mapping, nor has what is gone from the chart. */
  boolean hasMapping(String name) {
    return Elements.get(notation, "element") instanceof EObject view
        && view.eClass().getEStructuralFeature("actualMapping") != null
        && Elements.get(view, "actualMapping") instanceof EObject mapping
        && Elements.name(mapping).equals(name)
        && element() != null
        && element().eResource() != null;
  }

  EObject element() {
    return (EObject) Elements.get((EObject) Elements.get(notation, "element"), "target");
  }

  /** The source or the target of an edge. */
  Figure end(String feature) {
    return new Figure((EObject) Elements.get(notation, feature));
  }

  Point corner() {
    EObject bounds = (EObject) Elements.get(notation, "layoutConstraint");
    return new Point((Integer) Elements.get(bounds, "x"), (Integer) Elements.get(bounds, "y"));
  }

  /** Sirius leaves a node at the origin if it is given no place. */
  boolean isPlaced() {
    return !corner().equals(new Point(0, 0));
  }

  /** Of a state, if it has the size that its style gives it. */
  Rect box() {
    return new Rect(0, 0, size("width"), size("height")).at(corner());
  }

  private int size(String dimension) {
    return Projection.UNIT * (Integer) Elements.get(element(), dimension);
  }
}
