package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.BusyIndicator;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Folds;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.diagram.layout.Relayout;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.Document;
import org.frp.lang.problem.Codes;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.OpenSource;
import org.frp.lang.ui.workspace.SourceWatch;
import org.frp.lang.util.UserError;

/** Works out a file's picture in the background, shortly after each change. */
final class Pictures {
  private static final int DELAY_MILLIS = 60;
  private static final int AFTER_EDIT_MILLIS = 400;
  private static final String FIRST_STEPS =
      "No state yet. Double-click the paper or press N for one; press M for a port or the period.";

  final Placement placement;
  final Relayout layouts = new Relayout();
  private final OpenSource source;
  private final Consumer<Picture> display;
  private final Job job = Jobs.create("Drawing the diagram", monitor -> drawLater());
  private final SourceWatch watch;
  private volatile String dataflowOf;
  private volatile boolean closed;
  private volatile Picture last = new Picture(null, null, List.of(), null, "");

  /**
   * What the editor shows.
   *
   * @param document the text that it is a picture of; null if it is only the last good one
   * @param layout null if there has been none yet
   * @param states the names of the module's states
   * @param dataflowOf the state whose nodes are shown, or null
   */
  record Picture(
      Document document,
      ChartLayout layout,
      List<String> states,
      String dataflowOf,
      String notice) {
    boolean isEditable() {
      return document != null;
    }
  }

  /** {@code display} is called on the UI thread. */
  Pictures(OpenSource source, Consumer<Picture> display) {
    this.source = source;
    this.display = display;
    placement = new Placement(source.path(), () -> refresh(0));
    watch = new SourceWatch(this::refresh);
  }

  void refresh() {
    refresh(DELAY_MILLIS);
  }

  private void refresh(int delay) {
    if (!closed) {
      job.schedule(delay);
    }
  }

  /** With null, the statechart. */
  void showDataflowOf(String state) {
    dataflowOf = state;
  }

  void close() {
    closed = true;
    watch.close();
    job.cancel();
  }

  /** The text as it is now; that of the picture if it is the same, as that is compiled. */
  Document document() {
    Document drawn = last.document();
    return drawn != null && drawn.text().equals(source.text().get())
        ? drawn
        : Documents.of(source.text());
  }

  /** For the UI thread, after the user's own edit, with the text as it is now. */
  void drawNow(Document document) {
    // The job would compile the same text again, and hold up the paint.
    job.cancel();
    refresh(AFTER_EDIT_MILLIS);
    BusyIndicator.showWhile(null, () -> update(() -> document));
    display.accept(last);
  }

  private void drawLater() {
    // Compiled first, so that the UI thread never waits for more than a layout.
    Documents.of(source.text()).diagnostics();
    update(() -> Documents.of(source.text()));
    Windows.later(
        () -> {
          if (!closed) {
            display.accept(last);
          }
        });
  }

  private synchronized void update(Supplier<Document> current) {
    Document document = current.get();
    Picture next;
    try {
      next = draw(document);
    } catch (UserError obstacle) {
      String reason =
          document.diagnostics().stream()
              .filter(found -> found.code().equals(Codes.SYNTAX))
              .findFirst()
              .map(found -> "line " + found.line() + ": " + found.message())
              .orElse(obstacle.getMessage().replace(source.path() + ": ", ""));
      next =
          new Picture(
              null,
              last.layout(),
              last.states(),
              last.dataflowOf(),
              (last.layout() == null ? "" : "Read-only: ") + reason);
    }
    last = next;
  }

  private Picture draw(Document document) {
    List<String> states =
        document.inspect(
            compilation ->
                compilation.root().getStates().stream()
                    .map(StateDefinition::getName)
                    .distinct()
                    .toList());
    String state = Optional.ofNullable(dataflowOf).filter(states::contains).orElse(null);
    boolean statechart =
        state == null
            && document.inspect(compilation -> compilation.root().getKind())
                == FileKind.SWITCH_MODULE;
    Positions positions = statechart ? placement.of(states) : Positions.NONE;
    Chart chart =
        document.inspect(
            compilation ->
                statechart
                    ? Chart.of(compilation, positions.folds())
                    : Chart.dataflow(compilation, state));
    ChartLayout layout;
    try {
      layout = layouts.next(chart, positions);
    } catch (UserError tooLarge) {
      if (positions.folds().unfolded().isEmpty()) {
        throw tooLarge;
      }
      // Read-only, it could never be folded again.
      Folds outer = new Folds(positions.folds().folded(), Set.of());
      layout =
          layouts.next(document.inspect(compilation -> Chart.of(compilation, outer)), positions);
      return new Picture(document, layout, states, null, tooLarge.getMessage());
    }
    if (statechart) {
      placement.drawn(layout, !source.isDirty());
    }
    String notice =
        placement
            .damage()
            .map(damage -> damage + "; positions are not saved")
            .or(() -> Optional.of(FIRST_STEPS).filter(steps -> statechart && states.isEmpty()))
            .or(() -> chart.errors().stream().findFirst())
            .orElse("");
    return new Picture(document, layout, states, state, notice);
  }
}
