package org.frp.lang.ide;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.analysis.Analysis;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/**
 * What a new state needs in order to compile.
 *
 * @param annotation with a space before it; empty if the state can have every device on
 * @param definitions one for each output and shared node that nothing else defines
 */
record NewState(String annotation, List<String> definitions) {
  static NewState of(Analysis analysis) {
    SourceFile file = analysis.files().top().root();
    Body outside = Body.around(file);
    Set<Port> defined = new HashSet<>();
    Ports.all(file).stream().filter(port -> outside.binderOf(port) != null).forEach(defined::add);
    Set<Port> taken = new HashSet<>(defined);
    Set<Port> carried = new HashSet<>();
    Set<Port> rivals = new HashSet<>();
    for (Port virtual : Lists.reverse(VirtualDevices.bottomUp(file))) {
      List<Port> needed = neededAlone(virtual);
      if (carried.contains(virtual) || Collections.disjoint(needed, taken)) {
        taken.addAll(needed);
        carried.addAll(VirtualDevices.beneath(virtual));
      } else {
        rivals.add(virtual);
      }
    }
    carried.stream().filter(Ports::isOutput).forEach(defined::add);
    DeviceUsage.Use use = analysis.devices().of(outside);
    List<Port> on = Ports.devices(file).stream().filter(port -> !rivals.contains(port)).toList();
    List<String> entries =
        on.stream().map(port -> Annotation.entry(port, decision(use, port))).toList();
    boolean isListed =
        !rivals.isEmpty() || on.stream().anyMatch(port -> decision(use, port) != null);
    return new NewState(
        isListed ? " with " + String.join(", ", entries) : "",
        Stream.concat(on.stream().filter(Ports::isOutput), Ports.results(file).stream())
            .filter(port -> !defined.contains(port))
            .map(port -> "node " + port.getName() + " = " + Defaults.of(port, analysis.types()))
            .toList());
  }

  /**
   * What no other virtual device can have meanwhile: outputs, and the say in modes without order.
   */
  private static List<Port> neededAlone(Port virtual) {
    List<Port> beneath = VirtualDevices.beneath(virtual);
    return beneath.stream()
        .filter(
            under ->
                Ports.isOutput(under)
                    || ModeSets.of(under).filter(set -> !ModeSets.isOrdered(set)).isPresent()
                        && Stream.concat(Stream.of(virtual), beneath.stream())
                            .anyMatch(above -> VirtualDevices.modeAsked(above, under).isPresent()))
        .toList();
  }

  /** Null unless the device's modes have no order, and nothing outside the states decides. */
  private static Mode decision(DeviceUsage.Use outside, Port device) {
    return ModeSets.of(device)
        .filter(set -> outside.possible(device).isEmpty())
        .flatMap(ModeSets::lowestUsable)
        .orElse(null);
  }
}
