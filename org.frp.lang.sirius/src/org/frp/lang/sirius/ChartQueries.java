package org.frp.lang.sirius;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.frp.lang.ide.Location;

/** The viewpoint's services that change nothing. To AQL, null is "none". */
public final class ChartQueries {
  public EObject initialState(EObject chart) {
    return Elements.state(chart, Elements.text(chart, "initial")).orElse(null);
  }

  public EObject targetState(EObject transition) {
    return Elements.state(transition, Elements.text(transition, "target")).orElse(null);
  }

  /** A click on a row counts as one on its state. */
  public EObject state(EObject element) {
    EObject owner = Elements.is(element, "Row") ? element.eContainer() : element;
    return Elements.is(owner, "State") ? owner : null;
  }

  public boolean isDevice(EObject element) {
    return Elements.is(element, "Row") && (Boolean) Elements.get(element, "device");
  }

  public boolean hasModes(EObject element) {
    return isDevice(element) && !Elements.text(element, "modes").isEmpty();
  }

  /** Whether it is a row that stands for a port, a definition or the like. */
  public boolean isLine(EObject element) {
    return Elements.is(element, "Row") && !Elements.text(element, "member").isEmpty();
  }

  /** Whether it is a transition with another one that many places further down. */
  public boolean canMove(EObject element, Integer places) {
    if (!Elements.is(element, "Transition")) {
      return false;
    }
    int index = Elements.index(element) + places;
    return 0 <= index && index < Elements.siblings(element).size();
  }

  /** The chart of the switch module that a row names, if Sirius has loaded its file. */
  public EObject nestedChart(EObject element) {
    ChartResource resource = ChartResource.of(element);
    Location link = Places.link(element).orElse(null);
    if (link == null || link.file().equals(resource.file())) {
      return null;
    }
    URI relative =
        URI.createFileURI(link.file().toString())
            .deresolve(URI.createFileURI(resource.file().toString()), true, true, false);
    Resource nested =
        resource.getResourceSet().getResource(relative.resolve(resource.getURI()), false);
    if (nested == null || nested.getContents().isEmpty()) {
      return null;
    }
    EObject chart = nested.getContents().get(0);
    return Elements.name(chart).equals(Elements.name(element)) ? chart : null;
  }
}
