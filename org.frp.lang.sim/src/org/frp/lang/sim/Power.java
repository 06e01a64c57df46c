package org.frp.lang.sim;

/** A device in one iteration. */
public enum Power {
  OFF("Off"),
  /** An input that is powered but not sampled. */
  WARM("Warm"),
  /** Powered, and read or written. */
  ON("On");

  private final String spelling;

  Power(String spelling) {
    this.spelling = spelling;
  }

  public boolean isPowered() {
    return this != OFF;
  }

  /** As a trace spells it. */
  @Override
  public String toString() {
    return spelling;
  }
}
