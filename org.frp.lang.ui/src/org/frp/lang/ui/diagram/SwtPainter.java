package org.frp.lang.ui.diagram;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.frp.lang.diagram.draw.Ink;
import org.frp.lang.diagram.draw.Painter;
import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;

/** Draws a chart with SWT, scaled and shifted. Close it after use. */
final class SwtPainter implements Painter, AutoCloseable {
  private static final String SAMPLE = "0123456789";
  private static final float[] DASHES = {5, 4};

  /** How far arrow heads and badges reach beyond their element. */
  private static final double OVERHANG = 80;

  /** Below this zoom a text is only a bar, which shows as much and is far quicker. */
  private static final double LEGIBLE = 0.25;

  private final GC gc;
  private final boolean dark;
  private Point origin;
  private final double zoom;
  private final Rectangle clip;
  private final Transform transform;
  private final Font plain = JFaceResources.getTextFont();
  private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT);

  /** Brings the user's text font to the size that the layout counted on. */
  private final double fontScale;

  SwtPainter(GC gc, boolean dark, Point origin, double zoom) {
    this.gc = gc;
    this.dark = dark;
    this.origin = origin;
    this.zoom = zoom;
    transform = new Transform(gc.getDevice());
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setBackground(colour(Ink.PAPER, dark));
    clip = gc.getClipping();
    gc.fillRectangle(clip);
    gc.setFont(plain);
    fontScale = Metrics.width(SAMPLE) / gc.stringExtent(SAMPLE).x;
    look(new Point(0, 0), 1);
  }

  static Color colour(Ink ink, boolean dark) {
    int rgb = ink.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  private void look(Point from, double scale) {
    transform.setElements(
        (float) (zoom * scale),
        0,
        0,
        (float) (zoom * scale),
        (float) ((from.x() - origin.x()) * zoom),
        (float) ((from.y() - origin.y()) * zoom));
    gc.setTransform(transform);
  }

  @Override
  public void box(Rect place, double radius, Ink fill, Ink outline, double width) {
    float size = (float) (2 * radius);
    float left = (float) place.x();
    float top = (float) place.y();
    float right = (float) place.right() - size;
    float bottom = (float) place.bottom() - size;
    Path path = new Path(gc.getDevice());
    path.addArc(right, top, size, size, 0, 90);
    path.addArc(left, top, size, size, 90, 90);
    path.addArc(left, bottom, size, size, 180, 90);
    path.addArc(right, bottom, size, size, 270, 90);
    path.close();
    draw(path, fill, outline, new LineAttributes((float) width));
  }

  @Override
  public void line(List<Point> points, Ink ink, double width, boolean dashed) {
    draw(
        through(points),
        null,
        ink,
        new LineAttributes(
            (float) width,
            SWT.CAP_FLAT,
            SWT.JOIN_ROUND,
            dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
            dashed ? DASHES : null,
            0,
            10));
  }

  @Override
  public void polygon(List<Point> corners, Ink fill) {
    draw(through(corners), fill, null, null);
  }

  @Override
  public void text(Rect place, String text, Ink ink, Setting setting) {
    if (zoom < LEGIBLE) {
      double width = Math.min(place.width(), Metrics.width(text));
      Point start = new Point(left(place, width, setting), place.centre().y());
      line(
          List.of(start, start.plus(width, 0)),
          ink == Ink.LINE ? Ink.DIMMED : ink,
          Metrics.LINE / 3,
          false);
      return;
    }
    gc.setFont(setting == Setting.HEADING ? bold : plain);
    gc.setForeground(colour(ink, dark));
    var extent = gc.stringExtent(text);
    double scale = Math.min(fontScale, place.width() / Math.max(1, extent.x));
    double x = left(place, extent.x * scale, setting);
    look(new Point(x, place.centre().y() - extent.y * scale / 2), scale);
    gc.drawString(text, 0, 0, true);
    look(new Point(0, 0), 1);
  }

  @Override
  public void element(Rect bounds, List<String> notes, Runnable parts) {
    Rect visible =
        new Rect(0, 0, clip.width / zoom, clip.height / zoom)
            .at(origin.plus(clip.x / zoom, clip.y / zoom));
    if (visible.overlaps(bounds.grown(OVERHANG))) {
      parts.run();
    }
  }

  @Override
  public void shifted(Point offset, Runnable parts) {
    Point before = origin;
    origin = origin.plus(-offset.x(), -offset.y());
    look(new Point(0, 0), 1);
    parts.run();
    origin = before;
    look(new Point(0, 0), 1);
  }

  private static double left(Rect place, double width, Setting setting) {
    double room = place.width() - width;
    return place.x() + (setting == Setting.LEFT ? 0 : setting == Setting.RIGHT ? room : room / 2);
  }

  private Path through(List<Point> points) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    return path;
  }

  private void draw(Path path, Ink fill, Ink outline, LineAttributes line) {
    if (fill != null) {
      gc.setBackground(colour(fill, dark));
      gc.fillPath(path);
    }
    if (outline != null) {
      gc.setForeground(colour(outline, dark));
      gc.setLineAttributes(line);
      gc.drawPath(path);
    }
    path.dispose();
  }

  @Override
  public void close() {
    gc.setTransform(null);
    transform.dispose();
  }
}
