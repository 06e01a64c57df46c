package org.frp.lang.sirius;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.diagram.Chart;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Location;
import org.frp.lang.parser.Span;
import org.frp.lang.util.UserError;

/** Finds the elements of a chart in the text. */
final class Places {
  private static final Span TOP = new Span(0, 0);

  private Places() {}

  /** The definition of the module or the task that a row names. */
  static Optional<Location> link(EObject element) {
    if (!Elements.is(element, "Row")) {
      return Optional.empty();
    }
    return chart(ChartResource.of(element).document())
        .flatMap(chart -> row(chart, element))
        .map(Chart.Row::link);
  }

  static Optional<Chart.Row> row(Chart chart, EObject row) {
    return chart.box(Elements.name(row.eContainer())).stream()
        .flatMap(box -> box.rows().stream())
        .skip(Elements.index(row))
        .findFirst();
  }

  /** Where an element is in the text. Failing that, it is the first error, or the top. */
  static Span of(EObject element) {
    Document document = ChartResource.of(element).document();
    return chart(document)
        .flatMap(chart -> span(chart, element))
        .or(
            () ->
                document.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(error -> new Span(error.offset(), error.length()))
                    .findFirst())
        .orElse(TOP);
  }

  static Optional<Chart.Arrow> arrow(Chart chart, EObject transition) {
    return chart.leaving(Elements.name(transition.eContainer())).stream()
        .skip(Elements.index(transition))
        .findFirst();
  }

  private static Optional<Span> span(Chart chart, EObject element) {
    return switch (element.eClass().getName()) {
      case "State", "Header" ->
          chart.box(Elements.name(element)).map(box -> new Span(box.span().offset(), 0));
      case "Transition" ->
          arrow(chart, element).map(Chart.Arrow::span).or(() -> span(chart, element.eContainer()));
      case "Row" ->
          row(chart, element)
              .filter(row -> !row.isDevice())
              .map(Chart.Row::span)
              .or(() -> span(chart, element.eContainer()));
      default -> Optional.empty();
    };
  }

  private static Optional<Chart> chart(Document document) {
    try {
      return Optional.of(document.inspect(Chart::of));
    } catch (UserError noChart) {
      return Optional.empty();
    }
  }
}
