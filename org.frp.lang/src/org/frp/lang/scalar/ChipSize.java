package org.frp.lang.scalar;

import org.frp.lang.ir.NumberSizes;

/** A C type whose width differs from chip to chip. */
public enum ChipSize {
  INT(16, 32),
  LONG(32, 64),
  DOUBLE(32, 64);

  public final int leastBits;
  public final int mostBits;

  ChipSize(int leastBits, int mostBits) {
    this.leastBits = leastBits;
    this.mostBits = mostBits;
  }

  public int bitsIn(NumberSizes sizes) {
    return switch (this) {
      case INT -> sizes.intBits();
      case LONG -> sizes.longBits();
      case DOUBLE -> sizes.doubleBits();
    };
  }

  /** A chip that differs in this size alone. */
  NumberSizes changedIn(NumberSizes sizes) {
    int other = leastBits + mostBits - bitsIn(sizes);
    return new NumberSizes(
        this == INT ? other : sizes.intBits(),
        this == LONG ? other : sizes.longBits(),
        this == DOUBLE ? other : sizes.doubleBits());
  }
}
