package org.frp.lang.board.wiring;

import java.util.Optional;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.Port;
import org.frp.lang.scoping.Ports;

/** What a signal is for. */
public enum Role {
  INPUT("an input"),
  OUTPUT("an output"),
  /** After {@code powered by}. */
  POWER("a power pin"),
  /** In the parentheses after {@code mode}. */
  MODE("a mode");

  private final String words;

  Role(String words) {
    this.words = words;
  }

  /**
   * Empty for what cannot be wired: a shared node, a virtual device, a resource, or a name that did
   * not link.
   */
  public static Optional<Role> of(Port port) {
    if (port == null || port.eIsProxy() || port.eIsSet(FrpPackage.Literals.PORT__RESOURCE)) {
      return Optional.empty();
    }
    var list = port.eContainingFeature();
    if (list == FrpPackage.Literals.SOURCE_FILE__SHARED_NODES || Ports.isVirtual(port)) {
      return Optional.empty();
    }
    boolean isInput =
        list == FrpPackage.Literals.SOURCE_FILE__INPUTS
            || list == FrpPackage.Literals.SOURCE_FILE__INPUT_DEVICES;
    return Optional.of(isInput ? INPUT : OUTPUT);
  }

  static boolean isDevice(Port port) {
    var list = port.eContainingFeature();
    return list == FrpPackage.Literals.SOURCE_FILE__INPUT_DEVICES
        || list == FrpPackage.Literals.SOURCE_FILE__OUTPUT_DEVICES;
  }

  @Override
  public String toString() {
    return words;
  }
}
