package org.frp.lang.board.firmware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.ResourceType;
import org.frp.lang.ir.Variable;

/**
 * A function of the user's without which a port, a device or a task does nothing.
 *
 * @param kind {@code input}, {@code output}, {@code modes} or {@code task}
 * @param name as the program spells it
 * @param port the module's port at which to report it
 * @param parameter where the function serves several ports, the one for this port
 */
record Duty(String kind, String name, String port, String function, Optional<String> parameter) {
  /** Of the ports and devices that are not wired. */
  static List<Duty> of(List<Endpoint> endpoints) {
    return endpoints.stream()
        .filter(endpoint -> endpoint.connection().isEmpty())
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(ofPort(each.variable(), each.isInput(), each.accessor(), null)),
                    Stream.ofNullable(each.functions().get(Hook.SET_MODE))
                        .map(function -> ofModes(each.variable(), function))))
        .toList();
  }

  /** Of a client that has its own {@code main}. */
  static List<Duty> ofClient(Program program, CInterface api) {
    List<Duty> duties = new ArrayList<>();
    program.inputs().forEach(port -> duties.add(ofPort(port, true, "Input", api)));
    program.outputs().forEach(port -> duties.add(ofPort(port, false, "Output", api)));
    program.devices().stream()
        .map(
            device ->
                ofPort(
                    device.variable(),
                    device.isInput(),
                    api.hook(device.isInput() ? Hook.INPUT : Hook.OUTPUT, device),
                    null))
        .forEach(duties::add);
    program.devices().stream()
        .filter(Device::hasModes)
        .forEach(device -> duties.add(ofModes(device.variable(), api.hook(Hook.SET_MODE, device))));
    return duties;
  }

  static List<Duty> ofTasks(CInterface api) {
    List<Duty> duties = new ArrayList<>();
    for (ResourceInstance instance : api.clientResources()) {
      for (ResourceType.Task task : instance.type().tasks()) {
        String function = api.taskName(instance.type(), task);
        if (duties.stream().noneMatch(duty -> duty.function().equals(function))) {
          duties.add(new Duty("task", task.name(), instance.name(), function, Optional.empty()));
        }
      }
    }
    return duties;
  }

  private static Duty ofPort(Variable port, boolean isInput, String function, CInterface shared) {
    return new Duty(
        isInput ? "input" : "output",
        port.name(),
        port.name(),
        function,
        Optional.ofNullable(shared).map(api -> api.parameterName(port)));
  }

  private static Duty ofModes(Variable device, String function) {
    return new Duty("modes", device.name(), device.name(), function, Optional.empty());
  }

  boolean isNeglectedBy(CSource.Definition definition) {
    return definition.isEmpty() || parameter.filter(definition::discards).isPresent();
  }

  /** What is wrong while the function is a stub. */
  String complaint() {
    return switch (kind) {
      case "task" -> "the task %s does nothing".formatted(name);
      case "modes" -> "the modes of %s are neither wired nor written in C".formatted(name);
      default -> "the %s %s is neither wired nor written in C".formatted(kind, name);
    };
  }
}
