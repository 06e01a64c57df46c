package org.frp.lang.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;

/** The mouse on a diagram. */
final class Gestures {
  private static final int REACH = 6;
  private static final int LEAST_DRAG = 4;
  private static final double WHEEL_ZOOM = 1.15;

  private final ChartActions actions;
  private final ChartCanvas canvas;
  private final Viewport viewport;
  private final List<Runnable> toolListeners = new ArrayList<>();
  private Tool tool = Tool.SELECT;
  private final Drags drags;
  private Drags.Drag drag;

  /** What letting the button go does, if the mouse has stayed where it was. */
  private Runnable click;

  private Event pressed;
  private boolean dragging;

  /** What the next click does. */
  enum Tool {
    SELECT,
    STATE,
    TRANSITION
  }

  Gestures(ChartActions actions) {
    this.actions = actions;
    canvas = actions.canvas;
    viewport = canvas.viewport();
    drags = new Drags(actions);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MenuDetect, this::prepareMenu);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(
        SWT.MouseHover, event -> canvas.setToolTipText(partAt(event).map(this::tip).orElse("")));
    canvas.addListener(
        SWT.MouseWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            viewport.zoomBy(event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM, point(event));
            event.doit = false;
          }
        });
  }

  Tool tool() {
    return tool;
  }

  void onTool(Runnable listener) {
    toolListeners.add(listener);
  }

  /** Also gives up a drag. */
  void choose(Tool chosen) {
    tool = chosen;
    drag = null;
    canvas.ghost(List.of(), null);
    canvas.setCursor(
        tool == Tool.SELECT ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    toolListeners.forEach(Runnable::run);
  }

  private String tip(Part part) {
    Chart chart = canvas.chart();
    List<Chart.Row> rows =
        part.isRow()
            ? List.of(part.rowIn(chart))
            : part.isBox() && chart.kind() == Chart.Kind.DATAFLOW
                ? part.boxIn(chart).rows()
                : List.of();
    return Stream.of(
            rows.stream().filter(row -> !row.text().equals(row.whole())).map(Chart.Row::whole),
            canvas.overlay().notes(part.isRow() ? Part.of(part.box()) : part).stream(),
            part.findings(chart).stream().map(Finding::line))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"))
        .replace("&", "&&");
  }

  private void press(Event event) {
    click = null;
    drag = null;
    // After an edit, something else may be under the mouse.
    boolean edited = actions.field.isChanged();
    if (!actions.field.finish() || canvas.layoutShown() == null) {
      return;
    }
    canvas.forceFocus();
    if (edited) {
      return;
    }
    pressed = event;
    dragging = false;
    Tool used = actions.isEditableStatechart() && event.button == 1 ? tool : Tool.SELECT;
    choose(Tool.SELECT);
    Point at = point(event);
    if (used == Tool.STATE) {
      click = () -> actions.addState(Optional.of(at));
    } else if (event.button == 1) {
      grab(event, used);
    } else if (event.button == 2) {
      drag = drags.panning(at);
    }
  }

  private void grab(Event event, Tool used) {
    Point at = point(event);
    double reach = ChartCanvas.HANDLE * Math.min(2, Math.max(1, 1 / viewport.zoom()));
    if (canvas
        .handled()
        .filter(
            part ->
                part.isBox()
                    && ChartCanvas.plus(canvas.layoutShown().place(part)).distance(at) <= reach)
        .isPresent()) {
      click = actions::addDefinition;
      return;
    }
    drag = drags.ofHandle(at, reach).orElse(null);
    if (drag != null) {
      return;
    }
    Part part = partAt(event).orElse(null);
    boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
    if (part == null) {
      if (!adding) {
        canvas.select(null);
      }
      drag = actions.isEditableStatechart() ? drags.frame(at) : drags.panning(at);
    } else if (adding) {
      canvas.toggle(chosen(part));
    } else {
      hold(part, at, used);
    }
  }

  /** The first click on a state selects all of it, and the next one a row. */
  private Part chosen(Part part) {
    boolean within =
        canvas.selection().filter(now -> now.box().equals(part.box()) && !now.isArrow()).isPresent()
            && canvas.selected().stream().allMatch(now -> now.box().equals(part.box()));
    return part.isRow() && !within && !part.box().equals(Chart.HEADER) ? Part.of(part.box()) : part;
  }

  private void hold(Part part, Point at, Tool used) {
    Part chosen = chosen(part);
    Part box = part.isArrow() ? part : Part.of(part.box());
    if (!canvas.selected().contains(box)) {
      canvas.select(box.box().equals(Chart.HEADER) ? chosen : box);
    }
    click = control(part, at).orElse(() -> canvas.select(chosen));
    if (!actions.isEditableStatechart() || part.box().equals(Chart.HEADER)) {
      drag = drags.panning(at);
    } else if (part.isArrow()) {
      boolean labelled =
          !canvas.layoutShown().route(part.arrowIn(canvas.chart())).lines().isEmpty();
      drag =
          labelled && canvas.layoutShown().place(part).contains(at) ? drags.label(part, at) : null;
    } else {
      drag =
          used == Tool.TRANSITION
              ? drags.arrow(at, target -> actions.connect(box, target))
              : drags.states(actions.selectedStates(), at);
    }
  }

  /** What a click does on a fold mark, a lamp or a triangle. */
  private Optional<Runnable> control(Part part, Point at) {
    if (!actions.isEditableStatechart() || part.isArrow()) {
      return Optional.empty();
    }
    Chart.Box box = part.boxIn(canvas.chart());
    Rect place = canvas.layoutShown().boxes().get(box.name());
    if (box.isFoldable() && Metrics.foldMark(place).contains(at)) {
      return Optional.of(() -> actions.view.fold(List.of(box)));
    }
    if (!part.isRow() || at.x() > place.x() + Metrics.PADDING + Metrics.LAMP) {
      return Optional.empty();
    }
    Chart.Row row = part.rowIn(canvas.chart());
    if (row.isDevice()) {
      return Optional.of(() -> actions.toggle(box.name(), row));
    }
    if (row.role() == Chart.Role.SWITCH_MODULE && ViewActions.nests(box)) {
      return Optional.of(() -> actions.view.unfold(box));
    }
    return row.link() == null ? Optional.empty() : Optional.of(() -> actions.view.open(row));
  }

  /** Some systems open the menu before they report the button. */
  private void prepareMenu(Event event) {
    event.doit = actions.field.finish();
    if (event.detail == SWT.MENU_MOUSE) {
      var at = canvas.toControl(event.x, event.y);
      pressed = new Event();
      pressed.x = at.x;
      pressed.y = at.y;
      Part part = partAt(pressed).orElse(null);
      if (part == null
          || canvas.selected().size() < 2
          || !canvas.selected().contains(part)
              && !canvas.selected().contains(Part.of(part.box()))) {
        canvas.select(part);
      }
    }
  }

  private void move(Event event) {
    if (drag != null) {
      dragging |= Math.hypot(event.x - pressed.x, event.y - pressed.y) >= LEAST_DRAG;
      if (dragging) {
        drag.over().accept(point(event));
      }
    }
  }

  private void release(Event event) {
    Drags.Drag ended = drag;
    Runnable clicked = click;
    drag = null;
    click = null;
    canvas.ghost(List.of(), null);
    if (ended != null && dragging) {
      ended.drop().accept(point(event));
    } else if (clicked != null && event.count <= 1) {
      clicked.run();
    }
  }

  private void doubleClick(Event event) {
    drag = null;
    click = null;
    if (event.button != 1 || canvas.layoutShown() == null || actions.field.box().isPresent()) {
      return;
    }
    Point at = point(event);
    Part part = partAt(event).orElse(null);
    Optional<Path> nested =
        canvas.layoutShown().insetAt(at).map(inset -> inset.layout().chart().file());
    Optional<Chart.Row> link =
        canvas
            .layoutShown()
            .rowAt(at)
            .filter(
                row ->
                    row.link() != null
                        && part.isBox()
                        && part.boxIn(canvas.chart()).shape() == Chart.Shape.INSTANCE);
    if (nested.isPresent()) {
      actions.view.open(nested.get());
    } else if (link.isPresent()) {
      actions.view.open(link.get());
    } else if (!actions.isEditable()) {
      partAt(event).ifPresent(actions.view::showInText);
    } else if (part != null) {
      if (control(part, at).isEmpty()) {
        actions.editText(part);
      }
    } else if (actions.isEditableStatechart()) {
      actions.addState(Optional.of(at));
    } else {
      actions.addDefinition();
    }
  }

  private Optional<Part> partAt(Event event) {
    return Optional.ofNullable(canvas.layoutShown())
        .flatMap(layout -> layout.partAt(point(event), REACH / viewport.zoom()));
  }

  /** Where the button last went down, for the context menu. */
  Optional<Point> lastPress() {
    return Optional.ofNullable(pressed).map(this::point);
  }

  private Point point(Event event) {
    return viewport.toPicture(event.x, event.y);
  }
}
