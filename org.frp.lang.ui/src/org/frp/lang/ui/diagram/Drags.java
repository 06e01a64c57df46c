package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Part;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;

/** What holding the button down can begin. */
final class Drags {
  /** {@code over} follows the mouse, and {@code drop} is where it ends. */
  record Drag(Consumer<Point> over, Consumer<Point> drop) {}

  private final ChartActions actions;
  private final ChartCanvas canvas;

  Drags(ChartActions actions) {
    this.actions = actions;
    canvas = actions.canvas;
  }

  /** From the initial marker, a selected state's handle, or a selected arrow's head. */
  Optional<Drag> ofHandle(Point at, double reach) {
    ChartLayout layout = canvas.layoutShown();
    if (actions.isEditable()
        && layout.start() != null
        && at.distance(layout.start().start()) <= reach) {
      return Optional.of(arrow(layout.start().start(), actions::setInitial));
    }
    Part part = canvas.handled().filter(each -> !each.box().equals(Chart.HEADER)).orElse(null);
    if (part == null) {
      return Optional.empty();
    }
    Route route = part.isBox() ? null : layout.route(part.arrowIn(layout.chart()));
    Point handle = route == null ? ChartCanvas.handle(layout.place(part)) : route.end();
    return at.distance(handle) > reach
        ? Optional.empty()
        : Optional.of(
            arrow(route == null ? handle : route.start(), target -> actions.connect(part, target)));
  }

  Drag arrow(Point start, Consumer<String> target) {
    return new Drag(
        to ->
            canvas.ghost(
                stateAt(to).map(canvas.layoutShown().boxes()::get).stream().toList(),
                List.of(start, to)),
        to -> stateAt(to).ifPresent(target));
  }

  private Optional<String> stateAt(Point point) {
    return canvas
        .layoutShown()
        .boxAt(point)
        .filter(box -> box.shape() == Chart.Shape.STATE)
        .map(Chart.Box::name);
  }

  Drag states(List<String> states, Point held) {
    return whileThere(
        () -> canvas.chart().boxNames().containsAll(states),
        to ->
            canvas.ghost(
                List.copyOf(
                    actions.view.moved(states, to.x() - held.x(), to.y() - held.y()).values()),
                null),
        to -> actions.view.move(states, to.x() - held.x(), to.y() - held.y()));
  }

  Drag label(Part arrow, Point held) {
    Rect place = canvas.layoutShown().place(arrow);
    return whileThere(
        () -> arrow.isIn(canvas.chart()),
        to ->
            canvas.ghost(
                List.of(place.at(place.corner().plus(to.x() - held.x(), to.y() - held.y()))), null),
        to -> actions.view.moveLabel(arrow, to.x() - held.x(), to.y() - held.y()));
  }

  /** The file may change on disk during a drag. */
  private static Drag whileThere(
      Supplier<Boolean> there, Consumer<Point> over, Consumer<Point> drop) {
    return new Drag(
        to -> Optional.of(to).filter(point -> there.get()).ifPresent(over),
        to -> Optional.of(to).filter(point -> there.get()).ifPresent(drop));
  }

  /** Adds the states and the labels that a frame touches to the selection. */
  Drag frame(Point held) {
    Function<Point, Rect> frame = to -> Rect.around(held, 0).union(Rect.around(to, 0));
    return new Drag(
        to -> canvas.ghost(List.of(frame.apply(to)), null),
        to ->
            canvas.markAll(
                Stream.concat(
                        canvas.selected().stream(),
                        Part.all(canvas.chart()).stream()
                            .filter(part -> !part.box().equals(Chart.HEADER))
                            .filter(
                                part -> canvas.layoutShown().place(part).overlaps(frame.apply(to))))
                    .distinct()
                    .toList()));
  }

  Drag panning(Point held) {
    return new Drag(to -> canvas.viewport().pan(held.x() - to.x(), held.y() - to.y()), to -> {});
  }
}
