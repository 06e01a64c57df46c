package org.frp.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.Retain;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Scopes;

/** Whatever is read through {@code @last} or kept by {@code Retain} has an initial value. */
final class LastValueRules extends Rule {
  private final Map<Named, Optional<Named>> providers = new HashMap<>();

  LastValueRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    for (Reference reference : file.all(Reference.class)) {
      Named target = Syntax.target(reference);
      if (reference.isLast() && target != null && !Ports.isResource(target)) {
        checkLast(reference, target, target.getName() + "@last");
      }
    }
    file.all(Retain.class).forEach(this::checkRetain);
    for (Port device : Ports.devices(root)) {
      if (device.getInitial() != null) {
        reporter.error(
            device,
            Codes.DEVICE_LAST,
            "a device has no @last, so " + device.getName() + " has no initial value");
      }
    }
    file.symbols().bodies().forEach(this::checkOverruledValues);
  }

  private void checkRetain(Retain retain) {
    NodeDefinition node = Syntax.enclosing(retain, NodeDefinition.class);
    if (node != null && Scopes.seesNodes(retain)) {
      Body body = Body.around(node);
      Syntax.nodeNames(node).stream()
          .map(body::symbolOf)
          .filter(symbol -> Ports.isDevice(symbol) || provider(symbol).isEmpty())
          .findFirst()
          .ifPresent(symbol -> checkLast(retain, symbol, Syntax.text(retain)));
    } else if (Syntax.enclosing(retain, SwitchClause.class) == null) {
      reporter.error(
          retain,
          Codes.STRUCTURE,
          Syntax.text(retain) + " stands only in the value of a node, or after switch:");
    }
  }

  private void checkLast(Expression use, Named target, String what) {
    String name = target.getName();
    if (!Body.isNode(target)) {
      reporter.error(use, Codes.TYPE_MISMATCH, name + " is not a node, so it has no @last");
    } else if (Ports.isDevice(target)) {
      reporter.error(
          use,
          Codes.DEVICE_LAST,
          name
              + " is a device and may have been off, so it has no last value; "
              + (Syntax.enclosing(use, VirtualDevice.class) == null
                  ? "keep it in a node of its own"
                  : "a virtual device remembers through a block, such as previous, or a module of your own"));
    } else if (provider(target).isEmpty()) {
      reporter.report(
          Problem.error(
                  use, Codes.MISSING_INIT, what + " needs an initial value; " + remedy(target))
              .withData(List.of(name)));
    }
  }

  private String remedy(Named symbol) {
    String name = symbol.getName();
    if (symbol instanceof Port
        && (Ports.isInput(symbol) || root.getKind() == FileKind.SWITCH_MODULE)) {
      return "declare it as " + name + "(…)";
    }
    return Body.around(symbol).definitionOf(symbol) instanceof InstanceDefinition instance
        ? "give one to that output of " + Syntax.spelling(instance)
        : "define " + name + " with node init[…]";
  }

  /** An output or a shared node has one initial value, however many definitions give one. */
  private void checkOverruledValues(Body body) {
    for (NodeDefinition node : body.definitions(NodeDefinition.class)) {
      if (node.getInitial() != null
          && node.getPattern() instanceof NamePattern name
          && body.symbolOf(name) instanceof Port port) {
        Named chosen = provider(port).orElse(name);
        Expression counted =
            chosen == port ? port.getInitial() : InitialValues.writtenValue(chosen);
        if (counted != null && !Syntax.text(counted).equals(Syntax.text(node.getInitial()))) {
          reporter.warning(
              node.getInitial(),
              Codes.UNUSED_INIT,
              port.getName()
                  + " keeps its last value across states and starts as "
                  + Syntax.text(counted)
                  + ", so this has no effect");
        }
      }
    }
  }

  private Optional<Named> provider(Named symbol) {
    return providers.computeIfAbsent(
        symbol, key -> Optional.ofNullable(InitialValues.providerOf(key)));
  }
}
