package org.frp.lang.diagram;

import com.google.common.xml.XmlEscapers;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;

/** Draws a chart as SVG. */
public final class ChartSvg {
  private static final String INK = "#243447";
  private static final String DIMMED = "#8a94a0";
  private static final String ERROR = "#c01c28";
  private static final double BASELINE = 13;

  private final StringBuilder svg = new StringBuilder();

  private ChartSvg() {}

  public static String of(Chart chart) {
    ChartLayout layout = new ChartLayout(chart);
    ChartSvg picture = new ChartSvg();
    picture.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0"
            + " %1$.0f %2$.0f\" font-family=\"DejaVu Sans Mono, Consolas, Menlo, monospace\""
            + " font-size=\"%3$.0f\" xml:space=\"preserve\">",
        layout.graph.getWidth(), layout.graph.getHeight(), ChartLayout.FONT_SIZE);
    picture.add("<title>%s</title>", escape(chart.name()));
    picture.add(
        "<defs><marker id=\"head\" viewBox=\"0 0 10 8\" refX=\"10\" refY=\"4\" markerWidth=\"8\""
            + " markerHeight=\"7\" orient=\"auto\"><path d=\"M0 0L10 4L0 8z\""
            + " fill=\"%s\"/></marker></defs>",
        INK);
    picture.add("<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>");
    if (layout.start != null) {
      double radius = layout.start.getWidth() / 2;
      picture.add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\"/>",
          layout.start.getX() + radius, layout.start.getY() + radius, radius, INK);
    }
    IntStream.range(0, chart.states().size())
        .forEach(i -> picture.draw(chart.states().get(i), layout.states.get(i)));
    layout.graph.getContainedEdges().forEach(picture::draw);
    picture.add("</svg>");
    return picture.svg.toString();
  }

  private void draw(Chart.Box box, ElkNode node) {
    add(
        "<g>%s",
        box.errors().isEmpty()
            ? ""
            : "<title>" + escape(String.join("\n", box.errors())) + "</title>");
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"11\" fill=\"#f3f7fb\""
            + " stroke=\"%s\" stroke-width=\"1.4\"/>",
        node.getX(),
        node.getY(),
        node.getWidth(),
        node.getHeight(),
        box.errors().isEmpty() ? INK : ERROR);
    double y = node.getY() + ChartLayout.PADDING * 0.7;
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" font-weight=\"bold\""
            + " fill=\"%s\">%s</text>",
        node.getX() + node.getWidth() / 2, y + BASELINE, INK, escape(box.title()));
    y += ChartLayout.LINE + ChartLayout.PADDING * 0.4;
    if (!box.rows().isEmpty()) {
      add("<path d=\"M%.1f %.1fh%.1f\" stroke=\"%s\"/>", node.getX(), y, node.getWidth(), DIMMED);
    }
    y += ChartLayout.PADDING * 0.4;
    for (Chart.Row row : box.rows()) {
      text(node.getX() + ChartLayout.PADDING * 1.5, y, row.dimmed() ? DIMMED : INK, row.text());
      y += ChartLayout.LINE;
    }
    add("</g>");
  }

  private void draw(ElkEdge edge) {
    for (ElkEdgeSection section : edge.getSections()) {
      String bends =
          section.getBendPoints().stream()
              .map(bend -> String.format(Locale.ROOT, "L%.1f %.1f", bend.getX(), bend.getY()))
              .collect(Collectors.joining());
      add(
          "<path d=\"M%.1f %.1f%sL%.1f %.1f\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.2\""
              + " stroke-linejoin=\"round\" marker-end=\"url(#head)\"/>",
          section.getStartX(),
          section.getStartY(),
          bends,
          section.getEndX(),
          section.getEndY(),
          INK);
    }
    for (ElkLabel label : edge.getLabels()) {
      text(label.getX(), label.getY(), INK, label.getText());
    }
  }

  private void text(double x, double top, String colour, String content) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\">%s</text>",
        x, top + BASELINE, colour, escape(content));
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
