package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ExpressionWalk;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/**
 * Which functions are written out at their calls: the small ones, and those that are called once.
 */
final class Inlining {
  private static final int SMALL = 60;

  /** A call copies the arrays that it passes, so it pays only for a far larger function. */
  private static final int SMALL_WITH_ARRAYS = 1000;

  private final Splitting scalars;

  private final Map<Function, Integer> calls = new HashMap<>();
  private final Map<Function, Long> sizes = new HashMap<>();

  Inlining(Program program, Splitting scalars) {
    this.scalars = scalars;
    ExpressionWalk.over(
        program,
        (expression, origin) -> {
          if (expression instanceof Expr.Call call) {
            calls.merge(call.function(), 1, Integer::sum);
          }
        });
  }

  boolean inlines(Function function) {
    if (!sizes.containsKey(function)) {
      sizes.put(function, size(function.body()));
    }
    return calls.get(function) == 1
        || sizes.get(function) <= SMALL
        || sizes.get(function) <= SMALL_WITH_ARRAYS && passesArrays(function);
  }

  private boolean passesArrays(Function function) {
    return Stream.concat(
            Stream.of(function.body().type()), function.parameters().stream().map(Variable::type))
        .flatMap(type -> scalars.of(type).stream())
        .anyMatch(part -> part.type() instanceof Type.Array);
  }

  private long size(Expr expression) {
    long size = expression instanceof Expr.Read || expression instanceof Expr.Select ? 0 : 1;
    if (expression instanceof Expr.Call call && inlines(call.function())) {
      size = sizes.get(call.function());
    }
    for (Expr part : expression.parts()) {
      size += size(part);
    }
    return size;
  }
}
