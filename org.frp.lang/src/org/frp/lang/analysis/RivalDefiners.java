package org.frp.lang.analysis;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.util.Graphs;

/**
 * Finds two definitions of an output device that can hold at once. One instance may well reach a
 * motor through one virtual device in this state, and through another in that.
 */
final class RivalDefiners {
  /** A node or an instance, with the device that it defines itself. */
  private record Writer(EObject definer, Port device) {}

  private final DeviceUsage devices;
  private final Memo<List<Port>, Boolean> definedTogether = new Memo<>(this::areTogether, false);

  RivalDefiners(DeviceUsage devices) {
    this.devices = devices;
  }

  /** The first two, or none. */
  List<EObject> find(DeviceUsage.Use use, Port device) {
    List<EObject> definers = use.definers(device);
    for (int second = 1; second < definers.size(); second++) {
      List<Writer> others = behind(use, definers.get(second), device);
      for (EObject first : definers.subList(0, second)) {
        if (mayMeet(behind(use, first, device), others)) {
          return List.of(first, definers.get(second));
        }
      }
    }
    return List.of();
  }

  private static List<Writer> behind(DeviceUsage.Use use, EObject definer, Port device) {
    return definer instanceof VirtualDevice virtual
        ? writers(use, virtual.getPort())
        : List.of(new Writer(definer, device));
  }

  /** Of a device, and of the virtual ones that drive it. */
  private static List<Writer> writers(DeviceUsage.Use use, Port device) {
    return Graphs.<Port>sorted(List.of(device), use::carriers).stream()
        .flatMap(port -> use.definers(port).stream().map(definer -> new Writer(definer, port)))
        .filter(writer -> !(writer.definer() instanceof VirtualDevice))
        .toList();
  }

  private boolean mayMeet(List<Writer> some, List<Writer> others) {
    return some.stream().anyMatch(one -> others.stream().anyMatch(other -> mayMeet(one, other)));
  }

  private boolean mayMeet(Writer one, Writer other) {
    if (one.definer() == other.definer()
        && one.device() != other.device()
        && one.definer() instanceof InstanceDefinition instance) {
      return definedTogether.get(
          List.of(
              Instances.innerDevices(instance, one.device()).get(0),
              Instances.innerDevices(instance, other.device()).get(0)));
    }
    return true;
  }

  private boolean areTogether(List<Port> pair) {
    for (Body body : LoadedFile.of(pair.get(0)).symbols().runningBodies()) {
      DeviceUsage.Use use = devices.of(body);
      if (mayMeet(writers(use, pair.get(0)), writers(use, pair.get(1)))) {
        return true;
      }
    }
    return false;
  }
}
