package org.frp.lang.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.ArrayType;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InitialState;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.NodeName;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.Reference;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.Substitute;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.frp.TaskDefinition;
import org.frp.lang.frp.TaskNodeDefinition;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.VirtualDevice;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.scoping.VirtualDevices;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;
import org.frp.lang.util.Graphs;
import org.frp.lang.util.Words;

/** Infers the types of a module's ports and nodes, all states together. */
final class ModuleTyper {
  private final Types types;
  private final LoadedFile file;

  private final Typing typing;
  private final Unifier unifier;
  private final ExpressionTyper expressions;
  private final PatternTyper patterns;
  private final List<Map.Entry<EObject, Runnable>> steps = new ArrayList<>();

  private ModuleTyper(Types types, LoadedFile file) {
    this.types = types;
    this.file = file;
    boolean hasVariables = !Annotations.moduleVariables(file.root()).isEmpty();
    typing = new Typing(types, file.root(), hasVariables);
    typing.isGeneric = hasVariables || takesAnyLength(file.root());
    unifier = typing.unifier;
    expressions = typing.expressions;
    patterns = new PatternTyper(typing);
  }

  static Typing infer(Types types, LoadedFile file) {
    ModuleTyper typer = new ModuleTyper(types, file);
    typer.plan();
    for (Map.Entry<EObject, Runnable> step : typer.steps) {
      if (!typer.typing.attempt(step.getKey(), step.getValue())) {
        break;
      }
    }
    return typer.typing;
  }

  /**
   * What is declared comes first and a node before its readers, so that a wrong use gets the blame.
   */
  private void plan() {
    SourceFile root = file.root();
    Ports.all(root).forEach(port -> steps.add(Map.entry(port, () -> declare(port))));
    for (Body body : file.symbols().bodies()) {
      body.definitions()
          .forEach(
              definition -> steps.add(Map.entry(definition, () -> declareNames(body, definition))));
      for (NodeDefinition node : body.definitions(NodeDefinition.class)) {
        steps.add(Map.entry(node, () -> declare(node)));
      }
    }
    for (Body body : file.symbols().bodies()) {
      for (Definition definition :
          Graphs.<Definition>sorted(body.definitions(), reader -> definitionsRead(body, reader))) {
        steps.add(Map.entry(definition, () -> define(definition)));
      }
    }
    root.getVirtualDevices().forEach(device -> steps.add(Map.entry(device, () -> define(device))));
    for (SwitchClause clause : file.all(SwitchClause.class)) {
      steps.add(
          Map.entry(clause, () -> expressions.checkRetaining(clause.getValue(), Special.STATE)));
    }
    root.getInitialStates().forEach(initial -> steps.add(Map.entry(initial, () -> check(initial))));
    steps.add(Map.entry(root, typing::finish));
    steps.add(Map.entry(root, this::settleLiterals));
    steps.add(Map.entry(root, this::generalise));
  }

  static boolean takesAnyLength(SourceFile module) {
    return module.getInputs().stream()
        .flatMap(input -> Syntax.all(input.getType(), ArrayType.class).stream())
        .anyMatch(array -> array.getLength() == null);
  }

  /** A node that only literals feed is an Int, so that no reader can make a counter wrap sooner. */
  private void settleLiterals() {
    Set<Numeric> given =
        new HashSet<>(
            NumberGraph.downstream(
                file.root().getInputs().stream().flatMap(this::literals).toList()));
    for (Named name : file.all(Named.class)) {
      if (Body.isNode(name)) {
        literals(name)
            .filter(number -> !given.contains(number))
            .forEach(number -> unifier.flow(Numeric.fixed(NumberKind.INT), number, name));
      }
    }
  }

  private Stream<Numeric> literals(Named node) {
    return TypeTerms.leaves(typing.terms.getOrDefault(node, Special.BROKEN)).stream()
        .filter(leaf -> leaf instanceof Numeric number && number.kind == NumberKind.LITERAL)
        .map(Numeric.class::cast);
  }

  private void generalise() {
    typing.isGeneric |= !typing.lengths.constants.isEmpty();
    if (typing.isGeneric && unifier.problems().isEmpty()) {
      TypeTerm unit = typing.core.term("Unit");
      List<TypeTerm> ports =
          Ports.signature(file.root()).stream()
              .map(port -> Ports.isResource(port) ? unit : typing.terms.get(port))
              .toList();
      typing.generalise(Ports.signature(file.root()), ports, unit);
    }
  }

  private static List<Definition> definitionsRead(Body body, Definition reader) {
    return Uses.nodes(reader).stream()
        .map(Reference::getTarget)
        .map(body::definitionOf)
        .filter(Objects::nonNull)
        .toList();
  }

  private void declare(Port port) {
    boolean untyped = Ports.isResource(port) || Ports.isInput(port) && port.getType() == null;
    TypeTerm term =
        typing.record(port, untyped ? Special.BROKEN : typing.annotated(port.getType()));
    if (port.getInitial() != null) {
      expressions.check(port.getInitial(), term);
    }
  }

  private void declareNames(Body body, Definition definition) {
    for (Named binder : Syntax.nodeNames(definition)) {
      Named symbol = body.symbolOf(binder);
      boolean duplicate = body.binderOf(symbol) != binder || Ports.isInput(symbol);
      TypeTerm term =
          typing.record(
              binder, symbol == binder || duplicate ? new Open() : typing.terms.get(symbol));
      if (binder instanceof NodeName name && name.getType() != null) {
        unifier.unify(typing.annotated(name.getType()), term, name.getType());
      }
    }
  }

  private void declare(NodeDefinition node) {
    TypeTerm whole =
        typing.record(
            node,
            Syntax.isClaim(node) ? typing.core.term("Bool") : typing.annotated(node.getType()));
    patterns.bind(node.getPattern(), whole);
    if (node.getInitial() != null) {
      expressions.check(node.getInitial(), whole);
    }
  }

  private void define(Definition definition) {
    if (definition instanceof NodeDefinition node) {
      node.getSources()
          .forEach(source -> patterns.bind(source.getAlias(), expressions.infer(source.getNode())));
      expressions.checkRetaining(node.getValue(), typing.terms.get(node));
    } else if (definition instanceof InstanceDefinition instance) {
      define(instance);
    } else if (definition instanceof TaskNodeDefinition taskNode) {
      define(taskNode);
    }
  }

  private void define(InstanceDefinition instance) {
    SourceFile module = instance.getModule();
    Typing inner =
        Syntax.isLinked(module) && module.getKind() != FileKind.MATERIAL
            ? types.ofModule(module)
            : null;
    if (inner == null) {
      giveUp(instance.getArguments(), instance.getResults());
      return;
    }
    bindResults(
        instance,
        module.getName() + " has",
        "output",
        instance.getResults(),
        expressions.checkInstance(instance, module, instance.getArguments()));
    for (Port device : Ports.given(module)) {
      Port own =
          Uses.substitute(instance, device)
              .map(Substitute::getDevice)
              .orElseGet(() -> file.symbols().port(device.getName()));
      if (Ports.isDevice(own)
          && !unifier.tryUnify(inner.settled(device), typing.terms.get(own), instance)) {
        unifier.error(
            instance,
            "the device "
                + own.getName()
                + " is "
                + Unifier.printer().print(typing.terms.get(own))
                + " here, but "
                + (own.getName().equals(device.getName()) ? "" : device.getName() + " is ")
                + Unifier.printer().print(inner.settled(device))
                + " in "
                + module.getName());
      }
    }
  }

  /** The value of a virtual output is that of the device it drives, or a tuple for several. */
  private void define(VirtualDevice device) {
    Port port = device.getPort();
    if (port == null || device.getValue() == null) {
      return;
    }
    List<TypeTerm> parts =
        (device.isOutput() ? VirtualDevices.driven(port) : List.of(port))
            .stream().map(typing.terms::get).toList();
    TypeDefinition tuple = parts.size() > 1 ? typing.core.tuple(parts.size()) : null;
    TypeTerm whole =
        device.isOutput()
                && device.getUsage() != null
                && VirtualDevices.listed(port).size() < device.getUsage().getDevices().size()
            ? Special.BROKEN
            : parts.size() == 1
                ? parts.get(0)
                : tuple == null ? Special.BROKEN : new TypeTerm.Applied(tuple, parts);
    expressions.check(device.getValue(), typing.record(device, whole));
  }

  private void define(TaskNodeDefinition taskNode) {
    TaskDefinition task = taskNode.getTask();
    if (Syntax.isLinked(task)) {
      expressions.checkArguments(
          taskNode, task.getName(), taskNode.getArguments(), types.declared(task.getParameters()));
      bindResults(
          taskNode,
          task.getName() + " has",
          "result",
          taskNode.getResults(),
          types.declared(task.getResults()).stream()
              .map(result -> typing.core.term("Future", result))
              .toList());
    } else {
      giveUp(taskNode.getArguments(), taskNode.getResults());
    }
    expressions.check(taskNode.getTrigger(), typing.core.term("Bool"));
  }

  private void bindResults(
      Definition definition,
      String subject,
      String noun,
      List<NodeName> names,
      List<TypeTerm> results) {
    if (names.size() != results.size()) {
      unifier.error(
          definition,
          subject + " " + Words.count(results.size(), noun) + ", but this names " + names.size());
      giveUp(List.of(), names);
      return;
    }
    for (int i = 0; i < names.size(); i++) {
      unifier.flow(results.get(i), typing.terms.get(names.get(i)), names.get(i));
    }
  }

  private void giveUp(List<Expression> arguments, List<NodeName> names) {
    arguments.forEach(expressions::infer);
    names.forEach(name -> unifier.flow(Special.BROKEN, typing.terms.get(name), name));
  }

  private void check(InitialState initial) {
    StateDefinition state = initial.getState();
    if (Syntax.isLinked(state)) {
      expressions.checkArguments(
          initial, state.getName(), initial.getArguments(), types.declared(state.getParameters()));
    }
  }
}
