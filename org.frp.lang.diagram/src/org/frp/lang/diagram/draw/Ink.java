package org.frp.lang.diagram.draw;

/** The colours of a chart, on light and on dark paper. */
public enum Ink {
  PAPER(0xffffff, 0x26282b),
  LINE(0x243447, 0xd5dce4),
  DIMMED(0x77828f, 0x8b96a3),
  BOX(0xf3f7fb, 0x333a44),
  PORT(0xdfeaf6, 0x3a4c63),
  ERROR(0xc01c28, 0xff7b72),
  WARNING(0x9a6700, 0xe3b341),
  FEEDING(0xbc4c00, 0xf0883e),
  FED(0x8250df, 0xbc8cff),
  FAINT(0xc3cad2, 0x565e68),
  LIVE(0x1a7f37, 0x56d364),
  LIVE_BOX(0xdcf5e2, 0x25462f),
  SELECTION(0x1c71d8, 0x6cb6ff);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }
}
