package org.frp.lang.analysis;

import java.util.Arrays;
import java.util.Optional;

/** How a claim compares a device's mode with one that it names. */
public enum ModeRelation {
  EQUAL("=="),
  UNEQUAL("!="),
  BELOW("<"),
  AT_MOST("<="),
  ABOVE(">"),
  AT_LEAST(">=");

  private final String spelling;

  ModeRelation(String spelling) {
    this.spelling = spelling;
  }

  public static Optional<ModeRelation> spelled(String operator) {
    return Arrays.stream(values()).filter(each -> each.spelling.equals(operator)).findFirst();
  }

  public boolean needsOrder() {
    return this != EQUAL && this != UNEQUAL;
  }

  /** Of two modes by their numbers. */
  public boolean holds(int mode, int named) {
    return switch (this) {
      case EQUAL -> mode == named;
      case UNEQUAL -> mode != named;
      case BELOW -> mode < named;
      case AT_MOST -> mode <= named;
      case ABOVE -> mode > named;
      case AT_LEAST -> mode >= named;
    };
  }
}
