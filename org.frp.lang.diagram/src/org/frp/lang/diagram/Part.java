package org.frp.lang.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.parser.Span;

/**
 * A box, a row or an arrow, in a way that outlasts a redrawing.
 *
 * @param arrow its index among those that leave the box, or -1
 * @param row what the row shows, or null
 */
public record Part(String box, int arrow, Member row) {
  public static Part of(String box) {
    return new Part(box, -1, null);
  }

  public static Part of(String box, int arrow) {
    return new Part(box, arrow, null);
  }

  public static Part of(String box, Member row) {
    return new Part(box, -1, row);
  }

  public static Part of(Chart.Arrow arrow) {
    return of(arrow.source(), arrow.index());
  }

  /** Each box followed by its transitions, and last the header. */
  public static List<Part> all(Chart chart) {
    List<Part> parts = new ArrayList<>();
    for (Chart.Box box : chart.boxes()) {
      parts.add(of(box.name()));
      parts.addAll(transitions(chart, box));
    }
    chart.box(Chart.HEADER).ifPresent(header -> parts.add(of(header.name())));
    return parts;
  }

  /** In a dataflow graph a box is one definition, so its rows are no parts of their own. */
  public static List<Part> rows(Chart chart, Chart.Box box) {
    return chart.kind() == Chart.Kind.STATES
        ? box.rows().stream().map(row -> of(box.name(), row.member())).toList()
        : List.of();
  }

  public static List<Part> transitions(Chart chart, Chart.Box box) {
    return chart.kind() == Chart.Kind.STATES
        ? chart.leaving(box.name()).stream().map(Part::of).toList()
        : List.of();
  }

  /** The innermost one at an offset of the text. */
  public static Optional<Part> at(Chart chart, int offset) {
    Stream<Part> rows =
        chart.allBoxes().stream()
            .flatMap(box -> rows(chart, box).stream())
            .filter(part -> !part.rowIn(chart).isDevice());
    return Stream.concat(all(chart).stream(), rows)
        .filter(part -> part.span(chart).offset() <= offset && offset <= part.span(chart).end())
        .reduce((outer, inner) -> inner);
  }

  public boolean isBox() {
    return !isArrow() && !isRow();
  }

  public boolean isArrow() {
    return arrow >= 0;
  }

  public boolean isRow() {
    return row != null;
  }

  public boolean isState(Chart chart) {
    return isBox() && boxIn(chart).shape() == Chart.Shape.STATE;
  }

  public boolean isIn(Chart chart) {
    return chart.box(box).isPresent()
        && (isRow() ? rowIndex(chart) >= 0 : isBox() || arrow < chart.leaving(box).size());
  }

  public Chart.Box boxIn(Chart chart) {
    return chart.box(box).orElseThrow();
  }

  public Chart.Arrow arrowIn(Chart chart) {
    return chart.leaving(box).get(arrow);
  }

  public int rowIndex(Chart chart) {
    return boxIn(chart).rows().stream().map(Chart.Row::member).toList().indexOf(row);
  }

  public Chart.Row rowIn(Chart chart) {
    return boxIn(chart).rows().get(rowIndex(chart));
  }

  /** The port or the definition that it shows. */
  public Optional<Member> member(Chart chart) {
    return Optional.ofNullable(isBox() ? boxIn(chart).member() : row);
  }

  /** Its rows that open a module or a task. */
  public List<Chart.Row> links(Chart chart) {
    List<Chart.Row> rows =
        isRow() ? List.of(rowIn(chart)) : isBox() ? boxIn(chart).rows() : List.of();
    return rows.stream().filter(each -> each.link() != null).toList();
  }

  public Span span(Chart chart) {
    return isRow() ? rowIn(chart).span() : isBox() ? boxIn(chart).span() : arrowIn(chart).span();
  }

  public List<Finding> findings(Chart chart) {
    return isRow()
        ? rowIn(chart).findings()
        : isBox() ? boxIn(chart).findings() : arrowIn(chart).findings();
  }

  /** In a few words. */
  public String label(Chart chart) {
    if (isArrow()) {
      return ("to " + arrowIn(chart).target() + "  " + arrowIn(chart).label()).strip();
    }
    return isRow()
        ? rowIn(chart).text().replaceAll("\n +", " ").replace("\n", ", ")
        : boxIn(chart).title();
  }

  /** In words, for a screen reader. */
  public String describe(Chart chart) {
    return isBox()
        ? Stream.concat(Stream.of(label(chart)), boxIn(chart).rows().stream().map(Chart.Row::whole))
            .collect(Collectors.joining(", "))
        : boxIn(chart).title() + ": " + label(chart);
  }
}
