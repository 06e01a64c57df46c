package org.frp.lang.sirius;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Tokens;

/**
 * Makes the elements that Sirius sees say what a chart says. An element that still stands for the
 * same thing stays the same object, since its place in a diagram hangs on that.
 */
final class Projection {
  /** Sirius counts sizes in tens of pixels. */
  static final int UNIT = 10;

  private Projection() {}

  static void show(EObject root, Chart chart) {
    Elements.set(root, "name", chart.name());
    Elements.set(root, "initial", chart.initial());
    Elements.set(root, "notice", "");
    showBox(header(root), chart.header());
    List<EObject> states =
        match(
            root,
            "states",
            "State",
            chart.boxes(),
            List.of((state, box) -> Elements.name(state).equals(box.name())));
    for (int i = 0; i < states.size(); i++) {
      Chart.Box box = chart.boxes().get(i);
      showBox(states.get(i), box);
      showTransitions(states.get(i), chart.leaving(box.name()));
    }
  }

  /** For a text that does not parse: bare states, so that a diagram does not drop their places. */
  static void sketch(EObject root, String text) {
    Elements.set(root, "name", "");
    showBox(header(root), Chart.Box.bare(Chart.HEADER));
    List<Lexeme> words = Tokens.of(text).stream().filter(word -> !word.isHidden()).toList();
    for (int i = 1; i < words.size(); i++) {
      String name = words.get(i).text();
      if (words.get(i - 1).text().equals("state")
          && words.get(i).isName()
          && Elements.state(root, name).isEmpty()) {
        EObject state = Elements.create("State");
        showBox(state, Chart.Box.bare(name));
        Elements.states(root).add(state);
      }
    }
  }

  private static EObject header(EObject root) {
    if (Elements.get(root, "header") == null) {
      Elements.set(root, "header", Elements.create("Header"));
    }
    return (EObject) Elements.get(root, "header");
  }

  private static void showFindings(EObject element, List<Finding> findings) {
    Elements.set(element, "errors", String.join("\n", Finding.errors(findings)));
    Elements.set(
        element,
        "warnings",
        findings.stream()
            .filter(finding -> !finding.isError())
            .map(Finding::message)
            .collect(Collectors.joining("\n")));
  }

  private static void showBox(EObject state, Chart.Box box) {
    Rect size = Metrics.size(box);
    Elements.set(state, "name", box.name());
    Elements.set(state, "label", box.title());
    showFindings(state, box.findings());
    Elements.set(state, "width", (int) Math.ceil(size.width() / UNIT));
    Elements.set(state, "height", (int) Math.ceil(size.height() / UNIT));
    showRows(state, box);
  }

  private static void showRows(EObject state, Chart.Box box) {
    List<Chart.Row> lines = new ArrayList<>(box.rows());
    if (!box.findings().isEmpty()) {
      lines.add(Chart.Row.remark(Finding.summary(box.findings()), box.span()));
    }
    List<EObject> rows =
        match(
            state,
            "rows",
            "Row",
            lines,
            List.of((row, line) -> Elements.name(row).equals(line.name())));
    for (int i = 0; i < rows.size(); i++) {
      Chart.Row line = lines.get(i);
      Elements.set(rows.get(i), "name", line.name());
      Elements.set(rows.get(i), "label", mark(line) + line.text());
      Elements.set(rows.get(i), "device", line.isDevice());
      Elements.set(rows.get(i), "dimmed", line.dimmed());
      Elements.set(
          rows.get(i), "modes", line.isDevice() ? String.join(" ", line.setting().modes()) : "");
      Elements.set(
          rows.get(i), "mode", line.isDevice() ? Objects.toString(line.setting().mode(), "") : "");
      boolean editable = line.member() != null && !line.isDevice();
      Elements.set(rows.get(i), "member", editable ? line.member().id() : "");
      Elements.set(rows.get(i), "source", line.whole());
      showFindings(rows.get(i), i < box.rows().size() ? line.findings() : box.findings());
    }
  }

  private static String mark(Chart.Row row) {
    if (!row.isDevice()) {
      return row.link() == null ? "" : "▸ ";
    }
    return row.dimmed() ? "○ " : row.setting().isFullyOn() ? "● " : "◒ ";
  }

  private static void showTransitions(EObject state, List<Chart.Arrow> arrows) {
    BiPredicate<EObject, Chart.Arrow> sameTarget =
        (transition, arrow) -> Elements.text(transition, "target").equals(arrow.target());
    BiPredicate<EObject, Chart.Arrow> sameGuard =
        (transition, arrow) -> Elements.text(transition, "guard").equals(arrow.guard());
    List<EObject> transitions =
        match(
            state,
            "transitions",
            "Transition",
            arrows,
            List.of(sameTarget.and(sameGuard), sameTarget));
    for (int i = 0; i < transitions.size(); i++) {
      Chart.Arrow arrow = arrows.get(i);
      Elements.set(transitions.get(i), "target", arrow.target());
      Elements.set(transitions.get(i), "guard", arrow.guard());
      Elements.set(transitions.get(i), "label", String.join("\n", Metrics.lines(arrow)));
      showFindings(transitions.get(i), arrow.findings());
    }
  }

  /**
   * Gives an owner one element for each wanted thing. The likenesses are tried in turn. If as many
   * elements as things are then left, they were renamed or re-targeted, and pair up in order.
   */
  private static <T> List<EObject> match(
      EObject owner,
      String feature,
      String type,
      List<T> wanted,
      List<BiPredicate<EObject, T>> likenesses) {
    EList<EObject> present = Elements.list(owner, feature);
    List<EObject> unused = new ArrayList<>(present);
    List<EObject> matched = new ArrayList<>(Collections.nCopies(wanted.size(), null));
    for (BiPredicate<EObject, T> likeness : likenesses) {
      for (int i = 0; i < wanted.size(); i++) {
        for (int j = 0; j < unused.size() && matched.get(i) == null; j++) {
          if (likeness.test(unused.get(j), wanted.get(i))) {
            matched.set(i, unused.remove(j));
          }
        }
      }
    }
    boolean paired = unused.size() == Collections.frequency(matched, null);
    matched.replaceAll(
        element -> element != null ? element : paired ? unused.remove(0) : Elements.create(type));
    present.removeAll(unused);
    ECollections.setEList(present, matched);
    return matched;
  }
}
