package org.frp.lang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;

/** A module's states against its devices. */
final class DeviceTable {
  private DeviceTable() {}

  static String of(Compilation compilation) {
    SourceFile module = compilation.root();
    List<Port> devices = Ports.devices(module);
    if (devices.isEmpty()) {
      return module.getName() + " has no devices\n";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of(module), devices.stream()).map(Named::getName).toList());
    for (Body body : compilation.files().top().symbols().runningBodies()) {
      DeviceUsage.Use use = compilation.analysis().devices().of(body);
      rows.add(
          Stream.concat(
                  Stream.of(body.state() == null ? "(always)" : body.state().getName()),
                  devices.stream().map(device -> cell(use, device)))
              .toList());
    }
    int[] widths =
        IntStream.rangeClosed(0, devices.size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                        .mapToObj(
                            column -> String.format("%-" + widths[column] + "s", row.get(column)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  /** For a device with modes, each that the state and its instances may give it. */
  private static String cell(DeviceUsage.Use use, Port device) {
    List<Mode> modes = use.possible(device);
    if (modes.isEmpty()) {
      return word(use.power(device));
    }
    boolean isIdle =
        use.power(device) == DeviceUsage.Power.WARM && modes.stream().allMatch(Mode::isUsable);
    return modes.stream().map(Mode::getName).collect(Collectors.joining("/"))
        + (isIdle ? " (not read)" : "");
  }

  private static String word(DeviceUsage.Power power) {
    return switch (power) {
      case OFF -> "off";
      case WARM -> "warm";
      case ON -> "on";
      case FOLLOWS_INSTANCE -> "by instance";
    };
  }
}
