package org.frp.lang.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;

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
  private Drag drag;
  private Event pressed;
  private boolean dragging;

  /** What the next click does. */
  enum Tool {
    SELECT,
    STATE,
    TRANSITION
  }

  /** What holding the button down has begun. */
  private record Drag(Consumer<Point> over, Consumer<Point> drop) {}

  Gestures(ChartActions actions) {
    this.actions = actions;
    canvas = actions.canvas;
    viewport = canvas.viewport();
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MenuDetect, this::prepareMenu);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(
        SWT.MouseHover,
        event ->
            canvas.setToolTipText(
                partAt(event)
                    .map(
                        part ->
                            String.join("\n", Finding.errors(part.findings(canvas.chart())))
                                .replace("&", "&&"))
                    .orElse("")));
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
    canvas.ghost(null, null);
    canvas.setCursor(
        tool == Tool.SELECT ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    toolListeners.forEach(Runnable::run);
  }

  private void press(Event event) {
    canvas.forceFocus();
    if (canvas.layoutShown() == null) {
      return;
    }
    pressed = event;
    dragging = false;
    Tool used = actions.isEditable() && event.button == 1 ? tool : Tool.SELECT;
    choose(Tool.SELECT);
    Point at = point(event);
    if (used == Tool.STATE) {
      actions.addState(Optional.of(at));
      return;
    }
    drag = event.button == 1 ? grabbedHandle(at).orElse(null) : null;
    if (drag == null) {
      canvas.select(partAt(event).orElse(null));
      drag = event.button == 3 ? null : event.button == 1 ? begin(used, at) : panning(at);
    }
  }

  /** Some systems open the menu before they report the button. */
  private void prepareMenu(Event event) {
    if (event.detail == SWT.MENU_MOUSE) {
      var at = canvas.toControl(event.x, event.y);
      pressed = new Event();
      pressed.x = at.x;
      pressed.y = at.y;
      canvas.select(partAt(pressed).orElse(null));
    }
  }

  private Optional<Drag> grabbedHandle(Point at) {
    ChartLayout layout = canvas.layoutShown();
    if (!actions.isEditable()) {
      return Optional.empty();
    }
    double reach = Math.max(ChartCanvas.HANDLE, REACH / viewport.zoom());
    if (layout.start() != null && at.distance(layout.start().start()) <= reach) {
      return Optional.of(arrowFrom(layout.start().start(), actions::setInitial));
    }
    return canvas
        .selection()
        .flatMap(
            part -> {
              Route route = part.isBox() ? null : layout.route(part.arrowIn(layout.chart()));
              Point handle = route == null ? ChartCanvas.handle(layout.place(part)) : route.end();
              return at.distance(handle) > reach
                  ? Optional.empty()
                  : Optional.of(
                      arrowFrom(
                          route == null ? handle : route.start(),
                          target -> actions.connect(part, target)));
            });
  }

  private Drag begin(Tool used, Point at) {
    Part state =
        canvas.selection().filter(part -> part.isBox() && actions.isEditable()).orElse(null);
    if (state == null) {
      return panning(at);
    }
    if (used == Tool.TRANSITION) {
      return arrowFrom(at, target -> actions.connect(state, target));
    }
    Rect place = canvas.layoutShown().place(state);
    Function<Point, Point> corner =
        to -> ChartActions.snapped(place.corner().plus(to.x() - at.x(), to.y() - at.y()));
    return new Drag(
        to -> canvas.ghost(place.at(corner.apply(to)), null),
        to -> actions.move(state.box(), corner.apply(to)));
  }

  private Drag arrowFrom(Point start, Consumer<String> target) {
    return new Drag(
        to ->
            canvas.ghost(
                canvas
                    .layoutShown()
                    .boxAt(to)
                    .map(box -> canvas.layoutShown().boxes().get(box.name()))
                    .orElse(null),
                List.of(start, to)),
        to -> canvas.layoutShown().boxAt(to).map(Chart.Box::name).ifPresent(target));
  }

  private Drag panning(Point held) {
    return new Drag(to -> viewport.pan(held.x() - to.x(), held.y() - to.y()), to -> {});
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
    Drag ended = drag;
    drag = null;
    canvas.ghost(null, null);
    if (ended != null && dragging) {
      ended.drop().accept(point(event));
    } else if (ended != null && event.button == 1 && event.count <= 1 && actions.isEditable()) {
      lampAt(point(event))
          .ifPresent(
              device ->
                  actions.toggle(
                      canvas.layoutShown().boxAt(point(event)).orElseThrow().name(), device));
    }
  }

  private Optional<Chart.Row> lampAt(Point at) {
    ChartLayout layout = canvas.layoutShown();
    return layout
        .boxAt(at)
        .filter(
            box -> at.x() <= layout.boxes().get(box.name()).x() + Metrics.PADDING + Metrics.LAMP)
        .flatMap(box -> layout.rowAt(at))
        .filter(Chart.Row::isDevice);
  }

  private void doubleClick(Event event) {
    drag = null;
    if (event.button != 1 || canvas.layoutShown() == null || lampAt(point(event)).isPresent()) {
      return;
    }
    Optional<Chart.Row> link =
        canvas.layoutShown().rowAt(point(event)).filter(row -> row.link() != null);
    if (link.isPresent()) {
      actions.open(link.get());
    } else if (actions.isEditable()) {
      partAt(event)
          .ifPresentOrElse(actions::editText, () -> actions.addState(Optional.of(point(event))));
    } else {
      partAt(event).ifPresent(actions::showInText);
    }
  }

  private Optional<Part> partAt(Event event) {
    ChartLayout layout = canvas.layoutShown();
    return layout == null
        ? Optional.empty()
        : layout
            .boxAt(point(event))
            .map(box -> Part.of(box.name()))
            .or(() -> layout.arrowAt(point(event), REACH / viewport.zoom()).map(Part::of));
  }

  /** Where the button last went down, for the context menu. */
  Optional<Point> lastPress() {
    return Optional.ofNullable(pressed).map(this::point);
  }

  private Point point(Event event) {
    return viewport.toPicture(event.x, event.y);
  }
}
