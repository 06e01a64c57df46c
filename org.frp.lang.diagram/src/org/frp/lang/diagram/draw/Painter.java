package org.frp.lang.diagram.draw;

import java.util.List;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.diagram.layout.Rect;

/** A surface to draw on, in the coordinates of a layout. */
public interface Painter {
  /** How a line of text is set: at the left or the right, or centred, or centred and bold. */
  enum Setting {
    LEFT,
    RIGHT,
    CENTRED,
    HEADING
  }

  /** With no fill if {@code fill} is null. */
  void box(Rect place, double radius, Ink fill, Ink outline, double width);

  void line(List<Point> points, Ink ink, double width, boolean dashed);

  void polygon(List<Point> corners, Ink fill);

  /** In the middle of the place's height. */
  void text(Rect place, String text, Ink ink, Setting setting);

  /** Draws the parts of one element, which lie within {@code bounds}; {@code notes} explain it. */
  void element(Rect bounds, List<String> notes, Runnable parts);

  /** Draws with an offset added to all coordinates. */
  void shifted(Point offset, Runnable parts);
}
