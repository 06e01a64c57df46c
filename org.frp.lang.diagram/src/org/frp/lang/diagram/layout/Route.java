package org.frp.lang.diagram.layout;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The way of an arrow.
 *
 * @param label where its lines of text go; empty if there are none
 */
public record Route(List<Point> points, List<String> lines, Rect label) {
  /** Of a line through some points. */
  public static double length(List<Point> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i - 1).distance(line.get(i)))
        .sum();
  }

  public Point start() {
    return points.get(0);
  }

  public Point end() {
    return points.get(points.size() - 1);
  }

  public double distance(Point point) {
    if (!lines.isEmpty() && label.contains(point)) {
      return 0;
    }
    return IntStream.range(1, points.size())
        .mapToDouble(i -> point.distance(points.get(i - 1), points.get(i)))
        .min()
        .orElseThrow();
  }

  Rect bounds() {
    Rect line =
        points.stream().map(point -> Rect.around(point, 0)).reduce(Rect::union).orElseThrow();
    return lines.isEmpty() ? line : line.union(label);
  }
}
