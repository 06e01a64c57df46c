package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.Rectangle;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Positions;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.OpenSource;

/** What the mouse, the keys and the menus can do to a diagram. */
final class ChartActions {
  private static final double GRID = 10;
  private static final Rect NEW_STATE = new Rect(0, 0, 120, 40);

  final ChartCanvas canvas;
  private final OpenSource source;
  private final Pictures pictures;
  private final TextChanges changes;
  private final InlineText field;

  ChartActions(
      OpenSource source, Pictures pictures, ChartCanvas canvas, Consumer<String> refusals) {
    this.source = source;
    this.pictures = pictures;
    this.canvas = canvas;
    changes = new TextChanges(source, canvas, refusals);
    field = new InlineText(canvas);
  }

  boolean isEditable() {
    return canvas.picture().isEditable();
  }

  /** At a point of the picture; without one, wherever the layout finds room. */
  void addState(Optional<Point> at) {
    Rectangle area = canvas.getClientArea();
    Point middle = at.orElse(canvas.viewport().toPicture(area.width / 2, area.height / 2));
    Rect place =
        NEW_STATE.at(snapped(middle.plus(-NEW_STATE.width() / 2, -NEW_STATE.height() / 2)));
    String free = ChartEdits.newStateName(canvas.chart().boxNames());
    field.open(
        place,
        free,
        "name",
        typed ->
            changes.make(
                edits -> edits.addState(typed.strip()),
                made -> {
                  if (at.isPresent()) {
                    canvas.viewport().hold();
                    pictures.placement.reserve(canvas.layoutShown(), typed.strip(), place.corner());
                  }
                  finish(Part.of(typed.strip()));
                }));
  }

  /** A state's name, or a transition's guard. */
  void editText(Part part) {
    Rect place = canvas.layoutShown().place(part);
    if (part.isBox()) {
      field.open(
          Metrics.title(place),
          part.box(),
          "name",
          typed ->
              changes.make(
                  edits -> edits.renameState(part.box(), typed.strip()),
                  made -> finish(Part.of(typed.strip()))));
    } else {
      field.open(
          place,
          part.arrowIn(canvas.chart()).guard(),
          "always",
          typed ->
              changes.make(
                  edits -> edits.setGuard(part.box(), part.arrow(), typed), made -> finish(part)));
    }
  }

  void delete(Part part) {
    changes.make(
        edits ->
            part.isBox()
                ? edits.deleteState(part.box())
                : edits.deleteTransition(part.box(), part.arrow()),
        made -> finish(null));
  }

  void setInitial(String state) {
    changes.make(edits -> edits.setInitial(state), made -> finish(Part.of(state)));
  }

  /** From a box, a new transition; from an arrow, that one with a new target. */
  void connect(Part from, String target) {
    if (!from.isBox()) {
      changes.make(edits -> edits.retarget(from.box(), from.arrow(), target), made -> finish(from));
      return;
    }
    Rect both = canvas.layoutShown().place(from).union(canvas.layoutShown().boxes().get(target));
    List<Chart.Arrow> before = canvas.chart().leaving(from.box());
    field.open(
        Rect.around(both.centre(), 0),
        "",
        "guard to " + target,
        typed ->
            changes.make(
                edits -> edits.addTransition(from.box(), target, typed),
                made -> {
                  int offset = made.get(0).offset();
                  int added =
                      (int) before.stream().filter(old -> old.span().end() <= offset).count();
                  finish(Part.of(from.box(), added));
                }));
  }

  /** By -1, the transition is tried one place earlier. */
  void shiftPriority(Part arrow, int by) {
    changes.make(
        edits -> edits.setPriority(arrow.box(), arrow.arrow(), arrow.arrow() + by),
        made -> finish(Part.of(arrow.box(), arrow.arrow() + by)));
  }

  void toggle(String state, Chart.Row device) {
    changes.make(
        edits -> edits.setDevice(state, device.name(), device.dimmed()),
        made -> finish(Part.of(state)));
  }

  private void finish(Part selected) {
    field.close();
    canvas.mark(selected);
  }

  /** The other states stay where they are from now on. */
  void move(String state, Point corner) {
    canvas.viewport().hold();
    source.record(
        pictures.placement.change(
            "Move " + state,
            Positions.NONE.withCorners(canvas.layoutShown().corners()).with(state, corner)));
  }

  void nudge(String state, int across, int down) {
    Point corner =
        pictures.placement.cornerOf(state).orElse(canvas.layoutShown().boxes().get(state).corner());
    move(state, snapped(corner.plus(across * GRID, down * GRID)));
  }

  void arrange() {
    source.record(pictures.placement.change("Arrange All", Positions.NONE));
    canvas.viewport().fit();
  }

  /** With null, the statechart. */
  void showDataflowOf(String state) {
    field.close();
    pictures.showDataflowOf(state);
  }

  void showInText(Part part) {
    Windows.reveal(source.path(), part.span(canvas.chart()));
  }

  /** A module opens as a diagram, and a task at its declaration. */
  void open(Chart.Row row) {
    if (row.isTask()) {
      Windows.reveal(row.link().file(), row.link().span());
    } else {
      Windows.withPage(page -> Diagrams.open(page, row.link().file()));
    }
  }

  static Point snapped(Point point) {
    return new Point(Math.round(point.x() / GRID) * GRID, Math.round(point.y() / GRID) * GRID);
  }
}
