package org.frp.lang.optimise.flatten;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;

/**
 * Finds a state's timers and counters: the nodes that move by small steps, and that it is left by.
 * Their last values are stored only where the state remains, so its guards bound their ranges. A
 * timer that leaves at 5 then never holds 5, and need not be kept from passing it.
 */
final class Counters {
  /** Each way to remain has its own copy of the stores. */
  private static final int MOST_STAYS = 3;

  private Counters() {}

  static Set<Variable> of(State state, Predicate<Variable> isConstant) {
    long stays = count(state.next(), Expr.Stay.class::isInstance);
    if (stays == 0) {
      return state.body().memories().stream().map(Memory::variable).collect(Collectors.toSet());
    }
    Set<Variable> counters = new HashSet<>();
    Set<Variable> deciding = new HashSet<>();
    addReads(state.next(), deciding);
    List<Step> steps = state.body().steps();
    for (int i = steps.size() - 1; i >= 0 && stays <= MOST_STAYS; i--) {
      if (steps.get(i) instanceof Step.Define define && deciding.contains(define.target())) {
        addReads(define.value(), deciding);
        if (count(define.value(), part -> maySlowlyStep(part, isConstant)) > 0) {
          counters.add(define.target());
        }
      }
    }
    return counters;
  }

  /** A function or a conversion, as of a truth, may hide such a step. */
  private static boolean maySlowlyStep(Expr expression, Predicate<Variable> isConstant) {
    return expression instanceof Expr.Call
        || expression instanceof Expr.Binary binary
            && !binary.operator().isComparison()
            && binary.parts().stream()
                .anyMatch(
                    step ->
                        step instanceof Expr.IntLiteral
                            || step instanceof Expr.Convert
                            || step instanceof Expr.If
                            || step instanceof Expr.Read read && isConstant.test(read.variable()));
  }

  private static void addReads(Expr expression, Set<Variable> read) {
    if (expression instanceof Expr.Read variable) {
      read.add(variable.variable());
    }
    expression.parts().forEach(part -> addReads(part, read));
  }

  private static long count(Expr expression, Predicate<Expr> test) {
    long count = test.test(expression) ? 1 : 0;
    for (Expr part : expression.parts()) {
      count += count(part, test);
    }
    return count;
  }
}
