package org.frp.lang.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.analysis.Instances;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.ModeTest;
import org.frp.lang.frp.NamePattern;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Observation;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.PowerTest;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.frp.StateTest;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.scoping.Ports;
import org.frp.lang.scoping.Uses;
import org.frp.lang.types.TypeChoice;
import org.frp.lang.util.LimitExceeded;

/**
 * The variables of one instance of a module, or of one of its states, and the block that they live
 * in.
 */
final class Frame implements Names {
  final Expansion expansion;
  final Body body;
  final TypeChoice types;
  final BlockBuilder block;
  final String path;
  final Depth depth;

  /** By input of the module. */
  final Map<Port, ResourceInstance> resources;

  final Map<InstanceDefinition, Frame> instances = new HashMap<>();

  /** For each node definition, the variable of its whole value. */
  final Map<NodeDefinition, Variable> wholes = new HashMap<>();

  /** The module's frame, for a state's. */
  private final Frame outer;

  /** Within a built-in block, the place in the user's text that led to it; else null. */
  private final EObject libraryUse;

  private final Map<Named, Device> devices = new HashMap<>();
  private final Map<Named, Variable> variables = new HashMap<>();
  private final Map<EObject, Expr> lasts = new HashMap<>();

  /** For the top module. */
  Frame(Expansion expansion, SourceFile module, Map<Port, ResourceInstance> resources) {
    this.expansion = expansion;
    this.resources = resources;
    block = new BlockBuilder();
    path = "";
    depth = Depth.TOP;
    body = Body.around(module);
    types = expansion.analysis.types().choose(module);
    outer = null;
    libraryUse = null;
  }

  /** For an instance of a module, or its use as a block. */
  Frame(Frame parent, EObject use, Map<Port, ResourceInstance> resources) {
    SourceFile module = Uses.moduleOf(use);
    expansion = parent.expansion;
    expansion.definitions.budget.addInstance();
    this.resources = resources;
    block = parent.block;
    path = expansion.newPath(parent.path, module.getName());
    depth = parent.depth.inInstance();
    body = Body.around(module);
    types = expansion.analysis.types().chooseInstance(module, parent.types, use);
    outer = null;
    libraryUse =
        parent.libraryUse != null
            ? parent.libraryUse
            : LoadedFile.of(module).isBuiltIn() ? use : null;
    for (Port port : Ports.given(module)) {
      devices.put(port, parent.device(Instances.parentDevice((InstanceDefinition) use, port)));
    }
  }

  /** For a state of an instance. */
  Frame(Frame outer, StateDefinition state) {
    this(outer, Body.around(state), outer.expansion.newPath(outer.path, state.getName()));
  }

  /** For the definition of a virtual device. */
  Frame(Frame outer, String path) {
    this(outer, outer.body, path);
  }

  private Frame(Frame outer, Body body, String path) {
    this.outer = outer;
    libraryUse = outer.libraryUse;
    expansion = outer.expansion;
    depth = outer.depth.inState();
    types = outer.types;
    resources = outer.resources;
    this.body = body;
    block = new BlockBuilder();
    this.path = path;
  }

  @Override
  public Expr read(Named symbol, boolean last) {
    return last
        ? last(symbol)
        : symbol instanceof Parameter
            ? new Expr.Read(variable(symbol))
            : block.read(variable(symbol));
  }

  @Override
  public Expr observe(Observation observation) {
    if (observation instanceof PowerTest test) {
      return expansion.claims.isPowered(device(test.getDevice()));
    }
    if (observation instanceof ModeTest test) {
      return expansion.claims.isInMode(device(test.getDevice()), test);
    }
    return expansion.claims.isActive(machineName(), ((StateTest) observation).getState());
  }

  @Override
  public Expr watch(Named device) {
    Device watched = device(device);
    return expansion.claims.watch(
        watched, read(device, false), expansion.virtualDevices.has(watched));
  }

  /** That of the switch module's instance which this frame, or its state, belongs to. */
  String machineName() {
    return outer != null ? outer.machineName() : path.isEmpty() ? body.file().getName() : path;
  }

  @Override
  public Expr block(Call call, BiFunction<Expression, Type, Expr> arguments) {
    Frame inner = new Frame(this, call, Map.of());
    block.aside(
        () -> {
          Declarations.declare(inner);
          Steps.addInstance(this, inner, call, Syntax.arguments(call), arguments);
        });
    List<Expr> outputs =
        inner.body.file().getOutputs().stream().map(output -> inner.read(output, false)).toList();
    Type type = types.typeOf(call);
    return outputs.size() == 1
        ? Values.widen(outputs.get(0), type)
        : new Expr.Construct((Type.Data) type, 0, outputs);
  }

  @Override
  public Optional<Supplier<Expr>> lift(LocalBinding binding, Supplier<Expr> value) {
    if (!expansion.analysis.blockArguments(LoadedFile.of(body.file())).isLifted(binding)) {
      return Optional.empty();
    }
    NamePattern name = Patterns.wholeName(binding.getPattern());
    Variable variable =
        new Variable(
            name == null ? Patterns.madeUpName(binding.getPattern()) : name.getName(),
            expansion.newPath(path, "local"),
            types.typeOf(binding.getPattern()));
    block.aside(() -> define(variable, value.get(), binding));
    return Optional.of(() -> block.read(variable));
  }

  /** Adds the step that gives a variable its value. */
  void define(Variable target, Expr value, EObject source) {
    Expr resolved = expansion.intrinsics.resolve(value);
    // Each state gives an output or a device a value of its own.
    if ((outer == null || !target.owner().equals(outer.path))
        && !expansion.deviceVariables.contains(target)) {
      expansion.intrinsics.note(target, resolved);
    }
    block.define(target, resolved, origin(source));
  }

  /** What a device of this frame's module stands for. */
  Device device(Named port) {
    return outer == null ? devices.get(port) : outer.device(port);
  }

  void addDevice(Port port, Device device) {
    devices.put(port, device);
    expansion.deviceVariables.add(device.variable());
  }

  Variable variable(Named symbol) {
    if (Ports.isDevice(symbol)) {
      return device(symbol).variable();
    }
    return outer == null || variables.containsKey(symbol)
        ? variables.get(symbol)
        : outer.variable(symbol);
  }

  Variable declare(Named symbol, Type type) {
    expansion.definitions.budget.grow();
    Variable variable = new Variable(symbol.getName(), path, type);
    variables.put(symbol, variable);
    return variable;
  }

  /** The last value of a symbol or of a whole node definition; null if it has none. */
  Expr last(EObject node) {
    return outer == null || lasts.containsKey(node) ? lasts.get(node) : outer.last(node);
  }

  void setLast(EObject node, Expr value) {
    lasts.put(node, value);
  }

  /** Gives a variable a memory, and returns its last value. */
  Expr remember(Variable variable, Expr initial) {
    block.memories.add(new Memory(variable, initial));
    return new Expr.Last(variable);
  }

  ExpressionLowering expressions() {
    return new ExpressionLowering(expansion.definitions, types, this);
  }

  Origin origin(EObject element) {
    return expansion.definitions.origin(libraryUse == null ? element : libraryUse);
  }

  /**
   * Runs a step, and blames an element if the step passes a limit. Within an instance the blame is
   * left to the top module, which puts it all together.
   */
  void blaming(EObject element, Runnable step) {
    try {
      step.run();
    } catch (LoweringError error) {
      throw libraryUse == null
          ? error
          : new LoweringError(libraryUse, error.problem().code(), error.getMessage());
    } catch (LimitExceeded limit) {
      boolean isTop = body.file() == expansion.analysis.files().top().root();
      throw isTop ? new LoweringError(element, Codes.LIMIT, limit.getMessage()) : limit;
    }
  }
}
