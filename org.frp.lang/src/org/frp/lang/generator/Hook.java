package org.frp.lang.generator;

import java.util.List;
import java.util.Locale;
import org.frp.lang.ir.Device;

/** A function that the client defines for a device. */
public enum Hook {
  INITIALIZE,
  TERMINATE,
  /** In place of those two, for a device with modes. */
  SET_MODE,
  INPUT,
  OUTPUT;

  public static List<Hook> of(Device device) {
    Hook transfer = device.isInput() ? INPUT : OUTPUT;
    return device.hasModes()
        ? List.of(SET_MODE, transfer)
        : List.of(INITIALIZE, TERMINATE, transfer);
  }

  String prefix() {
    return name().toLowerCase(Locale.ROOT) + "_";
  }
}
