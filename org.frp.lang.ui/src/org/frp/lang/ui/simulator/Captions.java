package org.frp.lang.ui.simulator;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Text that must fit a place. */
final class Captions {
  private static final int NARROWEST_LETTER = 4;

  private Captions() {}

  /** What has no room is cut short, or left out. */
  static void centre(GC gc, String whole, Rectangle place) {
    int most = place.width / NARROWEST_LETTER;
    if (most < 2) {
      return;
    }
    String text = whole.length() > most ? whole.substring(0, most) + "…" : whole;
    for (int kept = text.length() - 1; gc.stringExtent(text).x > place.width; kept--) {
      if (kept < 1) {
        return;
      }
      text = whole.substring(0, kept) + "…";
    }
    Point size = gc.stringExtent(text);
    gc.drawText(
        text,
        place.x + (place.width - size.x) / 2,
        place.y + (place.height - size.y) / 2,
        SWT.DRAW_TRANSPARENT);
  }
}
