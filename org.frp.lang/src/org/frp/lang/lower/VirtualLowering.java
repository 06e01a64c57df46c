package org.frp.lang.lower;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Modes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/**
 * Makes a machine of each virtual device. What it needs of other devices is added to every block
 * that has it on, so that the real ones are switched as if there were no virtual ones.
 */
final class VirtualLowering {
  /** For each, a block with no steps that asks for all that lies beneath it. */
  private final Map<Device, BlockBuilder> needs = new HashMap<>();

  boolean has(Device device) {
    return needs.containsKey(device);
  }

  /** Those of a module, whose other devices the frame knows already. */
  void declare(Frame frame) {
    for (Port port : VirtualDevices.bottomUp(frame.body.file())) {
      frame.blaming(port, () -> declare(frame, port));
    }
  }

  private void declare(Frame frame, Port port) {
    BlockBuilder beneath = new BlockBuilder();
    for (Port under : VirtualDevices.standsOn(port)) {
      frame.expansion.definitions.budget.grow();
      ask(beneath, frame.device(under), VirtualDevices.modeAsked(port, under), true);
    }
    VirtualDevices.read(port).forEach(under -> beneath.sampled.add(frame.device(under)));
    Variable variable = new Variable(port.getName(), frame.path, frame.types.typeOf(port));
    Device device = new Device(variable, Ports.isInput(port), Modes.ON_OFF);
    frame.addDevice(port, device);
    needs.put(device, beneath);
  }

  /**
   * Has a block ask for a device, and for whatever that stands on. A module that declares no modes
   * for a device may be given one that has some.
   */
  void ask(BlockBuilder block, Device device, Optional<Mode> named, boolean mustBeUsable) {
    Optional<Integer> implied =
        Optional.of(device.modes().lowestUsable())
            .filter(mode -> mustBeUsable && device.modes().isOrdered());
    Optional<Integer> asked = named.map(ModeSets::number).or(() -> implied);
    asked.ifPresent(mode -> block.modes.merge(device, mode, Math::max));
    BlockBuilder beneath = needs.get(device);
    if (asked.isPresent() && beneath != null) {
      beneath.modes.forEach((under, mode) -> block.modes.merge(under, mode, Math::max));
      block.sampled.addAll(beneath.sampled);
    }
  }

  /**
   * Adds the machines of a module, after its other steps. An output comes before those it drives.
   */
  static void addMachines(Frame frame) {
    for (Port port : Lists.reverse(VirtualDevices.bottomUp(frame.body.file()))) {
      frame.blaming(port, () -> addMachine(frame, port));
    }
  }

  private static void addMachine(Frame frame, Port port) {
    VirtualDevice definition = VirtualDevices.definitionOf(port);
    String name = frame.expansion.newPath(frame.path, port.getName());
    if (name.equals(frame.expansion.analysis.files().top().root().getName())) {
      // That is the name of the top module's own machine.
      name = frame.expansion.newPath(frame.path, port.getName());
    }
    Frame inner = new Frame(frame, name + ".On");
    List<Variable> defined =
        frame.expansion.analysis.devices().isEverOn(port) ? define(inner, definition) : List.of();
    Origin origin = frame.origin(definition);
    List<State> states =
        List.of(
            new State("Off", List.of(), new BlockBuilder().build(), new Expr.Stay(), origin),
            new State("On", List.of(), inner.block.build(), new Expr.Stay(), origin));
    Expr.Goto initial = new Expr.Goto(Step.Machine.OFF, List.of());
    Step machine =
        new Step.Machine(name, states, initial, List.of(), origin, Optional.of(frame.device(port)));
    inner.block.needs().forEach(frame.block::read);
    if (definition.isOutput()) {
      frame.block.addLastDefiner(machine, defined);
    } else {
      frame.block.add(machine, defined);
    }
  }

  /** Returns the variables of the devices that get a value. */
  private static List<Variable> define(Frame inner, VirtualDevice definition) {
    Port port = definition.getPort();
    List<Variable> targets =
        (definition.isOutput() ? VirtualDevices.driven(port) : List.of(port))
            .stream().map(inner::variable).toList();
    Variable whole =
        targets.size() == 1
            ? targets.get(0)
            : new Variable("parts", inner.path, inner.types.typeOf(definition));
    inner.define(whole, inner.expressions().lower(definition.getValue(), whole.type()), definition);
    for (int i = 0; i < targets.size() && targets.size() > 1; i++) {
      inner.define(targets.get(i), Values.field(inner.block.read(whole), i), definition);
    }
    return targets;
  }
}
