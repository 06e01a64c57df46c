package org.frp.lang.ui.help;

import org.eclipse.swt.graphics.Color;
import org.frp.lang.diagram.draw.Ink;

/** The colours of a page: those of the diagrams. */
record Inks(boolean isDark) {
  Color paper() {
    return of(Ink.PAPER);
  }

  Color text() {
    return of(Ink.LINE);
  }

  Color link() {
    return of(Ink.SELECTION);
  }

  Color shade() {
    return of(Ink.BOX);
  }

  Color rule() {
    return of(Ink.PORT);
  }

  private Color of(Ink ink) {
    int rgb = ink.rgb(isDark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
