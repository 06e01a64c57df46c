package org.frp.lang.lower;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.DeviceUsage;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;

/** Adds the steps of a frame whose names are declared to its block. */
final class Steps {
  private final Frame frame;
  private final Body body;
  private final BlockBuilder block;

  private Steps(Frame frame) {
    this.frame = frame;
    body = frame.body;
    block = frame.block;
  }

  static void add(Frame frame) {
    Steps steps = new Steps(frame);
    boolean switches =
        frame.body.state() == null && frame.body.file().getKind() == FileKind.SWITCH_MODULE;
    int first = frame.block.size();
    NavigableMap<Integer, Definition> starts = new TreeMap<>();
    for (Definition definition : frame.expansion.definitionsOf(frame.body)) {
      starts.put(frame.block.size(), definition);
      frame.blaming(definition, () -> steps.add(definition));
    }
    if (switches) {
      new Machines(frame).add(first, starts);
    } else {
      steps.addDevices();
    }
    if (frame.body.state() == null) {
      VirtualLowering.addMachines(frame);
    }
  }

  private void addDevices() {
    DeviceUsage.Use use = frame.expansion.analysis.devices().of(body);
    for (Port port : Ports.devices(body.file())) {
      frame.expansion.virtualDevices.ask(
          block, frame.device(port), use.asked(port), use.powered().contains(port));
    }
    use.read().stream()
        .filter(Ports::isInput)
        .forEach(port -> block.sampled.add(frame.device(port)));
  }

  private void add(Definition definition) {
    if (definition instanceof NodeDefinition node) {
      addNode(node);
      if (Syntax.isClaim(node)) {
        boolean isTop = body.file() == frame.expansion.analysis.files().top().root();
        frame.expansion.claims.add(node, frame.wholes.get(node), isTop);
      }
    } else if (definition instanceof InstanceDefinition instance) {
      addInstance(instance);
    } else if (definition instanceof TaskNodeDefinition taskNode) {
      addTaskNode(taskNode);
    }
  }

  private void addNode(NodeDefinition node) {
    Variable whole = frame.wholes.get(node);
    NamePattern wholeName = Patterns.wholeName(node.getPattern());
    Supplier<Expr> value = () -> frame.expressions().lowerNode(node, () -> retained(node));
    if (wholeName == null) {
      frame.define(whole, value.get(), node);
    } else {
      define(wholeName, value, node);
    }
    Patterns.project(
        node.getPattern(),
        new Expr.Read(whole),
        (name, part) -> {
          if (name != wholeName) {
            define(
                name,
                () -> {
                  block.read(whole);
                  return part;
                },
                node);
          }
        });
  }

  /**
   * A port's last value may come from another state, so the names count before the definition's own
   * memory.
   */
  private Expr retained(NodeDefinition node) {
    boolean ownsNames =
        body.state() == null
            || Syntax.nodeNames(node).stream().allMatch(name -> body.symbolOf(name) == name);
    Expr rebuilt =
        ownsNames && frame.last(node) != null
            ? null
            : Patterns.rebuild(
                node.getPattern(),
                frame.types.typeOf(node),
                name -> frame.last(body.symbolOf(name)));
    if (rebuilt == null && frame.last(node) == null) {
      throw new LoweringError(
          node.getPattern(),
          Codes.MISSING_INIT,
          "Retain needs the whole last value; name each part, or add init[…]");
    }
    return rebuilt == null ? frame.last(node) : rebuilt;
  }

  private void define(Named binder, Supplier<Expr> value, Definition definition) {
    Named symbol = body.symbolOf(binder);
    Named replacement = frame.expansion.replacements.get(symbol);
    Variable target = frame.variable(symbol);
    frame.define(
        target,
        Values.widen(
            replacement == null ? value.get() : frame.read(replacement, false), target.type()),
        definition);
  }

  private void addInstance(InstanceDefinition instance) {
    Frame inner = frame.instances.get(instance);
    SourceFile module = instance.getModule();
    addInstance(frame, inner, instance, instance.getArguments(), frame.expressions()::lower);
    for (int i = 0; i < instance.getResults().size(); i++) {
      Port output = module.getOutputs().get(i);
      define(instance.getResults().get(i), () -> inner.read(output, false), instance);
    }
  }

  /** Adds the steps of an instance or a block, after those that give it its arguments. */
  static void addInstance(
      Frame frame,
      Frame inner,
      EObject use,
      List<Expression> arguments,
      BiFunction<Expression, Type, Expr> lowering) {
    List<Port> inputs = inner.body.file().getInputs();
    for (int i = 0; i < inputs.size(); i++) {
      if (!Ports.isResource(inputs.get(i))) {
        Variable variable = inner.variable(inputs.get(i));
        frame.define(variable, lowering.apply(arguments.get(i), variable.type()), use);
      }
    }
    add(inner);
  }

  private void addTaskNode(TaskNodeDefinition taskNode) {
    ResourceInstance instance = frame.resources.get(taskNode.getInstance());
    int index = taskNode.getInstance().getResource().getTasks().indexOf(taskNode.getTask());
    TaskSlot slot = new TaskSlot(instance, instance.type().tasks().get(index));
    frame.expansion.tasks.add(slot);
    ExpressionLowering expressions = frame.expressions();
    List<Expr> arguments =
        expressions.lowerAll(
            taskNode.getArguments(),
            slot.task().parameters().stream().map(Type.Field::type).toList());
    Expr trigger = expressions.lower(taskNode.getTrigger(), Type.BOOL);
    List<Variable> results =
        taskNode.getResults().stream()
            .map(result -> frame.variable(body.symbolOf(result)))
            .toList();
    block.add(new Step.Issue(slot, arguments, trigger, results, frame.origin(taskNode)), results);
  }
}
