package org.frp.lang.board.firmware;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.board.wiring.Connection;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.Hook;
import org.frp.lang.generator.NameScope;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Variable;

/**
 * A port or a device, with the C functions that serve it. An ordinary port is treated like a device
 * that is turned on at the start and never off.
 *
 * @param connection empty if the functions are the user's to write
 */
record Endpoint(
    Variable variable,
    boolean isInput,
    Optional<Device> device,
    Map<Hook, String> functions,
    Optional<Connection> connection) {

  /** Devices, then inputs, then outputs. Their functions' names are taken in the scope. */
  static List<Endpoint> all(Program program, CInterface api, Wiring wiring, NameScope scope) {
    List<Endpoint> endpoints = new ArrayList<>();
    for (Device device : program.devices()) {
      Map<Hook, String> functions = new EnumMap<>(Hook.class);
      Hook.of(device).forEach(hook -> functions.put(hook, api.hook(hook, device)));
      functions.values().forEach(scope::claim);
      endpoints.add(
          new Endpoint(
              device.variable(),
              device.isInput(),
              Optional.of(device),
              functions,
              wiring.find(device.name(), device.isInput())));
    }
    // The parameters of Input and Output must not hide the functions that those two call.
    Stream.concat(program.inputs().stream(), program.outputs().stream())
        .forEach(port -> scope.claim(api.parameterName(port)));
    program.inputs().forEach(port -> endpoints.add(ofPort(port, true, wiring, scope)));
    program.outputs().forEach(port -> endpoints.add(ofPort(port, false, wiring, scope)));
    return endpoints;
  }

  private static Endpoint ofPort(Variable port, boolean isInput, Wiring wiring, NameScope scope) {
    Map<Hook, String> functions = new EnumMap<>(Hook.class);
    for (Hook hook : List.of(Hook.INITIALIZE, isInput ? Hook.INPUT : Hook.OUTPUT)) {
      functions.put(hook, scope.claim(hook.name().toLowerCase(Locale.ROOT) + "_" + port.name()));
    }
    return new Endpoint(
        port, isInput, Optional.empty(), functions, wiring.find(port.name(), isInput));
  }

  boolean isDevice() {
    return device.isPresent();
  }

  /** Empty unless it is a device that declares modes. */
  Optional<Modes> modes() {
    return device.filter(Device::hasModes).map(Device::modes);
  }

  /** The function that reads or writes it. */
  String accessor() {
    return functions.get(isInput ? Hook.INPUT : Hook.OUTPUT);
  }

  String prototype(Hook hook, CInterface api) {
    String name = functions.get(hook);
    return switch (hook) {
      case INPUT -> api.types().declare(variable.type(), name) + "(void)";
      case OUTPUT -> "void %s(%s)".formatted(name, api.types().declare(variable.type(), "value"));
      case SET_MODE ->
          "void %s(int %s, int %s)".formatted(name, CInterface.OLD_MODE, CInterface.NEW_MODE);
      case INITIALIZE, TERMINATE -> "void " + name + "(void)";
    };
  }
}
