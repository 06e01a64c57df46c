package org.frp.lang.ui.simulator;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.sim.Value;

/** Draws one signal's latest values: a level for a {@code Bool}, else a bus with its values. */
final class TimingChart {
  private static final int WIDEST_STEP = 44;
  private static final int NARROWEST_STEP = 14;
  private static final int MARGIN = 4;
  private static final int SLANT = 2;
  private static final int GRID_ALPHA = 50;

  private final GC gc;
  private final Rectangle area;
  private final int top;
  private final int bottom;

  private TimingChart(GC gc, Rectangle area) {
    this.gc = gc;
    this.area = area;
    top = area.y + MARGIN;
    bottom = area.y + area.height - MARGIN;
  }

  /** How many of the latest iterations a width has room for. */
  static int shown(Moment moment, int width) {
    return Math.max(0, Math.min(moment.history().size(), (width - 2 * MARGIN) / NARROWEST_STEP));
  }

  static void paint(GC gc, Rectangle area, Moment moment, int signal) {
    int count = shown(moment, area.width);
    if (count > 0) {
      List<List<Value>> history = moment.history();
      new TimingChart(gc, area)
          .paint(
              history.subList(history.size() - count, history.size()).stream()
                  .map(values -> values.get(signal))
                  .toList());
    }
  }

  private void paint(List<Value> values) {
    int step = Math.min(WIDEST_STEP, (area.width - 2 * MARGIN) / values.size());
    int left = area.x + MARGIN;
    gc.setAlpha(GRID_ALPHA);
    for (int i = 0; i <= values.size(); i++) {
      gc.drawLine(left + i * step, area.y, left + i * step, area.y + area.height);
    }
    gc.setAlpha(0xff);
    int start = 0;
    for (int end = 1; end <= values.size(); end++) {
      if (end == values.size() || !Objects.equals(values.get(end), values.get(start))) {
        stretch(
            values.get(start),
            start > 0 ? values.get(start - 1) : null,
            left + start * step,
            left + end * step);
        start = end;
      }
    }
  }

  private void stretch(Value value, Value before, int from, int to) {
    int middle = (top + bottom) / 2;
    if (value == null) {
      gc.setLineStyle(SWT.LINE_DOT);
      gc.drawLine(from, middle, to, middle);
      gc.setLineStyle(SWT.LINE_SOLID);
    } else if (value instanceof Value.Bool level) {
      int y = level.value() ? top : bottom;
      gc.setLineWidth(2);
      gc.drawPolyline(new int[] {from, before == null ? y : top + bottom - y, from, y, to, y});
      gc.setLineWidth(1);
    } else {
      gc.drawPolygon(
          new int[] {
            from,
            middle,
            from + SLANT,
            top - 2,
            to - SLANT,
            top - 2,
            to,
            middle,
            to - SLANT,
            bottom + 2,
            from + SLANT,
            bottom + 2
          });
      label(value.toString(), from + SLANT + 1, to - from - 2 * SLANT - 2, middle);
    }
  }

  private void label(String whole, int left, int room, int middle) {
    String text = whole;
    for (int kept = Math.min(whole.length() - 1, room / MARGIN);
        gc.stringExtent(text).x > room;
        kept--) {
      if (kept < 0) {
        return;
      }
      text = whole.substring(0, kept) + "…";
    }
    gc.drawString(
        text,
        left + (room - gc.stringExtent(text).x) / 2,
        middle - gc.stringExtent(text).y / 2,
        true);
  }
}
