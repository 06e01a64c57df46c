package org.frp.lang.ui.diagram;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;

/** The part of a picture that a canvas shows: its zoom, and its scroll bars. */
public final class Viewport {
  private static final double SMALLEST = 0.05;
  private static final double LARGEST = 4;
  private static final double READABLE = 0.75;
  private static final int SCROLL_STEP = 24;

  private final Canvas canvas;
  private Rect picture = new Rect(0, 0, 1, 1);
  private Point origin = new Point(0, 0);
  private double zoom = 1;

  /** Until the user moves the view, it keeps in sight all that it can at {@link #least}. */
  private boolean fitting = true;

  private double least = READABLE;

  /** What must be in sight of a picture that does not fit. */
  private Rect start = picture;

  /** What the scroll bars span. */
  private Rect extent = picture;

  Viewport(Canvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Resize, event -> update());
    for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
      bar.addListener(
          SWT.Selection,
          event -> {
            fitting = false;
            origin =
                extent
                    .corner()
                    .plus(
                        canvas.getHorizontalBar().getSelection() / zoom,
                        canvas.getVerticalBar().getSelection() / zoom);
            canvas.redraw();
          });
    }
  }

  public double zoom() {
    return zoom;
  }

  Point origin() {
    return origin;
  }

  Point toPicture(int x, int y) {
    return origin.plus(x / zoom, y / zoom);
  }

  public Rectangle toCanvas(Rect place) {
    return new Rectangle(
        (int) Math.round((place.x() - origin.x()) * zoom),
            (int) Math.round((place.y() - origin.y()) * zoom),
        (int) Math.round(place.width() * zoom), (int) Math.round(place.height() * zoom));
  }

  Point middle() {
    return visible().centre();
  }

  void show(Rect bounds, Rect first) {
    picture = bounds;
    start = first;
    update();
  }

  /** As large as it takes to read it. */
  void open() {
    fit(READABLE);
  }

  /** However small it gets. */
  void fit() {
    fit(SMALLEST);
  }

  private void fit(double smallest) {
    fitting = true;
    least = smallest;
    update();
  }

  /** Stops following the picture, so that it does not shift under the user's hand. */
  void hold() {
    fitting = false;
  }

  void zoomBy(double factor) {
    zoomBy(factor, visible().centre());
  }

  void zoomBy(double factor, Point fixed) {
    double before = zoom;
    zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
    pan(
        (fixed.x() - origin.x()) * (1 - before / zoom),
        (fixed.y() - origin.y()) * (1 - before / zoom));
  }

  void pan(double dx, double dy) {
    fitting = false;
    origin = origin.plus(dx, dy);
    update();
  }

  void reveal(Rect place) {
    Rect visible = visible();
    double dx = Math.min(place.x() - visible.x(), Math.max(0, place.right() - visible.right()));
    double dy = Math.min(place.y() - visible.y(), Math.max(0, place.bottom() - visible.bottom()));
    boolean whole =
        fitting
            && picture.width() <= visible.width() + 1
            && picture.height() <= visible.height() + 1;
    if (!whole && (Math.abs(dx) > 1 || Math.abs(dy) > 1)) {
      pan(dx, dy);
    }
  }

  private Rect visible() {
    Rectangle area = canvas.getClientArea();
    return new Rect(
        origin.x(), origin.y(), Math.max(1, area.width) / zoom, Math.max(1, area.height) / zoom);
  }

  private void update() {
    if (fitting) {
      Rectangle area = canvas.getClientArea();
      zoom =
          Math.max(
              least,
              Math.min(1, Math.min(area.width / picture.width(), area.height / picture.height())));
      origin =
          new Point(
              from(picture.x(), picture.width(), visible().width(), start.right()),
              from(picture.y(), picture.height(), visible().height(), start.bottom()));
    }
    Rect visible = visible();
    extent = picture.union(visible);
    setBar(canvas.getHorizontalBar(), visible.x() - extent.x(), visible.width(), extent.width());
    setBar(canvas.getVerticalBar(), visible.y() - extent.y(), visible.height(), extent.height());
    canvas.redraw();
  }

  /** Along one axis: centred if the picture fits, and else from its start as far as need be. */
  private static double from(double start, double length, double room, double needed) {
    return length <= room + 1 ? start - (room - length) / 2 : Math.max(start, needed - room);
  }

  private void setBar(ScrollBar bar, double start, double shown, double whole) {
    int thumb = (int) Math.max(1, Math.round(shown * zoom));
    bar.setValues(
        (int) (start * zoom),
        0,
        (int) Math.max(1, Math.round(whole * zoom)),
        thumb,
        SCROLL_STEP,
        thumb);
  }
}
