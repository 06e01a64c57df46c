package org.frp.lang.ide;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.frp.Arm;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Match;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.Tokens;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.ModeSets;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;

/** Proposes what can stand in an expression or a pattern. */
final class ExpressionProposals {
  private final Document probe;
  private final Proposals found;

  ExpressionProposals(Document probe, Proposals found) {
    this.probe = probe;
    this.found = found;
  }

  void proposeValues(EObject place) {
    Body body = Body.around(place);
    DeviceUsage.Use devices = probe.analysis().devices().of(body);
    boolean seesNodes = Scopes.seesNodes(place);
    NodeDefinition around = Syntax.enclosing(place, NodeDefinition.class);
    VirtualDevice virtual = Syntax.enclosing(place, VirtualDevice.class);
    for (Named named : Scopes.of(place, FrpPackage.Literals.REFERENCE__TARGET).all().values()) {
      if (virtual != null && Body.isNode(named) && !isReadBy(virtual, named)) {
        continue;
      }
      boolean usable =
          !Body.isNode(named)
              || seesNodes
                  && (!Ports.isDevice(named)
                      || Syntax.isClaim(around)
                      || devices.isInScope((Port) named))
                  && (!Ports.isResource(named) || place.eContainer() instanceof InstanceDefinition);
      if (usable && !isTuple(named) && !(Body.isNode(named) && Syntax.isInClaim(named))) {
        // A node that read itself would be a cycle.
        if (around == null || !Body.isNode(named) || body.definitionOf(named) != around) {
          found.add(named, named.getName());
        }
        if (seesNodes && found.isTyped(named.getName()) && hasLast(named)) {
          found.add(named, named.getName() + "@last");
        }
      }
    }
    found.addScope(
        place, FrpPackage.Literals.INFIX__FUNCTION, function -> Tokens.isName(function.getName()));
    addBlocks(place, true);
    Templates.forExpression().forEach(found::add);
    if (Syntax.isClaim(around)) {
      found.add("active", Kind.KEYWORD, "whether a state runs", "active ");
      found.add("powered", Kind.KEYWORD, "whether a device is on or warm", "powered ");
      if (Ports.devices(body.file()).stream().anyMatch(device -> ModeSets.of(device).isPresent())) {
        found.add("mode", Kind.KEYWORD, "compares the mode of a device", "mode ");
      }
    } else if (Scopes.choosesState(place) || seesNodes && around != null) {
      found.add(
          "Retain",
          Kind.KEYWORD,
          Scopes.choosesState(place) ? "stay in this state" : "keep the last value",
          "Retain");
    }
  }

  /** A virtual device reads only input devices, and an output its own value too. */
  private static boolean isReadBy(VirtualDevice virtual, Named node) {
    return node == virtual.getPort()
        ? virtual.isOutput()
        : Ports.isDevice(node)
            && Ports.isInput(node)
            && DeviceProposals.canCarry(virtual, (Port) node);
  }

  void addFields(Expression record) {
    probe
        .analysis()
        .types()
        .definitionOf(record)
        .filter(type -> type.getConstructors().size() == 1)
        .stream()
        .flatMap(type -> type.getConstructors().get(0).getFields().stream())
        .filter(field -> field.getName() != null)
        .forEach(field -> found.add(field, field.getName()));
  }

  /** The modules beside the file, and then the library's, unless a function has the name. */
  void addBlocks(EObject place, boolean withArguments) {
    if (!Scopes.seesNodes(place)) {
      return;
    }
    Set<String> taken = new HashSet<>();
    found.all().stream()
        .filter(proposal -> proposal.kind() == Kind.FUNCTION || proposal.kind() == Kind.CONSTRUCTOR)
        .forEach(proposal -> taken.add(proposal.label()));
    for (Neighbours.Neighbour module : Neighbours.of(probe, 1, found::isTyped)) {
      if (!module.isMaterial() && taken.add(module.name())) {
        found.add(module.name(), Kind.MODULE, "", module.name() + (withArguments ? "($0)" : ""));
      }
    }
    for (String name : BlockLibrary.NAMES) {
      if (found.isTyped(name) && taken.add(name)) {
        Blocks.Block block = Blocks.of(name);
        String snippet = name + (withArguments ? block.arguments() : "");
        found.add(
            new Proposal(
                name, Kind.MODULE, block.type(), block.documentation(), found.start, snippet));
      }
    }
  }

  /** Tuples are written in parentheses. */
  static boolean isTuple(Named named) {
    return named.getName().startsWith("Tuple") && named.getName().matches("Tuple\\d+");
  }

  static boolean hasLast(Named named) {
    return Body.isNode(named)
        && !Ports.isDevice(named)
        && !Ports.isResource(named)
        && InitialValues.providerOf(named) != null;
  }

  void proposePattern(NamePattern name) {
    if (Body.isNode(name)) {
      Body body = Body.around(name);
      DeviceUsage.Use devices = probe.analysis().devices().of(body);
      Stream.concat(
              Ports.results(body.file()).stream(),
              Ports.outputDevices(body.file()).stream()
                  .filter(devices::isInScope)
                  .filter(device -> devices.driver(device).isEmpty()))
          .filter(port -> body.binderOf(port) == null)
          .forEach(port -> found.add(port, port.getName()));
      found.add("init", Kind.TEMPLATE, "an initial value", "init[${1:0}] ");
      return;
    }
    Optional<TypeDefinition> type = probe.analysis().types().definitionOf(name);
    if (type.isPresent()
        && name.eContainer() instanceof Arm arm
        && ((Match) arm.eContainer()).getArms().size() == 1) {
      boolean inline =
          !probe
              .text
              .substring(Syntax.span(((Match) arm.eContainer()).getSubject()).end(), found.start)
              .contains("\n");
      found.add(
          "all arms",
          Kind.TEMPLATE,
          "an arm for each constructor",
          Templates.arms(type.get(), inline ? ", " : "\n"));
    }
    type.ifPresentOrElse(
        known ->
            known
                .getConstructors()
                .forEach(constructor -> found.add(constructor, constructor.getName())),
        () ->
            found.addScope(
                name,
                FrpPackage.Literals.CONSTRUCTOR_PATTERN__CONSTRUCTOR,
                named -> !isTuple(named)));
  }
}
