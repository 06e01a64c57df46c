package org.frp.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Substitute;
import org.frp.lang.frp.Usage;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;

/** A device is used only where it is on, and an output that is on has exactly one definition. */
final class DeviceRules extends Rule {
  /** What stands outside the states is reported for only the first state that it fails in. */
  private final Set<List<EObject>> reported = new HashSet<>();

  DeviceRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (DeviceName name : file.all(DeviceName.class)) {
      if (Syntax.isLinked(name.getDevice()) && !Ports.isDevice(name.getDevice())) {
        reporter.error(
            name,
            Codes.UNDEFINED_NAME,
            name.getDevice().getName()
                + " is an ordinary "
                + Ports.describe(name.getDevice())
                + ", not a device; devices are declared after "
                + root.getName()
                + " with");
      }
    }
    for (Body body : file.symbols().runningBodies()) {
      DeviceUsage.Use use = analysis.devices().of(body);
      body.withOutside()
          .forEach(
              running ->
                  Instances.in(running).forEach(instance -> checkInstance(body, use, instance)));
      Usage usage = body.state() == null ? null : body.state().getUsage();
      boolean annotationIsSound =
          usage == null || usage.getDevices().stream().allMatch(ModeRules::isSound);
      if (annotationIsSound && !Ports.devices(root).isEmpty()) {
        for (Body running : body.withOutside()) {
          running
              .nodeReferences()
              .forEach(reference -> checkInScope(body, use, reference.getTarget(), reference));
          running
              .binders()
              .forEach(binder -> checkInScope(body, use, body.symbolOf(binder), binder));
        }
        Ports.outputDevices(root).stream()
            .filter(
                device ->
                    use.isOffered(device)
                        || use.driver(device).isPresent()
                        || isAlwaysWritten(device))
            .forEach(device -> checkDefinitions(body, use, device));
      }
    }
  }

  private void checkInstance(Body body, DeviceUsage.Use use, InstanceDefinition instance) {
    boolean isLinked =
        instance.getSubstitutes().stream().map(Substitute::getReplaced).allMatch(Syntax::isLinked);
    for (Port device : Ports.given(instance.getModule())) {
      Port own = Instances.parentDevice(instance, device);
      if (own == null && isLinked && Uses.substitute(instance, device).isEmpty()) {
        reporter.error(
            instance,
            Codes.DEVICE_OUT_OF_SCOPE,
            instance.getModule().getName()
                + " uses the "
                + Ports.describe(device)
                + " "
                + device.getName()
                + ", which "
                + root.getName()
                + " does not have; declare it after "
                + root.getName()
                + " with, or hand it another, as in with other as "
                + device.getName());
      } else {
        checkInScope(body, use, own, instance);
      }
    }
  }

  private void checkInScope(Body body, DeviceUsage.Use use, Named symbol, EObject place) {
    if (Ports.isDevice(symbol)
        && !(place instanceof InstanceDefinition
            ? use.isOffered((Port) symbol)
            : use.isInScope((Port) symbol))
        && (place instanceof InstanceDefinition || use.driver((Port) symbol).isEmpty())
        && reported.add(List.of(place, symbol))) {
      String user =
          place instanceof InstanceDefinition instance
              ? ", and " + instance.getModule().getName() + " uses it"
              : Body.around(place) == body ? "" : ", and this runs in every state";
      reporter.report(
          Problem.error(
                  place, Codes.DEVICE_OUT_OF_SCOPE, outOfScope(body, use, (Port) symbol, user))
              .withData(nameAndState(symbol, body)));
    }
  }

  private static String outOfScope(Body body, DeviceUsage.Use use, Port device, String user) {
    Usage usage = body.state().getUsage();
    String name = device.getName();
    if (use.isOffered(device)) {
      return "%s is in mode %s%s, in which it cannot be %s%s; in \"%s\", write %s"
          .formatted(
              name,
              use.asked(device).orElseThrow().getName(),
              inState(body),
              Ports.isInput(device) ? "read" : "written",
              user,
              Syntax.text(usage),
              ModeRules.example(device));
    }
    Optional<Port> cause = DeviceUsage.leftOutBeneath(device, usage);
    if (cause.isPresent()) {
      return "%s is off%s, as it stands on %s%s; take %3$s out of \"%s\""
          .formatted(name, inState(body), cause.get().getName(), user, Syntax.text(usage));
    }
    boolean isOff =
        ModeSets.of(device)
            .map(set -> ModeSets.isOrdered(set) && ModeSets.off(set).isPresent())
            .orElse(true);
    return "%s is %s%s%s; %s \"%s\""
        .formatted(
            name,
            !use.carriers(device).isEmpty()
                ? "on only for " + use.carriers(device).get(0).getName()
                : isOff ? "off" : "left out",
            inState(body),
            user,
            usage.isWithout() ? "take it out of" : "add it to",
            Syntax.text(usage));
  }

  /** Whether even a state that asks nothing of an output leaves it in a usable mode. */
  private static boolean isAlwaysWritten(Port device) {
    return ModeSets.of(device)
        .filter(set -> ModeSets.isOrdered(set) && ModeSets.off(set).isEmpty())
        .isPresent();
  }

  private void checkDefinitions(Body body, DeviceUsage.Use use, Port device) {
    List<EObject> definers =
        analysis.devices().rivals(use, device).stream()
            .map(definer -> definer instanceof VirtualDevice virtual ? virtual.getPort() : definer)
            .toList();
    String name = device.getName();
    if (!definers.isEmpty() && Ports.isVirtual(definers.get(1))) {
      reportDrivenTwice(body, device, definers.get(0), (Port) definers.get(1));
    } else if (!definers.isEmpty()) {
      reporter.report(
          Problem.error(
                  definers.get(1),
                  Codes.DUPLICATE_NAME,
                  "the device " + name + " would have two definitions at once" + inState(body))
              .withNotes(List.of(new Problem.Note(definers.get(0), "it is also defined here"))));
    } else if ((use.powered().contains(device) || isAlwaysWritten(device))
        && !use.isAlwaysDefined(device)) {
      reporter.report(
          Problem.error(
                  body.state() == null ? device : body.state(),
                  Codes.UNBOUND_OUTPUT,
                  undefined(body, use, device))
              .withData(nameAndState(device, body)));
    }
  }

  /** The fault lies with the state that has both on, and not with the virtual device. */
  private void reportDrivenTwice(Body body, Port device, EObject first, Port virtual) {
    String both =
        Ports.isVirtual(first)
            ? ((Port) first).getName()
                + " and "
                + virtual.getName()
                + " both drive it; have only one of them on"
            : virtual.getName() + " is on, and drives it too; define only one of the two";
    reporter.report(
        Problem.error(
                Ports.isVirtual(first) && body.state() != null ? body.state() : first,
                Codes.DUPLICATE_NAME,
                "the device %s would have two definitions at once%s: %s"
                    .formatted(device.getName(), inState(body), both))
            .withNotes(List.of(new Problem.Note(virtual, virtual.getName() + " is defined here"))));
  }

  private static String undefined(Body body, DeviceUsage.Use use, Port device) {
    boolean hasDefiner = !use.definers(device).isEmpty();
    if (isAlwaysWritten(device)) {
      return "the device %s is written in all its modes, but %s%s; define it, or give %s a first mode that is not usable"
          .formatted(
              device.getName(),
              hasDefiner ? "only some states of its instance define it" : "is not defined",
              inState(body),
              device.getModes().getName());
    }
    Optional<Mode> mode = use.asked(device);
    String fault =
        hasDefiner
            ? "its instance defines it only in some states; in a state with _ it follows the instance"
            : "is not defined; define it" + (body.state() == null ? "" : ", or switch it off");
    return "the device %s is %s%s, but %s"
        .formatted(
            device.getName(),
            mode.map(usable -> "in mode " + usable.getName()).orElse("on"),
            inState(body),
            fault);
  }
}
