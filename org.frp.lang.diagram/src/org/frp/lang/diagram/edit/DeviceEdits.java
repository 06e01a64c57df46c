package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ide.Additions;
import org.frp.lang.ide.Annotation;
import org.frp.lang.ide.Defaults;
import org.frp.lang.ide.DeviceSetting;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.scoping.VirtualDevices;

/** Switches one device on or off, or chooses its mode, in one state. */
final class DeviceEdits {
  private final Draft draft;
  private final StateDefinition state;
  private final Port device;
  private final DeviceUsage.Use use;
  private final DeviceSetting setting;

  DeviceEdits(Draft draft, StateDefinition state, String name) {
    this.draft = draft;
    this.state = state;
    device =
        Ports.devices(draft.module).stream()
            .filter(port -> port.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(draft.module.getName() + " has no device " + name));
    DeviceUsage devices = draft.compilation.analysis().devices();
    use = devices.of(state);
    setting = DeviceSetting.of(devices, Body.around(state), device);
  }

  /** What a click does. */
  List<TextEdit> turn() {
    return setting.hasModes() ? nextMode() : set(!isOn());
  }

  private boolean isOn() {
    return setting.power() != DeviceUsage.Power.OFF && !setting.isOnlyCarried();
  }

  List<TextEdit> set(boolean on) {
    Optional<ModeSet> modes = ModeSets.of(device);
    if (modes.isPresent()) {
      return on && setting.isOwn()
          ? List.of()
          : setMode(
              (on ? ModeSets.lowestUsable(modes.get()) : ModeSets.off(modes.get()))
                  .orElseThrow(
                      () ->
                          new Refusal(
                              device.getName()
                                  + " has no mode in which it is "
                                  + (on ? "usable" : "off"),
                              device)));
    }
    if (!on && setting.isOnlyCarried()) {
      throw new Refusal(
          "%s is on because %s stands on it; switch that off first"
              .formatted(device.getName(), setting.carriers().get(0)));
    }
    return on == isOn() ? List.of() : on ? switchOn() : switchOff();
  }

  List<TextEdit> setMode(String name) {
    return setMode(
        ModeSets.modesOf(device).stream()
            .filter(mode -> mode.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(device.getName() + " has no mode " + name)));
  }

  /**
   * The next that the state can take. One that would cost a user's definition is the last resort.
   */
  private List<TextEdit> nextMode() {
    List<Mode> others = new ArrayList<>(ModeSets.modesOf(device));
    Collections.rotate(others, -1 - setting.modes().indexOf(Objects.toString(setting.mode(), "")));
    others.removeIf(mode -> mode.getName().equals(setting.mode()));
    if (hasWorkedDefinition()) {
      others.sort(Comparator.comparing(mode -> !mode.isUsable()));
    }
    Refusal first = null;
    for (Mode mode : others) {
      try {
        return setMode(mode);
      } catch (Refusal refusal) {
        first = first == null ? refusal : first;
      }
    }
    throw first == null ? new Refusal(device.getName() + " has no other mode") : first;
  }

  private boolean hasWorkedDefinition() {
    String plainest = Defaults.of(device, draft.compilation.analysis().types());
    return Body.around(state).binderOf(device) != null
        && Body.around(state).definitionOf(device) instanceof NodeDefinition node
        && !Syntax.text(node.getValue()).equals(plainest);
  }

  private List<TextEdit> setMode(Mode mode) {
    if (mode.getName().equals(setting.mode())) {
      return List.of();
    }
    List<TextEdit> edits = new ArrayList<>(List.of(annotation().ask(device, mode)));
    if (!mode.isUsable()) {
      refuseIfUsedBy(readers());
      edits.addAll(withoutDefinition());
    }
    return completed(edits);
  }

  /** Under {@code _}, a definition is all that an output needs. */
  private List<TextEdit> switchOn() {
    boolean isInferred = state.getUsage() != null && state.getUsage().isInferred();
    return completed(
        List.of(
            isInferred && Ports.isOutput(device) && use.definers(device).isEmpty()
                ? new Additions(draft.compilation).output(device, state)
                : annotation().ask(device, null)));
  }

  private List<TextEdit> switchOff() {
    refuseIfUsedBy(
        Stream.concat(
            readers(),
            Instances.in(Body.around(state)).stream()
                .filter(instance -> !Instances.innerDevices(instance, device).isEmpty())));
    List<TextEdit> edits = new ArrayList<>(withoutDefinition());
    annotation().drop(device).ifPresent(edits::add);
    return completed(edits);
  }

  private Annotation annotation() {
    return new Annotation(draft.compilation, state);
  }

  /** The device, and those that it can drive, gain or lose their plainest definitions with it. */
  private List<TextEdit> completed(List<TextEdit> edits) {
    Steps steps = new Steps(draft).then(now -> edits);
    List<Port> driven = VirtualDevices.driven(device);
    driven.forEach(
        output -> steps.then(now -> new PortEdits(now, output.getName()).drivenPlaceholders()));
    for (Port output : Stream.concat(Stream.of(device), driven.stream()).toList()) {
      steps.then(
          now ->
              new PortEdits(now, output.getName())
                  .definitionIn(now.state(state.getName())).stream().toList());
    }
    List<TextEdit> all = steps.edits();
    if (all.isEmpty()) {
      throw new Refusal(
          device.getName() + " is used outside the states, so it is on in all of them");
    }
    draft
        .attempt(all, draft.targets())
        .orElseThrow(
            () ->
                new Refusal(
                    state.getName() + " cannot be rewritten safely; edit it in the text", state));
    return all;
  }

  private List<TextEdit> withoutDefinition() {
    Named binder = Ports.isOutput(device) ? Body.around(state).binderOf(device) : null;
    if (binder == null) {
      return List.of();
    }
    if (!(binder instanceof NamePattern
        && binder.eContainer() instanceof NodeDefinition definition)) {
      throw new Refusal(
          state.getName()
              + " defines "
              + device.getName()
              + " together with other nodes; take it out in the text",
          binder);
    }
    return List.of(draft.source.remove(definition, false));
  }

  private Stream<? extends EObject> readers() {
    return Uses.nodes(state).stream().filter(reference -> reference.getTarget() == device);
  }

  private void refuseIfUsedBy(Stream<? extends EObject> users) {
    Optional<? extends EObject> user = users.findFirst();
    if (user.isPresent()) {
      throw new Refusal(
          state.getName()
              + " uses "
              + device.getName()
              + " on line "
              + LoadedFile.of(state).lineOf(user.get())
              + "; take that out first",
          user.get());
    }
  }
}
