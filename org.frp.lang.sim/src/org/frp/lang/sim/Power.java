package org.frp.lang.sim;

import org.frp.lang.ir.Device;

/** A device in one iteration. */
public enum Power {
  OFF("Off"),
  /** Powered, and neither read nor written. */
  WARM("Warm"),
  /** Powered, and read or written. */
  ON("On");

  private final String spelling;

  Power(String spelling) {
    this.spelling = spelling;
  }

  /** Of a device in a mode; {@code isSampled} says whether an active block reads an input. */
  public static Power of(Device device, int mode, boolean isSampled) {
    if (device.isInput() ? isSampled : device.modes().isUsable(mode)) {
      return ON;
    }
    return device.modes().isPowered(mode) ? WARM : OFF;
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
