package org.frp.lang.sim.testing;

import java.util.List;
import java.util.stream.Collectors;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.FunctionDefinition;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.lower.LoweringError;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.sim.CompiledExpression;
import org.frp.lang.util.LimitExceeded;
import org.frp.lang.util.UserError;

/** Compiles a condition that a user typed, with the functions and constants of a program. */
public final class Formula {
  private Formula() {}

  /**
   * Call it on a {@code DeepStack}.
   *
   * @param operands the further names that it may read
   * @throws UserError if the text is no {@code Bool} expression
   */
  public static CompiledExpression compile(Compilation host, String text, List<Variable> operands) {
    Evaluation evaluation = new Evaluation(host.analysis());
    String parameters =
        operands.stream()
            .map(operand -> operand.name() + " : " + operand.type())
            .collect(Collectors.joining(", "));
    try {
      LoadedFile file =
          evaluation.load(
              "material Test func stopCondition(" + parameters + ") : Bool = (\n" + text + "\n)");
      Expr call =
          evaluation
              .fragments()
              .call(file.all(FunctionDefinition.class).get(0), operands, Type.BOOL);
      return new CompiledExpression(call, operands, evaluation.fragments().constants());
    } catch (Failure | LoweringError | LimitExceeded wrong) {
      throw new UserError(wrong.getMessage());
    }
  }
}
