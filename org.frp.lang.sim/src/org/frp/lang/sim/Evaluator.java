package org.frp.lang.sim;

import java.util.List;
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
        () -> new CompiledExpression(expression, List.of(), constants).evaluate(List.of()));
  }
}
