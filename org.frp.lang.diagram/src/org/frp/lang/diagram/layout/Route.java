package org.frp.lang.diagram.layout;

import java.util.Comparator;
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

  /** Half way along its line. */
  public Point middle() {
    double left = length(points) / 2;
    int next = 1;
    while (next + 1 < points.size() && points.get(next - 1).distance(points.get(next)) < left) {
      left -= points.get(next - 1).distance(points.get(next));
      next++;
    }
    return points.get(next - 1).towards(points.get(next), left);
  }

  /** The point of its line that is nearest to another. */
  public Point nearest(Point point) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> Rect.around(points.get(i - 1), 0).union(Rect.around(points.get(i), 0)))
        .map(segment -> segment.nearest(point))
        .min(Comparator.comparingDouble(point::distance))
        .orElseThrow();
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

  public Rect bounds() {
    Rect line =
        points.stream().map(point -> Rect.around(point, 0)).reduce(Rect::union).orElseThrow();
    return lines.isEmpty() ? line : line.union(label);
  }
}
