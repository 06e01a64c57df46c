package org.frp.lang.diagram.layout;

/** A side of a box, and the way that leads out of it. */
enum Side {
  TOP(0, -1),
  RIGHT(1, 0),
  BOTTOM(0, 1),
  LEFT(-1, 0);

  final int dx;
  final int dy;

  Side(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }

  Side opposite() {
    return values()[(ordinal() + 2) % 4];
  }

  Side previous() {
    return values()[(ordinal() + 3) % 4];
  }

  boolean isVertical() {
    return dx == 0;
  }

  /** The point of this side that is level with another point. */
  Point facing(Rect box, Point point) {
    return isVertical()
        ? new Point(point.x(), dy < 0 ? box.y() : box.bottom())
        : new Point(dx < 0 ? box.x() : box.right(), point.y());
  }
}
