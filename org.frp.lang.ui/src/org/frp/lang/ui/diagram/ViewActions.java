package org.frp.lang.ui.diagram;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Folds;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.ArrowKey;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.OpenSource;

/** What changes how a diagram looks, or what is shown, and leaves the text alone. */
final class ViewActions {
  static final double GRID = 10;

  private final OpenSource source;
  private final Pictures pictures;
  private final ChartCanvas canvas;
  private final InlineField field;
  private final Consumer<String> refusals;

  ViewActions(
      OpenSource source,
      Pictures pictures,
      ChartCanvas canvas,
      InlineField field,
      Consumer<String> refusals) {
    this.source = source;
    this.pictures = pictures;
    this.canvas = canvas;
    this.field = field;
    this.refusals = refusals;
  }

  static Point snapped(Point point) {
    return new Point(Math.round(point.x() / GRID) * GRID, Math.round(point.y() / GRID) * GRID);
  }

  /** Where some states would be after a move that puts the first of them on the grid. */
  Map<String, Rect> moved(List<String> states, double dx, double dy) {
    Point from = canvas.layoutShown().boxes().get(states.get(0)).corner();
    Point to = snapped(from.plus(dx, dy));
    Map<String, Rect> places = new LinkedHashMap<>();
    for (String state : states) {
      Rect place = canvas.layoutShown().boxes().get(state);
      places.put(state, place.at(place.corner().plus(to.x() - from.x(), to.y() - from.y())));
    }
    return places;
  }

  /** The other states stay where they are from now on. */
  void move(List<String> states, double dx, double dy) {
    canvas.viewport().hold();
    Positions after = pictures.placement.current().withCorners(canvas.layoutShown().corners());
    for (Map.Entry<String, Rect> place : moved(states, dx, dy).entrySet()) {
      after = after.with(place.getKey(), place.getValue().corner());
    }
    change("Move " + String.join(", ", states), after);
  }

  void moveLabel(Part part, double dx, double dy) {
    canvas.viewport().hold();
    Chart.Arrow arrow = part.arrowIn(canvas.chart());
    Route route = canvas.layoutShown().route(arrow);
    Point offset = route.label().corner().plus(dx - route.middle().x(), dy - route.middle().y());
    change(
        "Move Label",
        pictures.placement.current().withLabel(ArrowKey.of(canvas.chart(), arrow), offset));
  }

  void arrange() {
    pictures.layouts.forget();
    change("Arrange All", Positions.NONE.withFolds(pictures.placement.current().folds()));
    canvas.viewport().open();
  }

  /** They all fold, unless they all are folded. */
  void fold(List<Chart.Box> boxes) {
    List<Chart.Box> foldable = boxes.stream().filter(Chart.Box::isFoldable).toList();
    boolean wanted = !foldable.stream().allMatch(Chart.Box::folded);
    Folds folds = pictures.placement.current().folds();
    for (Chart.Box box : foldable) {
      folds = folds.withFolded(box.name(), wanted);
    }
    change(wanted ? "Fold" : "Unfold", pictures.placement.current().withFolds(folds));
  }

  static boolean nests(Chart.Box box) {
    return box.shape() == Chart.Shape.STATE
        && box.rows().stream().anyMatch(row -> row.role() == Chart.Role.SWITCH_MODULE);
  }

  /** Shows or hides the statecharts of the switch modules in a state. */
  void unfold(Chart.Box state) {
    Positions now = pictures.placement.current();
    if (nests(state)) {
      change(
          "Unfold",
          now.withFolds(
              now.folds()
                  .withUnfolded(state.name(), !now.folds().unfolded().contains(state.name()))));
    }
  }

  private void change(String label, Positions after) {
    if (!after.equals(pictures.placement.current())) {
      source.record(pictures.placement.change(label, after));
    }
    pictures.drawNow(pictures.document());
  }

  /** With null, the statechart. */
  void showDataflowOf(String state) {
    if (field.finish()) {
      pictures.showDataflowOf(state);
    }
    pictures.drawNow(pictures.document());
  }

  void showInText(Part part) {
    reveal(part.span(canvas.chart()));
  }

  /** An editor on a file that is gone would be empty, and saving it would lose the edits. */
  void reveal(Span span) {
    if (Files.exists(source.path())) {
      Windows.reveal(source.path(), span);
    } else {
      refusals.accept(
          source.path().getFileName()
              + " has been moved or deleted; Save writes it again, with this diagram's text");
    }
  }

  /** A module opens as a diagram, and a task at its declaration. */
  void open(Chart.Row row) {
    if (!row.isTask()) {
      open(row.link().file());
    } else if (row.link().file().equals(canvas.chart().file())) {
      reveal(row.link().span());
    } else {
      Windows.reveal(row.link().file(), row.link().span());
    }
  }

  void open(Path module) {
    Windows.withPage(page -> Diagrams.open(page, module));
  }
}
