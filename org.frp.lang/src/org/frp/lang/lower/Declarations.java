package org.frp.lang.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.frp.lang.analysis.InitialValues;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;

/**
 * Gives the ports and nodes of a frame their variables and memories, before any expression reads
 * them.
 */
final class Declarations {
  private final Frame frame;
  private final Body body;

  private Declarations(Frame frame) {
    this.frame = frame;
    body = frame.body;
  }

  /** Also declares the frame's instances, as a node may take its last value from one. */
  static void declare(Frame frame) {
    Declarations declarations = new Declarations(frame);
    if (frame.body.state() == null) {
      declarations.declarePorts();
      frame.expansion.virtualDevices.declare(frame);
    } else {
      frame
          .body
          .state()
          .getParameters()
          .forEach(
              parameter ->
                  frame.declare(parameter, frame.expansion.analysis.types().declared(parameter)));
    }
    for (Definition definition : frame.expansion.definitionsOf(frame.body)) {
      frame.blaming(definition, () -> declarations.declare(definition));
    }
  }

  private void declarePorts() {
    for (Port port : Ports.all(body.file())) {
      if (!Ports.isDevice(port) && !Ports.isResource(port)) {
        frame.blaming(port, () -> declarePort(port));
      }
    }
  }

  private void declarePort(Port port) {
    Variable variable = frame.declare(port, frame.types.typeOf(port));
    Named provider = InitialValues.providerOf(port);
    if (provider == port) {
      frame.setLast(
          port,
          frame.remember(variable, frame.expressions().lower(port.getInitial(), variable.type())));
    } else if (provider != null && Body.around(provider) != body) {
      frame.setLast(port, frame.remember(variable, initialValue(provider, variable.type())));
    }
  }

  private Expr initialValue(Named binder, Type type) {
    NodeDefinition node = Syntax.enclosing(binder, NodeDefinition.class);
    if (node == null) {
      return Values.construct(type, "NotStarted", List.of());
    }
    Map<Named, Expr> shares = new HashMap<>();
    Patterns.project(
        node.getPattern(),
        frame.expressions().lower(node.getInitial(), frame.types.typeOf(node)),
        shares::put);
    return shares.get(binder);
  }

  private void declare(Definition definition) {
    for (Named binder : Syntax.nodeNames(definition)) {
      if (body.symbolOf(binder) == binder) {
        frame.declare(binder, frame.types.typeOf(binder));
      }
    }
    if (definition instanceof NodeDefinition node) {
      declareNode(node);
    } else if (definition instanceof InstanceDefinition instance) {
      declareInstance(instance);
    } else if (definition instanceof TaskNodeDefinition taskNode) {
      for (NodeName result : taskNode.getResults()) {
        Variable variable = frame.variable(body.symbolOf(result));
        offerLast(result, () -> frame.remember(variable, initialValue(result, variable.type())));
      }
    }
  }

  /** The names of a pattern share one memory, that of the whole value. */
  private void declareNode(NodeDefinition node) {
    NamePattern name = Patterns.wholeName(node.getPattern());
    Variable whole =
        name != null
            ? frame.variable(body.symbolOf(name))
            : new Variable(
                Patterns.madeUpName(node.getPattern()), frame.path, frame.types.typeOf(node));
    frame.wholes.put(node, whole);
    if (node.getInitial() == null) {
      return;
    }
    Expr initial = frame.expressions().lower(node.getInitial(), whole.type());
    if (name == null || takesLastFromHere(name)) {
      Expr last = frame.remember(whole, initial);
      frame.setLast(node, last);
      Patterns.project(node.getPattern(), last, (part, value) -> offerLast(part, () -> value));
    } else {
      Patterns.project(
          node.getPattern(),
          initial,
          (part, value) ->
              offerLast(part, () -> frame.remember(frame.variable(body.symbolOf(part)), value)));
    }
  }

  private void declareInstance(InstanceDefinition instance) {

    SourceFile module = instance.getModule();
    Map<Port, ResourceInstance> resources = new HashMap<>();
    for (int i = 0; i < module.getInputs().size(); i++) {
      Port passed = Instances.resourceOf(instance.getArguments().get(i));
      if (passed != null) {
        resources.put(module.getInputs().get(i), frame.resources.get(passed));
      }
    }
    Frame inner = new Frame(frame, instance, resources);
    frame.instances.put(instance, inner);
    declare(inner);
    for (int i = 0; i < instance.getResults().size(); i++) {
      NodeName result = instance.getResults().get(i);
      Expr last = inner.last(module.getOutputs().get(i));
      if (last != null) {
        offerLast(result, () -> Values.widen(last, frame.types.typeOf(result)));
      }
    }
  }

  private void offerLast(Named binder, Supplier<Expr> last) {
    if (takesLastFromHere(binder)) {
      frame.setLast(body.symbolOf(binder), last.get());
    }
  }

  /** A device has no last value, and a port may have its own. */
  private boolean takesLastFromHere(Named binder) {
    Named symbol = body.symbolOf(binder);
    return symbol == binder
        || !Ports.isDevice(symbol) && body.state() == null && frame.last(symbol) == null;
  }
}
