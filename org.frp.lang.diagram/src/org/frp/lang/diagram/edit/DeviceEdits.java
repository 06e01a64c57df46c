package org.frp.lang.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Usage;
import org.frp.lang.ide.Additions;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;

/** Switches one device on or off in one state. */
final class DeviceEdits {
  private final Draft draft;
  private final StateDefinition state;
  private final Port device;
  private final Usage usage;
  private final DeviceUsage.Use use;
  private final Additions additions;

  DeviceEdits(Draft draft, StateDefinition state, String name) {
    this.draft = draft;
    this.state = state;
    device =
        Ports.devices(draft.module).stream()
            .filter(port -> port.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new Refusal(draft.module.getName() + " has no device " + name));
    usage = state.getUsage();
    use = draft.compilation.analysis().devices().of(state);
    additions = new Additions(draft.compilation);
  }

  List<TextEdit> set(boolean on) {
    if (on == (use.power(device) != DeviceUsage.Power.OFF)) {
      return List.of();
    }
    List<TextEdit> edits = on ? switchOn() : switchOff();
    draft
        .attempt(edits, draft.targets())
        .orElseThrow(
            () ->
                new Refusal(
                    state.getName() + " cannot be rewritten safely; edit it in the text", state));
    return edits;
  }

  private List<TextEdit> switchOn() {
    List<TextEdit> edits = new ArrayList<>();
    if (!usage.isInferred()) {
      edits.add(additions.flip(device, state));
    } else if (Ports.isInput(device)) {
      edits.add(spellOut());
    }
    if (Ports.isOutput(device) && use.definers(device).isEmpty()) {
      edits.add(additions.output(device, state));
    }
    return edits;
  }

  /** Only a list can keep on a device that nothing reads. */
  private TextEdit spellOut() {
    List<String> names = new ArrayList<>();
    for (Port other : Ports.devices(draft.module)) {
      if (use.power(other) == DeviceUsage.Power.FOLLOWS_INSTANCE) {
        throw new Refusal(
            "in "
                + state.getName()
                + ", "
                + other.getName()
                + " follows an instance, and a list of devices would keep it on; edit the"
                + " annotation in the text",
            usage);
      }
      if (other == device || use.power(other) != DeviceUsage.Power.OFF) {
        names.add(other.getName());
      }
    }
    return draft.source.replace(usage, "with " + String.join(", ", names));
  }

  private List<TextEdit> switchOff() {
    refuseIfNeeded();
    List<TextEdit> edits = new ArrayList<>();
    if (usage == null) {
      edits.add(TextEdit.insert(endOfHeading(), " without " + device.getName()));
    } else if (!usage.isInferred()) {
      edits.add(additions.flip(device, state));
    }
    for (EObject definer : use.definers(device)) {
      if (!(definer instanceof NamePattern
          && definer.eContainer() instanceof NodeDefinition definition)) {
        throw new Refusal(
            state.getName()
                + " defines "
                + device.getName()
                + " together with other nodes; take it out in the text",
            definer);
      }
      edits.add(draft.source.remove(definition, false));
    }
    return edits;
  }

  private void refuseIfNeeded() {
    Stream<EObject> readers =
        Uses.nodes(state).stream()
            .filter(reference -> reference.getTarget() == device)
            .map(EObject.class::cast);
    Stream<InstanceDefinition> instances =
        Instances.in(Body.around(state)).stream()
            .filter(
                instance ->
                    Ports.devices(instance.getModule()).stream()
                        .anyMatch(inner -> Instances.parentDevice(instance, inner) == device));
    Optional<EObject> user = Stream.concat(readers, instances).findFirst();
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

  private int endOfHeading() {
    EObject first = state.getDefinitions().isEmpty() ? null : state.getDefinitions().get(0);
    int offset =
        Stream.concat(Stream.ofNullable(first), state.getSwitches().stream())
            .mapToInt(member -> Syntax.span(member).offset())
            .min()
            .orElse(Syntax.span(state).end() - 1);
    return draft.source.tokenBefore(draft.source.tokenBefore(offset).offset()).end();
  }
}
