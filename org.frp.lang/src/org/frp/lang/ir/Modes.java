package org.frp.lang.ir;

import java.util.List;

/**
 * The power modes of a device, each known by its number. A device starts in mode 0, with no hook.
 *
 * @param setName as declared; a type may have that name too
 * @param type an enumeration of their names
 * @param usable for each, whether the device can be read or written in it. If they are ordered, all
 *     above a usable one are usable.
 */
public record Modes(String setName, Type.Data type, List<Boolean> usable, boolean isOrdered) {
  /** Those of a device that declares none. */
  public static final Modes ON_OFF =
      new Modes(
          "",
          new Type.Data(
              "on and off",
              List.of(),
              List.of(
                  new Type.Constructor("Off", List.of()), new Type.Constructor("On", List.of()))),
          List.of(false, true),
          true);

  public int count() {
    return usable.size();
  }

  public String name(int mode) {
    return type.constructors().get(mode).name();
  }

  public boolean isUsable(int mode) {
    return usable.get(mode);
  }

  public int lowestUsable() {
    return usable.indexOf(true);
  }

  /** Only the first mode is off, and not even that if it is usable. */
  public boolean isPowered(int mode) {
    return mode > 0 || isUsable(0);
  }
}
