package org.frp.lang.optimise.flatten;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;

/** About how many operations one more copy of some code takes. */
final class CopySizes {
  /** The size of what is never worth a copy, such as a loop or a table. */
  static final int LARGE = 100;

  private CopySizes() {}

  /** Of moving a value of the type. */
  static int of(Type type, Splitting scalars) {
    return scalars.of(type).stream()
        .mapToInt(part -> part.type() instanceof Type.Array ? LARGE : 1)
        .sum();
  }

  /** It stops counting at {@link #LARGE}, so it takes constant time. */
  static int of(Step step) {
    Deque<Object> pending = new ArrayDeque<>(List.of(step));
    int size = 0;
    for (int seen = 0; !pending.isEmpty(); seen++) {
      Object next = pending.pop();
      if (seen > 2 * LARGE
          || next instanceof Step.Issue
          || next instanceof Expr.Fold
          || next instanceof Expr part && part.type() instanceof Type.Array) {
        return LARGE;
      } else if (next instanceof Step.Define define) {
        pending.push(define.value());
      } else if (next instanceof Step.Machine machine) {
        for (State state : machine.states()) {
          pending.addAll(state.body().steps());
          pending.push(state.next());
          size += 1 + state.body().memories().size();
        }
      } else if (next instanceof Expr.Call call) {
        pending.addAll(call.arguments());
        pending.push(call.function().body());
      } else if (next instanceof Expr part) {
        pending.addAll(part.parts());
        size += part.parts().isEmpty() || part instanceof Expr.Select ? 0 : 1;
      }
    }
    return size;
  }
}
