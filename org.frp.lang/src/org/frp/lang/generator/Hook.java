package org.frp.lang.generator;

import java.util.List;
import java.util.Locale;
import org.frp.lang.ir.Device;

/** A function that the client defines for a device. */
public enum Hook {
  INITIALIZE,
  TERMINATE,
  INPUT,
  OUTPUT;

  public static List<Hook> of(Device device) {
    return List.of(INITIALIZE, TERMINATE, device.isInput() ? INPUT : OUTPUT);
  }

  String prefix() {
    return name().toLowerCase(Locale.ROOT) + "_";
  }
}
