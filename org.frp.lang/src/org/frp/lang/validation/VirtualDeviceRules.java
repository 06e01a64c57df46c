package org.frp.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Usage;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;
import org.frp.lang.scoping.Uses;
import org.frp.lang.scoping.VirtualDevices;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.Words;

/** A virtual device is made of other devices and of nothing else, and not of itself. */
final class VirtualDeviceRules extends Rule {
  VirtualDeviceRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (VirtualDevice definition : root.getVirtualDevices()) {
      Port device = definition.getPort();
      if (device.getModes() != null) {
        reporter.error(
            device,
            Codes.STRUCTURE,
            "a virtual device is on or off, and has no modes; for each mode of what "
                + device.getName()
                + " stands on, define a virtual device that asks for it");
      }
      checkList(definition);
      Uses.nodes(definition.getValue()).stream()
          .filter(Scopes::seesNodes)
          .forEach(reference -> checkRead(device, reference));
    }
    Graphs.<Port>cyclic(Ports.virtual(root), VirtualDevices::standsOn).forEach(this::reportRing);
  }

  private void checkList(VirtualDevice definition) {
    Port device = definition.getPort();
    Usage usage = definition.getUsage();
    if (usage != null && (usage.isWithout() || usage.isInferred())) {
      reporter.error(
          usage,
          Codes.STRUCTURE,
          "a virtual device has on what it reads; after with, name only devices");
      return;
    }
    Set<Port> seen = new HashSet<>();
    for (DeviceName name : VirtualDevices.listed(device)) {
      Port under = name.getDevice();
      Optional<Mode> unusable = ModeSets.named(name.getMode()).filter(mode -> !mode.isUsable());
      if (!seen.add(under) && under.getModes() == null) {
        reporter.error(name, Codes.DUPLICATE_NAME, under.getName() + " is listed twice");
      } else if (Ports.isInput(device) && Ports.isOutput(under)) {
        reporter.error(
            name,
            Codes.STRUCTURE,
            "%s is an output, and the virtual input %s stands only on inputs"
                .formatted(under.getName(), device.getName()));
      } else if (unusable.isPresent()
          && (Ports.isOutput(under) || VirtualDevices.read(device).contains(under))) {
        reporter.error(
            name,
            Codes.DEVICE_OUT_OF_SCOPE,
            "%s cannot be %s in mode %s; write %s"
                .formatted(
                    under.getName(),
                    Ports.isInput(under) ? "read" : "written",
                    unusable.get().getName(),
                    ModeRules.example(under)));
      }
    }
    boolean isSound =
        usage == null || usage.getDevices().size() == VirtualDevices.listed(device).size();
    int driven = VirtualDevices.driven(device).size();
    if (driven > 1 && analysis.types().core().tuple(driven) == null) {
      reporter.error(
          usage,
          Codes.LIMIT,
          "there are no tuples of "
              + driven
              + " elements; drive some of these through another virtual output");
    } else if (definition.isOutput() && isSound && driven == 0) {
      reporter.error(
          device,
          Codes.STRUCTURE,
          "the virtual output %s drives nothing; before the =, write with and the output devices that get the value"
              .formatted(device.getName()));
    }
  }

  private void checkRead(Port device, Reference reference) {
    Named read = reference.getTarget();
    if (read == device || Ports.isDevice(read) && Ports.isInput(read)) {
      return;
    }
    String remedy =
        Ports.isInput(read)
            ? "; to make it a device, declare it after " + root.getName() + " with"
            : "; what " + device.getName() + " has to remember belongs in a module that it calls";
    reporter.error(
        reference,
        Codes.STRUCTURE,
        "a virtual device reads only input devices and constants, and "
            + read.getName()
            + (read instanceof Port port
                ? " is " + (Ports.isShared(port) ? "a " : "an ") + Ports.describe(port)
                : " is a node")
            + remedy);
  }

  private void reportRing(List<Port> tangle) {
    Port first = Ports.virtual(root).stream().filter(tangle::contains).findFirst().orElseThrow();
    List<Port> ring = Graphs.<Port>path(first, first, VirtualDevices::standsOn);
    reporter.error(
        first,
        Codes.RECURSION,
        "the virtual device %s stands on itself: %s"
            .formatted(first.getName(), Words.arrows(ring.stream().map(Port::getName).toList())));
  }
}
