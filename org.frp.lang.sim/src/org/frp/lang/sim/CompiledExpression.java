package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;

/**
 * An expression that is evaluated outside any iteration, as often as wanted. Use it on a {@code
 * DeepStack}.
 */
public final class CompiledExpression {
  private final Layout layout = new Layout();
  private final List<SlotRange> arguments;
  private final SlotRange result;
  private final Action body;
  private final long[] slots;

  /** It reads nothing but its parameters and {@code constants}, which are defined in order. */
  public CompiledExpression(
      Expr expression, List<Variable> parameters, List<Step.Define> constants) {
    var compiler = new ExpressionCompiler(layout, Map.of());
    arguments = parameters.stream().map(compiler::declare).toList();
    List<Action> definitions = new ArrayList<>();
    for (Step.Define constant : constants) {
      definitions.add(compiler.store(compiler.declare(constant.target()), constant.value()));
    }
    result = layout.allocate(expression.type());
    body = compiler.store(result, expression);
    slots = new long[layout.size()];
    Action.sequence(definitions).run(slots);
  }

  /**
   * Its value, given one for each parameter.
   *
   * @throws org.frp.lang.util.UserError if it meets C that the simulator cannot evaluate
   */
  public Value evaluate(List<Value> values) {
    for (int i = 0; i < arguments.size(); i++) {
      arguments.get(i).write(slots, values.get(i), layout);
    }
    body.run(slots);
    return result.read(slots, layout);
  }
}
