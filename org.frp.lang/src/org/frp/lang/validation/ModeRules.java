package org.frp.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.frp.lang.analysis.Instances;
import org.frp.lang.analysis.ModeRelation;
import org.frp.lang.frp.ConstructorDefinition;
import org.frp.lang.frp.DeviceName;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Mode;
import org.frp.lang.frp.ModeName;
import org.frp.lang.frp.ModeSet;
import org.frp.lang.frp.ModeTest;
import org.frp.lang.frp.NamedType;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.Usage;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;

/** Power modes are declared soundly, and named only where they mean something. */
final class ModeRules extends Rule {
  /** A mode's number fits a byte, on a board and on the live link. */
  private static final int MOST_MODES = 100;

  ModeRules(Context context) {
    super(context);
  }

  /** Whether an annotation's entry names a device, and a mode only if the device has it. */
  static boolean isSound(DeviceName entry) {
    return Ports.isDevice(entry.getDevice())
        && (entry.getMode() == null
            || ModeSets.named(entry.getMode()).isPresent()
                && !((Usage) entry.eContainer()).isWithout())
        && ModeSets.of(entry.getDevice())
            .map(set -> ModeSets.lowestUsable(set).isPresent())
            .orElse(true);
  }

  static String list(List<Mode> modes) {
    return modes.stream().map(Mode::getName).collect(Collectors.joining(", "));
  }

  /** An entry that asks for a usable mode of a device that has modes. */
  static String example(Port device) {
    Mode mode =
        ModeSets.lowestUsable(device.getModes()).orElse(device.getModes().getModes().get(0));
    return device.getName() + "(" + mode.getName() + ")";
  }

  /** For an unknown name that is a mode's or a set's, or that should be. */
  static Optional<String> explainUnknown(EObject element, EReference link, String name) {
    if (element instanceof ModeName) {
      Port device = ModeSets.deviceOf(element);
      return Optional.of(
          "%s has no mode %s; its modes are %s"
              .formatted(device.getName(), name, list(ModeSets.modesOf(device))));
    }
    if (link == FrpPackage.Literals.PORT__MODES) {
      return Optional.ofNullable(
              Scopes.of(element, FrpPackage.Literals.NAMED_TYPE__DEFINITION).find(name))
          .map(
              type ->
                  name
                      + " is a type, not a set of modes; declare one as in modes "
                      + name
                      + " = Off < usable On");
    }
    if (element instanceof NamedType) {
      return Optional.ofNullable(Scopes.of(element, FrpPackage.Literals.PORT__MODES).find(name))
          .map(
              set ->
                  name
                      + " is a set of modes, not a type; a device has both, as in d : Int modes "
                      + name);
    }
    return Ports.devices(LoadedFile.of(element).root()).stream()
        .filter(device -> element instanceof Reference)
        .filter(
            device ->
                ModeSets.modesOf(device).stream().anyMatch(mode -> name.equals(mode.getName())))
        .findFirst()
        .map(
            device ->
                "%s is a mode, not a value; only a claim can test it, with mode %s == %1$s"
                    .formatted(name, device.getName()))
        .filter(advice -> !Scopes.choosesState(element));
  }

  @Override
  void check() {
    file.all(ModeSet.class).forEach(this::checkSet);
    for (Port port : Ports.all(root)) {
      if (port.getModes() != null && !Ports.isDevice(port)) {
        reporter.error(
            port,
            Codes.MODE,
            "%s is an ordinary %s, and only a device has modes; devices are declared after %s with"
                .formatted(port.getName(), Ports.describe(port), root.getName()));
      }
      ModeSets.of(port)
          .filter(set -> file == file.program().top())
          .ifPresent(set -> checkConstants(port, set));
    }
    file.all(ModeName.class).forEach(this::checkName);
    file.all(Usage.class).forEach(this::checkAnnotation);
    file.all(ModeTest.class).forEach(this::checkTest);
    file.all(InstanceDefinition.class).stream()
        .filter(instance -> Instances.moduleOf(instance) != null)
        .forEach(this::checkInstance);
  }

  private void checkSet(ModeSet set) {
    List<Mode> modes = set.getModes();
    Optional<Mode> lowest = ModeSets.lowestUsable(set);
    if (Set.copyOf(set.getSeparators()).size() > 1) {
      reporter.error(
          set,
          Codes.MODE,
          "modes are either all ordered, with <, or all unordered, with |; use one of the two");
    } else if (modes.size() < 2) {
      reporter.error(
          set, Codes.MODE, set.getName() + " needs at least two modes, as in Off < usable On");
    } else if (modes.size() > MOST_MODES) {
      reporter.error(
          set, Codes.LIMIT, set.getName() + " has more than the limit of " + MOST_MODES + " modes");
    } else if (lowest.isEmpty()) {
      reporter.error(
          set,
          Codes.MODE,
          "no mode of %s lets a device be read or written; mark those that do, as in usable %s"
              .formatted(set.getName(), modes.get(modes.size() - 1).getName()));
    } else if (ModeSets.isOrdered(set)) {
      modes.stream()
          .skip(ModeSets.number(lowest.get()))
          .filter(mode -> !mode.isUsable())
          .findFirst()
          .ifPresent(
              mode ->
                  reporter.error(
                      mode,
                      Codes.MODE,
                      "a state that asks for %s may get %s, which is not usable; mark it usable, or write | for modes without an order"
                          .formatted(lowest.get().getName(), mode.getName())));
    }
  }

  /** The client's C would compile with the wrong one of two constants that want one name. */
  private void checkConstants(Port device, ModeSet set) {
    Set<String> constructors =
        file.program().userFiles().stream()
            .flatMap(each -> each.all(TypeDefinition.class).stream())
            .filter(type -> set.getName().equals(type.getName()))
            .flatMap(type -> type.getConstructors().stream())
            .map(ConstructorDefinition::getName)
            .collect(Collectors.toSet());
    set.getModes().stream()
        .map(Mode::getName)
        .filter(constructors::contains)
        .findFirst()
        .ifPresent(
            name ->
                reporter.error(
                    device,
                    Codes.DUPLICATE_NAME,
                    "the set of modes %1$s and the type %1$s both have %2$s, and C has one name for the two, %3$s_%1$s_%2$s; rename the set or the type"
                        .formatted(set.getName(), name, root.getName())));
  }

  private void checkName(ModeName name) {
    Port port = ModeSets.deviceOf(name);
    boolean isReported = name.eContainer() instanceof DeviceName && !Ports.isDevice(port);
    if (Syntax.isLinked(port) && port.getModes() == null && !isReported) {
      reporter.error(name, Codes.MODE, whyWithoutModes(port));
    }
  }

  private static String whyWithoutModes(Port port) {
    if (Ports.isVirtual(port)) {
      return "%s has no modes, as a virtual device is only on or off; name the mode of what it stands on"
          .formatted(port.getName());
    }
    return Ports.isDevice(port)
        ? "%s has no modes, only on and off; declare a set of modes, and write modes and its name after the type of %1$s"
            .formatted(port.getName())
        : "%s is an ordinary %s, not a device, so it has no modes"
            .formatted(port.getName(), Ports.describe(port));
  }

  private void checkAnnotation(Usage usage) {
    if (usage.isWithout() && usage.isInferred() && !usage.getDevices().isEmpty()) {
      reporter.error(usage, Codes.STRUCTURE, "_ can end only a list after with; remove it");
    }
    Set<Port> listed = new HashSet<>();
    for (DeviceName entry : usage.getDevices()) {
      Port device = entry.getDevice();
      if (usage.isWithout() && entry.getMode() != null) {
        reporter.error(
            entry,
            Codes.MODE,
            "without takes no mode; to choose one, list the devices after with, as in with "
                + Syntax.text(entry)
                + ", _");
      } else if (!listed.add(device) && ModeSets.of(device).isPresent()) {
        reporter.error(
            entry, Codes.MODE, device.getName() + " is listed twice; a state asks for one mode");
      }
    }
  }

  private void checkTest(ModeTest test) {
    Optional<ModeRelation> relation = ModeRelation.spelled(test.getRelation());
    Optional<ModeSet> unordered =
        ModeSets.of(test.getDevice()).filter(set -> !ModeSets.isOrdered(set));
    if (relation.isEmpty() || relation.get().needsOrder() && unordered.isPresent()) {
      String message =
          unordered
              .map(set -> "the modes of " + set.getName() + " have no order; compare with == or !=")
              .orElse("modes are compared with ==, !=, <, <=, > or >=");
      reporter.report(
          Problem.error(test, Codes.MODE, message).on(FrpPackage.Literals.MODE_TEST__RELATION));
    }
  }

  /** A module that declares no modes for a device takes any. */
  private void checkInstance(InstanceDefinition instance) {
    for (Port device : Ports.given(instance.getModule())) {
      Port own = Instances.parentDevice(instance, device);
      Optional<ModeSet> theirs = ModeSets.of(device);
      if (own == null || theirs.isEmpty() || own.getModes() == theirs.get()) {
        continue;
      }
      String module = instance.getModule().getName();
      if (own.getModes() == null || Syntax.isLinked(own.getModes())) {
        reporter.error(
            instance,
            Codes.TYPE_MISMATCH,
            "the device %s has %s here, but %s in %s; %s"
                .formatted(
                    own.getName(),
                    ModeSets.of(own).map(ModeRules::describe).orElse("no modes"),
                    describe(theirs.get()),
                    module,
                    Ports.isVirtual(own)
                        ? "a virtual device is only on or off, so let "
                            + module
                            + " declare no modes"
                        : "give both the same modes, from a material that both use"));
      }
    }
  }

  private static String describe(ModeSet set) {
    return "the modes " + set.getName() + " of " + LoadedFile.of(set).root().getName();
  }
}
