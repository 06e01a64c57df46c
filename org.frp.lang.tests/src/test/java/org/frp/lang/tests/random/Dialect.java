package org.frp.lang.tests.random;

/** Which numbers a random program uses. */
enum Dialect {
  STANDARD("int", Integer.SIZE),
  LONG_INT("long", Long.SIZE),
  SHORT_INT("short", Short.SIZE),
  /** No {@code Double} and no extreme reals, as the RX has neither wide nor denormal ones. */
  BOARD("int", Integer.SIZE);

  private final String cInt;
  private final int intBits;

  Dialect(String cInt, int intBits) {
    this.cInt = cInt;
    this.intBits = intBits;
  }

  static Dialect forHost(long seed) {
    return seed % 10 == 7 ? LONG_INT : seed % 20 == 9 ? SHORT_INT : STANDARD;
  }

  String definitions() {
    return intBits == Integer.SIZE ? "" : "primtype Int = c{ " + cInt + " }\n";
  }

  long greatestInt() {
    return Long.MAX_VALUE >> Long.SIZE - intBits;
  }
}
