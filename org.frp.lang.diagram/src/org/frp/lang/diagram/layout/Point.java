package org.frp.lang.diagram.layout;

/** A place in a picture, in pixels at full size; y grows downwards. */
public record Point(double x, double y) {
  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public double distance(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** The point at a distance from this one, on the way to another. */
  public Point towards(Point other, double length) {
    double share = length / Math.max(distance(other), 1e-9);
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  double distance(Point from, Point to) {
    double length = Math.max(from.distance(to), 1e-9);
    double along = ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / length;
    return distance(from.towards(to, Math.max(0, Math.min(length, along))));
  }
}
