package org.frp.lang.scoping;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.util.Graphs;

/**
 * Which devices a virtual one is made of. A real device is made of none. All of it is safe on a
 * broken file, and on a ring.
 */
public final class VirtualDevices {
  private VirtualDevices() {}

  /** Null for a port that is no virtual device. */
  public static VirtualDevice definitionOf(Port port) {
    return Ports.isVirtual(port) ? (VirtualDevice) port.eContainer() : null;
  }

  /** The entries after its {@code with} that name a device. */
  public static List<DeviceName> listed(Port device) {
    VirtualDevice definition = definitionOf(device);
    return definition == null || definition.getUsage() == null
        ? List.of()
        : definition.getUsage().getDevices().stream()
            .filter(name -> Ports.isDevice(name.getDevice()))
            .toList();
  }

  /** The mode that it names for a device that it stands on. */
  public static Optional<Mode> modeAsked(Port device, Port under) {
    return listed(device).stream()
        .filter(name -> name.getDevice() == under)
        .findFirst()
        .flatMap(name -> ModeSets.named(name.getMode()));
  }

  /** The input devices that its definition reads. */
  public static List<Port> read(Port device) {
    VirtualDevice definition = definitionOf(device);
    return definition == null
        ? List.of()
        : Uses.nodes(definition.getValue()).stream()
            .filter(reference -> !reference.isLast())
            .map(Reference::getTarget)
            .filter(target -> Ports.isDevice(target) && Ports.isInput(target))
            .map(Port.class::cast)
            .distinct()
            .toList();
  }

  /** The output devices that a virtual output defines, in the order of its value's parts. */
  public static List<Port> driven(Port device) {
    return Ports.isOutput(device)
        ? listed(device).stream().map(DeviceName::getDevice).filter(Ports::isOutput).toList()
        : List.of();
  }

  /** Those that it lists or reads. */
  public static List<Port> standsOn(Port device) {
    return Stream.concat(listed(device).stream().map(DeviceName::getDevice), read(device).stream())
        .distinct()
        .toList();
  }

  /** Those that it stands on, directly or not. */
  public static List<Port> beneath(Port device) {
    return Graphs.<Port>sorted(standsOn(device), VirtualDevices::standsOn);
  }

  /** A file's virtual devices, each after those that it stands on. */
  public static List<Port> bottomUp(SourceFile file) {
    return Graphs.<Port>sorted(Ports.virtual(file), VirtualDevices::standsOn).stream()
        .filter(Ports::isVirtual)
        .toList();
  }
}
