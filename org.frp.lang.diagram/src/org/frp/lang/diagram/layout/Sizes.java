package org.frp.lang.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.diagram.Chart;

/** The size of each box of a chart, with the charts that are unfolded in it laid out. */
record Sizes(Map<String, Rect> boxes, Map<String, List<Inset>> insets) {
  static Sizes of(Chart chart) {
    Sizes sizes = new Sizes(new HashMap<>(), new HashMap<>());
    chart.boxes().forEach(sizes::add);
    return sizes;
  }

  private void add(Chart.Box box) {
    Rect own = Metrics.size(box);
    List<ChartLayout> nested = box.nested().stream().map(ChartLayout::of).toList();
    double width = own.width() - 2 * Metrics.PADDING;
    for (ChartLayout inner : nested) {
      double caption = Metrics.width(inner.chart().name()) + 2 * Metrics.PADDING;
      width = Math.ceil(Math.max(width, Math.max(inner.bounds().width(), caption)));
    }
    double height = own.height();
    for (ChartLayout inner : nested) {
      Rect frame =
          new Rect(
              Metrics.PADDING, height, width, Math.ceil(inner.bounds().height() + Metrics.LINE));
      insets.computeIfAbsent(box.name(), name -> new ArrayList<>()).add(new Inset(inner, frame));
      height = frame.bottom() + Metrics.PADDING;
    }
    boxes.put(box.name(), new Rect(0, 0, width + 2 * Metrics.PADDING, height));
  }
}
