package org.frp.lang.scoping;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeName;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.ModeTest;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Wire;
import org.frp.lang.parser.Syntax;

/** Questions about the power modes that a program declares. All are safe on a broken one. */
public final class ModeSets {
  private ModeSets() {}

  /** Empty for a plain device, and for a port that is null or unknown. */
  public static Optional<ModeSet> of(Port device) {
    return Syntax.isLinked(device) && Syntax.isLinked(device.getModes())
        ? Optional.of(device.getModes())
        : Optional.empty();
  }

  /** In declared order; none for a plain device. */
  public static List<Mode> modesOf(Port device) {
    return of(device).<List<Mode>>map(ModeSet::getModes).orElse(List.of());
  }

  public static boolean isOrdered(ModeSet set) {
    return !set.getSeparators().contains("|");
  }

  /** The first mode, unless that is usable. */
  public static Optional<Mode> off(ModeSet set) {
    return set.getModes().stream().findFirst().filter(mode -> !mode.isUsable());
  }

  public static Optional<Mode> lowestUsable(ModeSet set) {
    return set.getModes().stream().filter(Mode::isUsable).findFirst();
  }

  /** Its place in its set, from 0. */
  public static int number(Mode mode) {
    return ((ModeSet) mode.eContainer()).getModes().indexOf(mode);
  }

  /** Empty if the name is null or unknown. */
  public static Optional<Mode> named(ModeName name) {
    return Optional.ofNullable(name).map(ModeName::getMode).filter(Syntax::isLinked);
  }

  /** The device of the annotation's entry, the claim's test or the wire at or around an element. */
  public static Port deviceOf(EObject element) {
    for (EObject around = element; around != null; around = around.eContainer()) {
      if (around instanceof DeviceName entry) {
        return entry.getDevice();
      } else if (around instanceof ModeTest test) {
        return test.getDevice();
      } else if (around instanceof Wire wire) {
        return wire.getPort();
      }
    }
    return null;
  }
}
