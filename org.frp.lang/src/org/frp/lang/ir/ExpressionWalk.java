package org.frp.lang.ir;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Visits every expression of a program, and the body of each function that it calls once. */
public final class ExpressionWalk {
  private record Found(Expr expression, Origin origin) {}

  private final BiConsumer<Expr, Origin> action;
  private final Set<Function> entered = new HashSet<>();

  private ExpressionWalk(BiConsumer<Expr, Origin> action) {
    this.action = action;
  }

  /** In the order of the steps, then the constants. The origin is that of the definition. */
  public static void over(Program program, BiConsumer<Expr, Origin> action) {
    ExpressionWalk walk = new ExpressionWalk(action);
    walk.visit(program.body(), program.origin());
    program.constants().forEach(walk::visit);
  }

  private void visit(Block block, Origin origin) {
    block.steps().forEach(this::visit);
    block.memories().forEach(memory -> visit(memory.initial(), origin));
  }

  private void visit(Step step) {
    if (step instanceof Step.Define define) {
      visit(define.value(), step.origin());
    } else if (step instanceof Step.Issue issue) {
      issue.arguments().forEach(argument -> visit(argument, step.origin()));
      visit(issue.trigger(), step.origin());
    } else if (step instanceof Step.Machine machine) {
      for (State state : machine.states()) {
        visit(state.body(), state.origin());
        visit(state.next(), state.origin());
      }
      visit(machine.initial(), step.origin());
    }
  }

  private void visit(Expr root, Origin origin) {
    Deque<Found> waiting = new ArrayDeque<>(List.of(new Found(root, origin)));
    while (!waiting.isEmpty()) {
      Found next = waiting.remove();
      action.accept(next.expression(), next.origin());
      next.expression().parts().forEach(part -> waiting.add(new Found(part, next.origin())));
      if (next.expression() instanceof Expr.Call call && entered.add(call.function())) {
        waiting.add(new Found(call.function().body(), call.function().origin()));
      }
    }
  }
}
