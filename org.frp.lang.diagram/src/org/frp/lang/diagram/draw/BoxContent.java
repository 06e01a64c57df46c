package org.frp.lang.diagram.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.Finding;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ide.DeviceSetting;

/** Draws what stands in a box: its title, its pins, its rows and its findings. */
record BoxContent(Chart.Box box, Rect place, Painter painter) {
  private static final double LAMP_RADIUS = 4;
  private static final double PIN_RADIUS = 2.5;

  /** {@code running} says which lamps are lit. */
  void paint(Activity running) {
    boolean lines = !box.findings().isEmpty() || !box.rows().isEmpty();
    Rect title = lines ? Metrics.title(place) : place;
    boolean bold =
        switch (box.shape()) {
          case HEADER, STATE, INSTANCE, SWITCH -> true;
          default -> false;
        };
    painter.text(
        title, box.title(), Ink.LINE, bold ? Painter.Setting.HEADING : Painter.Setting.CENTRED);
    if (box.isFoldable()) {
      foldMark(new Point(Metrics.foldMark(place).centre().x(), title.centre().y()));
    }
    if (lines) {
      rule(title.bottom(), Ink.DIMMED);
    }
    pins(box.pins().inputs(), place.x(), Painter.Setting.LEFT);
    pins(box.pins().outputs(), place.right(), Painter.Setting.RIGHT);
    for (int i = 0; i < box.rows().size(); i++) {
      Chart.Row row = box.rows().get(i);
      Rect line = Metrics.row(box, place, i);
      if (i == 0
          ? box.pins().lines() > 0
          : box.rows().get(i - 1).role().isInterface() != row.role().isInterface()) {
        rule(line.y(), Ink.FAINT);
      }
      row(row, line, row.isDevice() && running.powered().contains(row.name()));
      if (row.isDevice()
          && row.setting().raising().isPresent()
          && running.modes().containsKey(row.name())) {
        tag(running.modes().get(row.name()), line);
      }
    }
    if (!box.findings().isEmpty()) {
      painter.text(
          Metrics.row(box, place, box.rows().size()),
          Finding.summary(box.findings()),
          Drawing.ink(box.findings(), Ink.LINE),
          Painter.Setting.LEFT);
    }
  }

  /** The mode that a device runs in, across the box's edge. */
  private void tag(String mode, Rect line) {
    Rect tag =
        new Rect(
            line.right() + 2,
            line.y() + 1,
            Metrics.width(mode) + Metrics.PADDING,
            Metrics.LINE - 2);
    painter.box(tag, tag.height() / 2, Ink.LIVE, Ink.LIVE, 1);
    painter.text(tag, mode, Ink.PAPER, Painter.Setting.CENTRED);
  }

  private void rule(double y, Ink ink) {
    painter.line(List.of(new Point(place.x(), y), new Point(place.right(), y)), ink, 1, false);
  }

  /** It points to where the rows would go. */
  private void foldMark(Point middle) {
    double rise = box.folded() ? -2 : 2;
    painter.line(
        List.of(middle.plus(-4, rise), middle.plus(0, -rise), middle.plus(4, rise)),
        box.folded() ? Ink.LINE : Ink.DIMMED,
        Drawing.THIN,
        false);
  }

  private void pins(List<String> names, double x, Painter.Setting setting) {
    for (int i = 0; i < names.size(); i++) {
      Rect line = Metrics.line(place, i);
      painter.box(
          Rect.around(new Point(x, line.centre().y()), PIN_RADIUS), 0.5, Ink.LINE, Ink.LINE, 1);
      painter.text(line, names.get(i), Ink.LINE, setting);
    }
  }

  /** A row that opens has a triangle, which points down while its chart is unfolded. */
  private void row(Chart.Row row, Rect line, boolean lit) {
    boolean quiet = row.dimmed() || box.shape() == Chart.Shape.INSTANCE;
    Ink ink = lit ? Ink.LIVE : Drawing.ink(row.findings(), quiet ? Ink.DIMMED : Ink.LINE);
    Point middle = new Point(line.x() + LAMP_RADIUS + 1, line.y() + Metrics.LINE / 2);
    if (row.isDevice()) {
      lamp(row.setting(), middle, ink, lit);
    } else if (row.role() == Chart.Role.SWITCH_MODULE && !box.nested().isEmpty()) {
      painter.polygon(List.of(middle.plus(-4, -3), middle.plus(4, -3), middle.plus(0, 4)), ink);
    } else if (row.link() != null) {
      painter.polygon(List.of(middle.plus(-3, -4), middle.plus(4, 0), middle.plus(-3, 4)), ink);
    }
    double gutter = Metrics.gutter(box);
    Rect text = new Rect(line.x() + gutter, line.y(), line.width() - gutter, Metrics.LINE);
    for (String words : row.lines()) {
      painter.text(text, words, ink, Painter.Setting.LEFT);
      if (!row.findings().isEmpty()) {
        Point start = new Point(text.x(), text.bottom() - 1);
        painter.line(List.of(start, start.plus(Metrics.width(words), 0)), ink, 1, true);
      }
      text = text.at(text.corner().plus(0, Metrics.LINE));
    }
  }

  /** It is full, half full or empty. */
  private void lamp(DeviceSetting setting, Point middle, Ink ink, boolean lit) {
    if (lit) {
      painter.box(Rect.around(middle, LAMP_RADIUS + 3), LAMP_RADIUS + 3, null, ink, Drawing.THIN);
    }
    painter.box(
        Rect.around(middle, LAMP_RADIUS),
        LAMP_RADIUS,
        setting.isFullyOn() ? ink : null,
        ink,
        Drawing.THIN);
    if (!setting.isFullyOn() && setting.power() != DeviceUsage.Power.OFF) {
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
  }
}
