package org.frp.lang.diagram.draw;

import com.google.common.xml.XmlEscapers;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;

/** Charts as an SVG document. */
public final class Svg implements Painter {
  private static final double BASELINE_BELOW_MIDDLE = 4.5;
  private static final double CAPTION = 30;

  private final StringBuilder svg = new StringBuilder();

  private Svg() {}

  /** Several charts stand one below the other, each under its name. */
  public static String of(String title, List<ChartLayout> charts) {
    return of(title, charts, file -> Overlay.NONE);
  }

  /** With what is to be drawn on the chart of each file. */
  public static String of(
      String title, List<ChartLayout> charts, Function<Path, Overlay> overlays) {
    Svg body = new Svg();
    double width = 1;
    double height = 0;
    for (ChartLayout layout : charts) {
      Rect bounds = layout.bounds();
      if (charts.size() > 1) {
        String name = layout.chart().name();
        Rect caption = new Rect(0, height, Metrics.width(name) + 3 * Metrics.PADDING, CAPTION);
        body.text(caption, name, Ink.LINE, Setting.HEADING);
        width = Math.max(width, caption.width());
        height += CAPTION - Metrics.PADDING;
      }
      body.shifted(
          new Point(-bounds.x(), height - bounds.y()), new Drawing(layout, overlays, body)::paint);
      width = Math.max(width, bounds.width());
      height += bounds.height();
    }
    Svg whole = new Svg();
    whole.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0"
            + " %1$.0f %2$.0f\" font-family=\"DejaVu Sans Mono, Consolas, Menlo, monospace\""
            + " font-size=\"%3$.0f\" stroke-linejoin=\"round\" xml:space=\"preserve\">",
        width, Math.max(1, height), Metrics.FONT_SIZE);
    whole.add("<title>%s</title>", escape(title));
    whole.add("<rect width=\"100%%\" height=\"100%%\" fill=\"%s\"/>", colour(Ink.PAPER));
    return whole.svg.append(body.svg).append("</svg>\n").toString();
  }

  @Override
  public void box(Rect place, double radius, Ink fill, Ink outline, double width) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"%s\""
            + " stroke=\"%s\" stroke-width=\"%.1f\"/>",
        place.x(),
        place.y(),
        place.width(),
        place.height(),
        radius,
        colour(fill),
        colour(outline),
        width);
  }

  @Override
  public void line(List<Point> points, Ink ink, double width, boolean dashed) {
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"%s/>",
        points(points), colour(ink), width, dashed ? " stroke-dasharray=\"5 4\"" : "");
  }

  @Override
  public void polygon(List<Point> corners, Ink fill) {
    add("<polygon points=\"%s\" fill=\"%s\"/>", points(corners), colour(fill));
  }

  @Override
  public void text(Rect place, String text, Ink ink, Setting setting) {
    boolean left = setting == Setting.LEFT;
    boolean right = setting == Setting.RIGHT;
    add(
        "<text x=\"%.1f\" y=\"%.1f\" fill=\"%s\"%s%s>%s</text>",
        left ? place.x() : right ? place.right() : place.centre().x(),
        place.centre().y() + BASELINE_BELOW_MIDDLE,
        colour(ink),
        left ? "" : " text-anchor=\"" + (right ? "end" : "middle") + "\"",
        setting == Setting.HEADING ? " font-weight=\"bold\"" : "",
        escape(text));
  }

  @Override
  public void shifted(Point offset, Runnable parts) {
    add("<g transform=\"translate(%s)\">", point(offset));
    parts.run();
    add("</g>");
  }

  @Override
  public void element(Rect bounds, List<String> notes, Runnable parts) {
    add("<g>%s", notes.isEmpty() ? "" : "<title>" + escape(String.join("\n", notes)) + "</title>");
    parts.run();
    add("</g>");
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String points(List<Point> points) {
    return points.stream().map(Svg::point).collect(Collectors.joining(" "));
  }

  private static String point(Point point) {
    return String.format(Locale.ROOT, "%.1f,%.1f", point.x(), point.y());
  }

  private static String colour(Ink ink) {
    return ink == null ? "none" : String.format(Locale.ROOT, "#%06x", ink.rgb(false));
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
