package org.frp.lang.lower;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.NodeDefinition;
import org.frp.lang.frp.Parameter;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.ResourceInstance;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.problem.Codes;
import org.frp.lang.scoping.Body;
import org.frp.lang.scoping.Ports;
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

  private final Map<Named, Variable> variables = new HashMap<>();
  private final Map<EObject, Expr> lasts = new HashMap<>();

  /** For an instance of a module. */
  Frame(
      Expansion expansion,
      SourceFile module,
      BlockBuilder block,
      String path,
      Depth depth,
      Map<Port, ResourceInstance> resources) {
    this.expansion = expansion;
    this.block = block;
    this.path = path;
    this.depth = depth;
    this.resources = resources;
    body = Body.around(module);
    types = expansion.analysis.types().choose(module);
    outer = null;
  }

  /** For a state of an instance. */
  Frame(Frame outer, StateDefinition state) {
    this.outer = outer;
    expansion = outer.expansion;
    depth = outer.depth.inState();
    types = outer.types;
    resources = outer.resources;
    body = Body.around(state);
    block = new BlockBuilder();
    path = expansion.newPath(outer.path, state.getName());
  }

  @Override
  public Expr read(Named symbol, boolean last) {
    return last
        ? last(symbol)
        : symbol instanceof Parameter
            ? new Expr.Read(variable(symbol))
            : block.read(variable(symbol));
  }

  Variable variable(Named symbol) {
    if (Ports.isDevice(symbol)) {
      return expansion.devices.get(symbol.getName()).variable();
    }
    return symbol instanceof Port && outer != null ? outer.variable(symbol) : variables.get(symbol);
  }

  Variable declare(Named symbol, Type type) {
    expansion.definitions.budget.grow();
    Variable variable = new Variable(symbol.getName(), path, type);
    variables.put(symbol, variable);
    return variable;
  }

  /** The last value of a symbol or of a whole node definition; null if it has none. */
  Expr last(EObject node) {
    return node instanceof Port && outer != null ? outer.last(node) : lasts.get(node);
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
    return expansion.definitions.origin(element);
  }

  /**
   * Runs a step, and blames an element if the step passes a limit. Within an instance the blame is
   * left to the top module, which puts it all together.
   */
  void blaming(EObject element, Runnable step) {
    try {
      step.run();
    } catch (LimitExceeded limit) {
      boolean isTop = body.file() == expansion.analysis.files().top().root();
      throw isTop ? new LoweringError(element, Codes.LIMIT, limit.getMessage()) : limit;
    }
  }
}
