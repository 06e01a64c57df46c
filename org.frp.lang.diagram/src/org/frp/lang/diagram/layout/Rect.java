package org.frp.lang.diagram.layout;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Point corner() {
    return new Point(x, y);
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public Rect at(Point corner) {
    return new Rect(corner.x(), corner.y(), width, height);
  }

  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public boolean contains(Point point) {
    return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
  }

  public Point nearest(Point point) {
    return new Point(
        Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
  }

  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  public Rect union(Rect other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** The square with a centre and half a side. */
  public static Rect around(Point centre, double radius) {
    return new Rect(centre.x(), centre.y(), 0, 0).grown(radius);
  }
}
