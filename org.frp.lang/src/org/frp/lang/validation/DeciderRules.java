package org.frp.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Usage;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.VirtualDevices;

/**
 * Of a state and its instances, exactly one decides a mode that has no order, and it suits the
 * others. A module that declares such modes is held to that in all its states, so as an instance it
 * always decides.
 */
final class DeciderRules extends Rule {
  /**
   * The state itself, or an instance.
   *
   * @param choices the modes that it may decide on; none if it does not decide
   */
  private record Part(
      String name, EObject place, boolean decides, List<Mode> choices, boolean needsUsable) {}

  DeciderRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (Port device : Ports.devices(root)) {
      if (ModeSets.of(device).filter(set -> !ModeSets.isOrdered(set)).isPresent()) {
        file.symbols().runningBodies().stream()
            .filter(DeciderRules::isSound)
            .forEach(body -> check(body, device));
      }
    }
  }

  private static boolean isSound(Body body) {
    Usage usage = body.state() == null ? null : body.state().getUsage();
    return (usage == null || usage.getDevices().stream().allMatch(ModeRules::isSound))
        && body.withOutside().stream()
            .flatMap(running -> running.definitions(InstanceDefinition.class).stream())
            .allMatch(instance -> Instances.moduleOf(instance) != null);
  }

  private void check(Body body, Port device) {
    List<Part> parts = parts(body, device);
    List<Part> deciders = parts.stream().filter(Part::decides).toList();
    if (deciders.isEmpty()) {
      reportNone(body, device, parts);
    } else if (deciders.size() > 1) {
      reporter.report(
          Problem.error(
                  deciders.get(1).place(),
                  Codes.MODE_DECIDER,
                  "%s each decide the mode of %s%s; the modes of %s have no order, so only one may"
                      .formatted(
                          names(deciders, " and "),
                          device.getName(),
                          deciders.get(0) == parts.get(0) ? "" : inState(body),
                          device.getModes().getName()))
              .withNotes(
                  List.of(new Problem.Note(deciders.get(0).place(), "it is also decided here"))));
    } else if (deciders.get(0).place() instanceof Port virtual
        && Ports.isVirtual(virtual)
        && analysis.devices().of(body).power(virtual) == DeviceUsage.Power.FOLLOWS_INSTANCE) {
      reporter.error(
          parts.get(0).place(),
          Codes.MODE_DECIDER,
          "only %s decides the mode of %s%s, and it is on in only some states of an instance; keep it on, or let the state decide"
              .formatted(virtual.getName(), device.getName(), inState(body)));
    } else {
      parts.stream()
          .filter(part -> part.needsUsable() && !part.decides())
          .forEach(part -> checkSuits(body, device, deciders.get(0), part));
    }
  }

  private List<Part> parts(Body body, Port device) {
    DeviceUsage devices = analysis.devices();
    DeviceUsage.Use use = devices.of(body);
    List<Mode> asked = use.asked(device).stream().toList();
    EObject home = body.state() == null ? device : body.state();
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            body.state() == null ? root.getName() : "state " + body.state().getName(),
            use.entry(device).map(EObject.class::cast).orElse(home),
            !asked.isEmpty(),
            asked,
            use.powered().contains(device)));
    for (Body running : body.withOutside()) {
      for (InstanceDefinition instance : Instances.in(running)) {
        for (Port inner : Ports.given(instance.getModule())) {
          if (Instances.parentDevice(instance, inner) == device) {
            parts.add(
                new Part(
                    "the instance of "
                        + instance.getModule().getName()
                        + " in line "
                        + file.lineOf(instance)
                        + (inner.getName().equals(device.getName())
                            ? ""
                            : " (as " + inner.getName() + ")"),
                    instance,
                    inner.getModes() != null,
                    devices.possible(inner),
                    devices.isEverOn(inner)));
          }
        }
      }
    }
    for (Port carrier : use.carriers(device)) {
      List<Mode> named = VirtualDevices.modeAsked(carrier, device).stream().toList();
      parts.add(
          new Part(
              "the virtual device " + carrier.getName(),
              carrier,
              !named.isEmpty(),
              named,
              named.isEmpty()));
    }
    return parts;
  }

  private void reportNone(Body body, Port device, List<Part> parts) {
    String advice =
        body.state() == null
            ? "a plain module cannot, so make it a switchmodule, or leave the choice to the module around it by taking away \"modes "
                + device.getModes().getName()
                + "\""
            : "name one, as in with " + ModeRules.example(device);
    reporter.report(
        Problem.error(
                parts.get(0).place(),
                Codes.MODE_DECIDER,
                "%s the mode of %s, and the modes of %s have no order; %s"
                    .formatted(
                        parts.size() == 1
                            ? parts.get(0).name() + " does not decide"
                            : "neither " + names(parts, " nor ") + " decides",
                        device.getName(),
                        device.getModes().getName(),
                        advice))
            .withData(nameAndState(device, body)));
  }

  private void checkSuits(Body body, Port device, Part decider, Part user) {
    List<Mode> unusable = decider.choices().stream().filter(mode -> !mode.isUsable()).toList();
    if (unusable.isEmpty()) {
      return;
    }
    String advice =
        decider.place() instanceof InstanceDefinition
            ? "use it only within that instance"
                + (user.place() instanceof InstanceDefinition || body.state() == null
                    ? ""
                    : ", and leave it to _ in the annotation")
            : "instead of "
                + (Ports.isVirtual(decider.place())
                    ? "what it asks for"
                    : Syntax.text(decider.place()))
                + ", write "
                + ModeRules.example(device);
    reporter.report(
        Problem.error(
                user.place(),
                Codes.MODE_DECIDER,
                "%s needs %s in a usable mode, but %s may put it in %s; %s"
                    .formatted(
                        user.name(),
                        device.getName(),
                        decider.name(),
                        ModeRules.list(unusable),
                        advice))
            .withNotes(List.of(new Problem.Note(decider.place(), "the mode is decided here"))));
  }

  private static String names(List<Part> parts, String conjunction) {
    return parts.stream().map(Part::name).collect(Collectors.joining(conjunction));
  }
}
