package org.frp.lang.diagram.watch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.frp.lang.analysis.Instances;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ide.Location;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.util.DeepStack;

/**
 * Which device of a running program each lamp of each module's chart shows. A lamp stays dark if
 * the module's instances are handed different devices for it.
 */
final class Lamps {
  private final SourceFile top;
  private final List<InstanceDefinition> instances = new ArrayList<>();
  private final Map<Port, Set<Port>> origins = new HashMap<>();
  private final Map<Path, Map<String, Device>> byFile = new HashMap<>();

  Lamps(Compilation compilation, Program program) {
    top = compilation.root();
    DeepStack.call(
        () -> {
          List<LoadedFile> files = compilation.files().userFiles();
          files.forEach(file -> instances.addAll(file.all(InstanceDefinition.class)));
          List<Device> devices = program.allDevices();
          files.forEach(file -> add(file.root(), devices));
          return this;
        });
  }

  private void add(SourceFile module, List<Device> devices) {
    Map<String, Device> lamps = new HashMap<>();
    for (Port port : Ports.devices(module)) {
      List<Device> meant =
          origins(port).stream()
              .flatMap(origin -> devices.stream().filter(device -> isOf(origin, device)))
              .toList();
      if (meant.size() == 1) {
        lamps.put(port.getName(), meant.get(0));
      }
    }
    byFile.put(Location.of(module).file(), lamps);
  }

  /** The virtual device of an instance has that instance's name before its own. */
  private boolean isOf(Port origin, Device device) {
    return LoadedFile.of(origin).root() == top
        ? device.name().equals(origin.getName())
        : device.name().endsWith("." + origin.getName());
  }

  /** The declarations, in the top module or as virtual devices, of what a device stands for. */
  private Set<Port> origins(Port device) {
    if (device.eContainer() == top || Ports.isVirtual(device)) {
      return Set.of(device);
    }
    if (origins.putIfAbsent(device, new HashSet<>()) == null) {
      instances.stream()
          .filter(instance -> instance.getModule() == device.eContainer())
          .map(instance -> Instances.parentDevice(instance, device))
          .filter(Objects::nonNull)
          .forEach(handed -> origins.get(device).addAll(origins(handed)));
    }
    return origins.get(device);
  }

  /**
   * Adds the power and the modes of a module's devices. {@code cells} gives null for the unknown.
   */
  Activity lit(Activity dark, Path file, Function<OutputColumn, Value> cells) {
    Set<String> powered = new HashSet<>();
    Map<String, String> modes = new HashMap<>();
    byFile
        .getOrDefault(file, Map.of())
        .forEach(
            (name, device) -> {
              Value power = cells.apply(new OutputColumn.DevicePower(device));
              if (power != null && OutputColumn.DevicePower.power(power).isPowered()) {
                powered.add(name);
              }
              if (device.hasModes()
                  && cells.apply(new OutputColumn.DeviceMode(device)) instanceof Value.Data mode) {
                modes.put(name, mode.constructorName());
              }
            });
    return new Activity(dark.state(), dark.left(), dark.choice(), powered, modes);
  }
}
