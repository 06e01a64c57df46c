package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;
import org.frp.lang.parser.Span;

/**
 * A box or an arrow, in a way that outlasts a redrawing.
 *
 * @param arrow its index among those that leave the box, or -1 for the box itself
 */
public record Part(String box, int arrow) {
  public static Part of(String box) {
    return new Part(box, -1);
  }

  public static Part of(Chart.Arrow arrow) {
    return new Part(arrow.source(), arrow.index());
  }

  /** Each box, followed by the arrows that leave it. */
  static List<Part> all(Chart chart) {
    return chart.boxes().stream()
        .flatMap(
            box ->
                Stream.concat(
                    Stream.of(of(box.name())), chart.leaving(box.name()).stream().map(Part::of)))
        .toList();
  }

  /** The innermost one at an offset of the text. */
  static Optional<Part> at(Chart chart, int offset) {
    return all(chart).stream()
        .filter(part -> part.isBox() || chart.kind() == Chart.Kind.STATES)
        .filter(part -> part.span(chart).offset() <= offset && offset <= part.span(chart).end())
        .reduce((outer, inner) -> inner);
  }

  boolean isBox() {
    return arrow < 0;
  }

  boolean isIn(Chart chart) {
    return chart.box(box).isPresent() && arrow < chart.leaving(box).size();
  }

  Chart.Box boxIn(Chart chart) {
    return chart.box(box).orElseThrow();
  }

  Chart.Arrow arrowIn(Chart chart) {
    return chart.leaving(box).get(arrow);
  }

  Span span(Chart chart) {
    return isBox() ? boxIn(chart).span() : arrowIn(chart).span();
  }

  List<String> errors(Chart chart) {
    return isBox() ? boxIn(chart).errors() : arrowIn(chart).errors();
  }

  /** The box, or the arrow's label, or where that would be. */
  Rect place(ChartLayout layout) {
    if (isBox()) {
      return layout.boxes().get(box);
    }
    Route route = layout.route(arrowIn(layout.chart()));
    return route.lines().isEmpty()
        ? Rect.around(route.start().towards(route.points().get(1), Metrics.LINE), Metrics.LINE / 2)
        : route.label();
  }

  /** In words, for a screen reader. */
  String describe(Chart chart) {
    if (isBox()) {
      return Stream.concat(
              Stream.of(boxIn(chart).title()), boxIn(chart).rows().stream().map(Chart.Row::text))
          .collect(Collectors.joining(", "));
    }
    return box + " to " + arrowIn(chart).target() + " " + arrowIn(chart).label();
  }
}
