package org.frp.lang.diagram.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.layout.ChartLayout;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.diagram.layout.Route;

/** The look of a chart. Whatever a colour says, a shape or a word says too. */
public final class Drawing {
  public static final double STATE_RADIUS = 11;

  private static final double THIN = 1.2;
  private static final double THICK = 2.8;
  private static final double BEND_RADIUS = 6;
  private static final double HEAD_LENGTH = 9;
  private static final double HEAD_SPREAD = 0.42;
  private static final double LAMP_RADIUS = 4;

  private final ChartLayout layout;
  private final Activity activity;
  private final Painter painter;

  public Drawing(ChartLayout layout, Activity activity, Painter painter) {
    this.layout = layout;
    this.activity = activity;
    this.painter = painter;
  }

  public void paint() {
    if (layout.start() != null) {
      painter.box(layout.marker(), layout.marker().width() / 2, Ink.LINE, Ink.LINE, THIN);
      arrow(layout.start().points(), Ink.LINE, THIN, false);
    }
    for (Chart.Box box : layout.chart().boxes()) {
      painter.element(box.errors(), () -> box(box, layout.boxes().get(box.name())));
    }
    for (int i = 0; i < layout.routes().size(); i++) {
      Chart.Arrow arrow = layout.chart().arrows().get(i);
      Route route = layout.routes().get(i);
      painter.element(arrow.errors(), () -> arrow(arrow, route));
    }
  }

  private void box(Chart.Box box, Rect place) {
    boolean state = box.shape() == Chart.Shape.STATE;
    boolean active = state && box.name().equals(activity.state());
    boolean faulty = !box.errors().isEmpty();
    boolean port = box.shape() == Chart.Shape.INPUT || box.shape() == Chart.Shape.OUTPUT;
    painter.box(
        place,
        port ? 1 : state ? STATE_RADIUS : STATE_RADIUS / 2,
        active ? Ink.LIVE_BOX : port ? Ink.PORT : Ink.BOX,
        active ? Ink.LIVE : faulty ? Ink.ERROR : Ink.LINE,
        active ? THICK : THIN);
    boolean lines = faulty || !box.rows().isEmpty();
    Rect title = lines ? Metrics.title(place) : place;
    boolean bold = box.shape() != Chart.Shape.NODE && !port;
    painter.text(
        title, box.title(), Ink.LINE, bold ? Painter.Setting.HEADING : Painter.Setting.CENTRED);
    if (lines) {
      painter.line(
          List.of(new Point(place.x(), title.bottom()), new Point(place.right(), title.bottom())),
          Ink.DIMMED,
          1,
          false);
    }
    for (int i = 0; i < box.rows().size(); i++) {
      Chart.Row row = box.rows().get(i);
      row(
          row,
          Metrics.row(place, i),
          active && row.isDevice() && activity.powered().contains(row.name()));
    }
    if (faulty) {
      painter.text(
          Metrics.row(place, box.rows().size()),
          Metrics.errorLine(box),
          Ink.ERROR,
          Painter.Setting.LEFT);
    }
  }

  /** A device's lamp is full, half full or empty. A row that opens has a triangle. */
  private void row(Chart.Row row, Rect place, boolean lit) {
    Ink ink = lit ? Ink.LIVE : row.dimmed() ? Ink.DIMMED : Ink.LINE;
    Point middle = new Point(place.x() + LAMP_RADIUS + 1, place.centre().y());
    if (row.isDevice()) {
      if (lit) {
        painter.box(Rect.around(middle, LAMP_RADIUS + 3), LAMP_RADIUS + 3, null, ink, THIN);
      }
      painter.box(
          Rect.around(middle, LAMP_RADIUS),
          LAMP_RADIUS,
          row.power() == DeviceUsage.Power.ON ? ink : null,
          ink,
          THIN);
      if (row.power() == DeviceUsage.Power.WARM
          || row.power() == DeviceUsage.Power.FOLLOWS_INSTANCE) {
        painter.polygon(
            IntStream.rangeClosed(0, 6)
                .mapToObj(
                    i ->
                        middle.plus(
                            LAMP_RADIUS * Math.cos(i * Math.PI / 6),
                            LAMP_RADIUS * Math.sin(i * Math.PI / 6)))
                .toList(),
            ink);
      }
    } else {
      painter.polygon(
          List.of(
              middle.plus(-3, -LAMP_RADIUS),
              middle.plus(LAMP_RADIUS, 0),
              middle.plus(-3, LAMP_RADIUS)),
          ink);
    }
    painter.text(
        new Rect(place.x() + Metrics.LAMP, place.y(), place.width() - Metrics.LAMP, place.height()),
        row.text(),
        ink,
        Painter.Setting.LEFT);
  }

  private void arrow(Chart.Arrow arrow, Route route) {
    boolean taken = activity.took(arrow);
    boolean cycle = arrow.style() == Chart.Style.CYCLE;
    Ink ink = taken ? Ink.LIVE : cycle || !arrow.errors().isEmpty() ? Ink.ERROR : Ink.LINE;
    arrow(route.points(), ink, taken || cycle ? THICK : THIN, arrow.style() == Chart.Style.LAST);
    Rect label = route.label();
    for (int i = 0; i < route.lines().size(); i++) {
      painter.text(
          new Rect(label.x(), label.y() + i * Metrics.LINE, label.width(), Metrics.LINE),
          route.lines().get(i),
          ink,
          Painter.Setting.LEFT);
    }
  }

  /** A line with round bends and a head. */
  public void arrow(List<Point> points, Ink ink, double width, boolean dashed) {
    Point tip = points.get(points.size() - 1);
    Point base = tip.towards(points.get(points.size() - 2), HEAD_LENGTH + width);
    List<Point> line = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i + 1 < points.size(); i++) {
      Point bend = points.get(i);
      double radius =
          Math.min(
              BEND_RADIUS,
              Math.min(bend.distance(points.get(i - 1)), bend.distance(points.get(i + 1))) / 2);
      Point in = bend.towards(points.get(i - 1), radius);
      Point out = bend.towards(points.get(i + 1), radius);
      line.addAll(
          List.of(
              in,
              bend.towards(in.towards(out, in.distance(out) / 2), radius * (Math.sqrt(2) - 1)),
              out));
    }
    line.add(tip.towards(base, HEAD_LENGTH / 2));
    painter.line(line, ink, width, dashed);
    double dx = (base.y() - tip.y()) * HEAD_SPREAD;
    double dy = (tip.x() - base.x()) * HEAD_SPREAD;
    painter.polygon(List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy)), ink);
  }
}
