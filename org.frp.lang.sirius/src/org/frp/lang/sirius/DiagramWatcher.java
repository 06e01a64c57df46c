package org.frp.lang.sirius;

import java.util.Set;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.notify.impl.BasicNotifierImpl.EObservableAdapterList;
import org.eclipse.emf.ecore.EObject;

/**
 * Tidies up after Sirius: it arranges a new diagram, and places what a change of the text has added
 * to an old one. Both must wait until Sirius has made the figures.
 */
final class DiagramWatcher extends AdapterImpl implements EObservableAdapterList.Listener {
  /** Sirius marks a new diagram so, until it has opened it and scheduled its own layout. */
  private static final String UNOPENED = "NotYetOpenedDiagramAdapter";

  private final EObject diagram;
  private final User user;
  private EObject chart;

  private DiagramWatcher(EObject diagram, EObject chart) {
    this.diagram = diagram;
    user = ChartResource.of(chart).user;
  }

  /** To be called whenever Sirius refreshes a diagram. */
  static void refreshing(EObject diagram, EObject chart) {
    DiagramWatcher watcher =
        diagram.eAdapters().stream()
            .filter(DiagramWatcher.class::isInstance)
            .map(DiagramWatcher.class::cast)
            .findFirst()
            .orElseGet(() -> attach(diagram, chart));
    EObject earlier = watcher.chart;
    watcher.chart = chart;
    Set<Figure> edges = new Arrangement(diagram).edges();
    watcher.user.later(() -> watcher.refreshed(earlier, edges));
  }

  private static DiagramWatcher attach(EObject diagram, EObject chart) {
    DiagramWatcher watcher = new DiagramWatcher(diagram, chart);
    diagram.eAdapters().add(watcher);
    if (diagram.eAdapters() instanceof EObservableAdapterList adapters) {
      adapters.addListener(watcher);
    }
    return watcher;
  }

  private void refreshed(EObject earlierChart, Set<Figure> earlierEdges) {
    if (!isLive() || diagram.eAdapters().stream().anyMatch(DiagramWatcher::marksUnopened)) {
      return;
    }
    Arrangement arrangement = new Arrangement(diagram);
    Set<Figure> added = arrangement.unplacedNodes();
    boolean loaded = earlierChart != chart && !ChartResource.of(chart).hasUnsavedEdits();
    // An edge that a tool has made stays as the user drew it.
    if (loaded) {
      arrangement.edges().stream().filter(edge -> !earlierEdges.contains(edge)).forEach(added::add);
    }
    if (!added.isEmpty()) {
      Transactions.run(diagram, "Place", () -> arrangement.place(added));
    }
    // Undoing the refresh that follows a reload would bring back a picture of the old text.
    if (loaded && earlierChart != null) {
      Transactions.forgetHistory(diagram);
    }
  }

  @Override
  public void added(Notifier notifier, Adapter adapter) {}

  @Override
  public void removed(Notifier notifier, Adapter adapter) {
    if (marksUnopened(adapter)) {
      user.later(
          () -> {
            if (isLive()) {
              Transactions.run(diagram, "Arrange", () -> new ChartTools().arrange(chart, diagram));
            }
          });
    }
  }

  private boolean isLive() {
    return diagram.eResource() != null && chart.eResource() != null;
  }

  private static boolean marksUnopened(Adapter adapter) {
    return adapter.getClass().getSimpleName().equals(UNOPENED);
  }
}
