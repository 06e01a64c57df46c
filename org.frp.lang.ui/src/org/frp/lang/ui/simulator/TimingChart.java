package org.frp.lang.ui.simulator;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.frp.lang.sim.Value;

/**
 * Draws one signal's latest values: a level for a {@code Bool}, else a bus with its values. Changes
 * that are too close to tell apart make a band.
 */
final class TimingChart {
  static final int SHORTEST_SPAN = 8;
  static final int LONGEST_SPAN = 2048;

  private static final int WIDEST_STEP = 44;
  private static final int NARROWEST_GRID = 10;
  private static final int MARGIN = 4;
  private static final int SLANT = 2;
  private static final int GRID_ALPHA = 50;
  private static final int BAND_ALPHA = 110;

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

  static void paint(GC gc, Rectangle area, List<List<Value>> history, int signal) {
    if (!history.isEmpty() && signal < history.get(0).size()) {
      new TimingChart(gc, area).paint(history.stream().map(values -> values.get(signal)).toList());
    }
  }

  private void paint(List<Value> values) {
    double step = Math.min(WIDEST_STEP, (area.width - 2.0 * MARGIN) / values.size());
    int left = area.x + MARGIN;
    gc.setAlpha(GRID_ALPHA);
    for (int i = 0; step >= NARROWEST_GRID && i <= values.size(); i++) {
      gc.drawLine(left + (int) (i * step), area.y, left + (int) (i * step), area.y + area.height);
    }
    gc.setAlpha(0xff);
    int start = 0;
    int drawn = left;
    for (int end = 1; end <= values.size(); end++) {
      if (end == values.size() || !Objects.equals(values.get(end), values.get(start))) {
        int from = left + (int) (start * step);
        int to = left + (int) (end * step);
        if (to - from > 2 * SLANT) {
          band(drawn, from);
          stretch(values.get(start), start > 0 ? values.get(start - 1) : null, from, to);
          drawn = to;
        }
        start = end;
      }
    }
    band(drawn, left + (int) (values.size() * step));
  }

  private void band(int from, int to) {
    Color paper = gc.getBackground();
    gc.setBackground(gc.getForeground());
    gc.setAlpha(BAND_ALPHA);
    gc.fillRectangle(from, top, to - from, bottom - top);
    gc.setAlpha(0xff);
    gc.setBackground(paper);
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
      gc.drawPolyline(
          new int[] {from, middle, from + SLANT, top - 2, to - SLANT, top - 2, to, middle});
      gc.drawPolyline(
          new int[] {from, middle, from + SLANT, bottom + 2, to - SLANT, bottom + 2, to, middle});
      Captions.centre(
          gc,
          value.toString(),
          new Rectangle(from + SLANT + 1, top, to - from - 2 * SLANT - 2, bottom - top));
    }
  }
}
