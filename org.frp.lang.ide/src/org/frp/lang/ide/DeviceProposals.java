package org.frp.lang.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Substitute;
import org.frp.lang.frp.Usage;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.frp.Wire;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.scoping.VirtualDevices;

/** Proposes devices where the text names one other than for its value. */
record DeviceProposals(Proposals found) {
  /** Whether a virtual device can stand on another without making a ring. */
  static boolean canCarry(VirtualDevice virtual, Port other) {
    return other != virtual.getPort()
        && !VirtualDevices.beneath(other).contains(virtual.getPort())
        && (virtual.isOutput() || Ports.isInput(other));
  }

  /** Those not yet listed; after {@code with}, in each of their modes too. */
  void inAnnotation(Usage usage, boolean hasMode) {
    List<Port> listed = usage.getDevices().stream().map(DeviceName::getDevice).toList();
    for (Port device : Ports.devices(LoadedFile.of(usage).root())) {
      if (device.getName() == null
          || listed.contains(device)
          || usage.eContainer() instanceof VirtualDevice virtual && !canCarry(virtual, device)) {
        continue;
      }
      found.add(device, device.getName());
      if (!usage.isWithout() && !hasMode) {
        ModeSets.modesOf(device).forEach(mode -> found.add(mode, Annotation.entry(device, mode)));
      }
    }
  }

  /** On either side of {@code as}, those that go the same way as the other side. */
  void inSubstitute(Substitute substitute, EReference link) {
    boolean isReplaced = link == FrpPackage.Literals.SUBSTITUTE__REPLACED;
    Port other = isReplaced ? substitute.getDevice() : substitute.getReplaced();
    InstanceDefinition instance = (InstanceDefinition) substitute.eContainer();
    found.addScope(
        substitute,
        link,
        port ->
            Ports.isDevice(port)
                && (!Ports.isDevice(other) || Ports.isInput(other) == Ports.isInput(port))
                && (!isReplaced || Uses.substitute(instance, (Port) port).isEmpty()));
  }

  /**
   * The word that can continue a device's declaration or its wire, of which {@code before} is part.
   */
  void addKeywordAfter(EObject before) {
    Port port = Syntax.enclosing(before, Port.class);
    Wire wire = Syntax.enclosing(before, Wire.class);
    if (Ports.isDevice(port)
        && !Ports.isVirtual(port)
        && port.getType() != null
        && port.getModes() == null) {
      found.add("modes", Kind.KEYWORD, "its set of power modes", "modes ");
    } else if (wire != null && ModeSets.of(wire.getPort()).isPresent()) {
      found.add("mode", Kind.KEYWORD, "the pins that are high in a mode", "mode ");
    }
  }
}
