package org.frp.lang.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Step;
import org.frp.lang.util.DeepStack;

/** Evaluates an expression outside any iteration. */
public final class Evaluator {
  private Evaluator() {}

  /**
   * The value of an expression that reads nothing but {@code constants}, which are defined in
   * order.
   *
   * @throws org.frp.lang.util.UserError if it meets C that the simulator cannot evaluate
   */
  public static Value evaluate(Expr expression, List<Step.Define> constants) {
    return DeepStack.call(
        () -> {
          Layout layout = new Layout();
          var compiler = new ExpressionCompiler(layout, Map.of());
          List<Action> actions = new ArrayList<>();
          for (Step.Define constant : constants) {
            actions.add(compiler.store(compiler.declare(constant.target()), constant.value()));
          }
          SlotRange result = layout.allocate(expression.type());
          actions.add(compiler.store(result, expression));
          long[] slots = new long[layout.size()];
          Action.sequence(actions).run(slots);
          return result.read(slots, layout);
        });
  }
}
