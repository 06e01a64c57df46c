package org.frp.lang.tests.random;

import org.frp.lang.ir.NumberSizes;

/** Which numbers a random program uses. */
enum Dialect {
  STANDARD("", Integer.SIZE, NumberSizes.HOST),
  LONG_INT("long", Long.SIZE, NumberSizes.HOST),
  SHORT_INT("short", Short.SIZE, NumberSizes.HOST),
  /** No {@code Double} and no extreme reals, as the RX has neither wide nor denormal ones. */
  BOARD("", Integer.SIZE, NumberSizes.HOST),
  AVR("", Short.SIZE, new NumberSizes(16, 32, 32)),
  AVR_INT32("", Integer.SIZE, new NumberSizes(16, 32, 32).withInt32()),
  /** Only small numbers, so that C which is generated for the host often runs on the AVR too. */
  AVR_PORTABLE("", Byte.SIZE, new NumberSizes(16, 32, 32));

  final NumberSizes sizes;
  private final String ownInt;
  private final int literalBits;

  Dialect(String ownInt, int literalBits, NumberSizes sizes) {
    this.ownInt = ownInt;
    this.literalBits = literalBits;
    this.sizes = sizes;
  }

  static Dialect forHost(long seed) {
    return seed % 10 == 7 ? LONG_INT : seed % 20 == 9 ? SHORT_INT : STANDARD;
  }

  static Dialect forAvr(long seed) {
    return seed % 4 == 1 ? AVR_INT32 : seed % 4 == 2 ? AVR_PORTABLE : AVR;
  }

  String definitions() {
    return ownInt.isEmpty() ? "" : "primtype Int = c{ " + ownInt + " }\n";
  }

  long greatestInt() {
    return Long.MAX_VALUE >> Long.SIZE - literalBits;
  }

  boolean hasDouble() {
    return this != BOARD && this != AVR_PORTABLE;
  }

  boolean hasExtremeReals() {
    return this != BOARD && hasTasks();
  }

  /** The task runtime has no port for the AVR. */
  boolean hasTasks() {
    return sizes.equals(NumberSizes.HOST);
  }
}
