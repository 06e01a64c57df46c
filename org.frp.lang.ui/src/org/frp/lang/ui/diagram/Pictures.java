package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Positions;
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

  final Placement placement;
  private final OpenSource source;
  private final Consumer<Picture> display;
  private final Job job = Jobs.create("Drawing the diagram", monitor -> update());
  private final SourceWatch watch;
  private volatile String dataflowOf;
  private volatile boolean closed;
  private Picture last = new Picture(null, null, List.of(), null, "");
  private Positions lastPositions;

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
      return document != null && layout.chart().kind() == Chart.Kind.STATES;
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
    refresh(0);
  }

  void close() {
    closed = true;
    watch.close();
    job.cancel();
  }

  private void update() {
    Document document = Documents.of(source.text());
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
    Picture ready = next;
    Windows.later(
        () -> {
          if (!closed) {
            display.accept(ready);
          }
        });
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
    Chart chart =
        document.inspect(
            compilation ->
                state == null && compilation.root().getKind() == FileKind.SWITCH_MODULE
                    ? Chart.of(compilation)
                    : Chart.dataflow(compilation, state));
    boolean statechart = chart.kind() == Chart.Kind.STATES;
    Positions positions = statechart ? placement.of(chart.boxNames()) : Positions.NONE;
    boolean same =
        last.layout() != null
            && chart.equals(last.layout().chart())
            && positions.equals(lastPositions);
    ChartLayout layout = same ? last.layout() : ChartLayout.of(chart, positions.corners());
    lastPositions = positions;
    if (statechart) {
      placement.drawn(layout, !source.isDirty());
    }
    String notice =
        placement
            .damage()
            .map(damage -> damage + "; positions are not saved")
            .or(() -> chart.errors().stream().findFirst())
            .orElse("");
    return new Picture(document, layout, states, state, notice);
  }
}
