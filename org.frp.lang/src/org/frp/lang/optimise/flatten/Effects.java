package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.Map;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Step;

/** What may call the user's C or the task runtime, and so must keep its place among the calls. */
final class Effects {
  private final Map<Function, Boolean> functions = new HashMap<>();

  boolean ofTransitions(Step.Machine machine) {
    return machine.states().stream()
        .anyMatch(state -> of(state.next()) || ofEntering(state.body()));
  }

  boolean ofEntering(Block block) {
    return block.memories().stream().anyMatch(memory -> of(memory.initial()))
        || block.steps().stream()
            .anyMatch(
                step ->
                    step instanceof Step.Issue
                        || step instanceof Step.Machine machine
                            && (of(machine.initial())
                                || ofEntering(
                                    machine.states().get(machine.initial().state()).body())));
  }

  private boolean of(Expr expression) {
    return expression instanceof Expr.ForeignCall
        || expression instanceof Expr.Call call && of(call.function())
        || expression.parts().stream().anyMatch(this::of);
  }

  private boolean of(Function function) {
    if (!functions.containsKey(function)) {
      functions.put(function, of(function.body()));
    }
    return functions.get(function);
  }
}
