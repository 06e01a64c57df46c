package org.frp.lang.analysis;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.scoping.ModeSets;

/**
 * What the parts that are active together ask of one device.
 *
 * @param named the highest mode that any of them names, or null
 * @param isOn whether any needs a usable mode, which for a plain device is "on"
 */
record Demand(Mode named, boolean isOn) {
  static final Demand NOTHING = new Demand(null, false);

  /** Of two parts that run side by side, each in any of its states. */
  static Set<Demand> together(Set<Demand> some, Set<Demand> others) {
    return some.stream().flatMap(one -> others.stream().map(one::and)).collect(Collectors.toSet());
  }

  private Demand and(Demand other) {
    return new Demand(number() >= other.number() ? named : other.named, isOn || other.isOn);
  }

  private int number() {
    return named == null ? -1 : ModeSets.number(named);
  }

  /** The mode that meets it. Empty if the modes have no order and none is named. */
  Optional<Mode> modeIn(ModeSet set) {
    Optional<Mode> chosen = Optional.ofNullable(named).filter(mode -> mode.eContainer() == set);
    if (!ModeSets.isOrdered(set)) {
      return chosen;
    }
    return isOn
        ? chosen.filter(Mode::isUsable).or(() -> ModeSets.lowestUsable(set))
        : chosen.or(() -> set.getModes().stream().findFirst());
  }
}
