package org.frp.lang.sirius;

import java.util.HashSet;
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
  private int readings;
  private String text = "";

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
    Reloading.takeOver(chart);
    watcher.chart = chart;
    Set<Figure> figures = new Arrangement(diagram).figures();
    // Sirius schedules its own placing when the command ends, and ours must come after that.
    watcher.user.later(() -> watcher.user.later(() -> watcher.refreshed(figures)));
  }

  private static DiagramWatcher attach(EObject diagram, EObject chart) {
    DiagramWatcher watcher = new DiagramWatcher(diagram, chart);
    diagram.eAdapters().add(watcher);
    if (diagram.eAdapters() instanceof EObservableAdapterList adapters) {
      adapters.addListener(watcher);
    }
    return watcher;
  }

  private void refreshed(Set<Figure> earlier) {
    if (!isLive() || diagram.eAdapters().stream().anyMatch(DiagramWatcher::marksUnopened)) {
      return;
    }
    boolean first = readings == 0;
    boolean loaded = readings != ChartResource.of(chart).readings();
    readings = ChartResource.of(chart).readings();
    // What a tool has made stays as the user drew it.
    Set<Figure> fresh = new HashSet<>(loaded ? new Arrangement(diagram).figures() : Set.of());
    fresh.removeAll(earlier);
    Arrangement arrangement = new Arrangement(diagram, fresh);
    Set<Figure> loose = arrangement.unplaced();
    boolean grown = fresh.stream().anyMatch(figure -> figure.hasMapping("Header"));
    if (!grown && !text.equals(Elements.text(chart, "text"))) {
      loose.addAll(arrangement.coveredNodes());
    }
    text = Elements.text(chart, "text");
    if (!loose.isEmpty()) {
      Transactions.run(
          diagram,
          "Place",
          () -> {
            loose.addAll(grown ? arrangement.spread() : Set.of());
            arrangement.place(loose);
          });
    }
    // Undoing the refresh that follows a reload would bring back a picture of the old text.
    if (loaded && !first) {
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
