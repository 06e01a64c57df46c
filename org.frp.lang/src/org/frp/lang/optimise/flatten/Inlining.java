package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.ExpressionWalk;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Scalar;

/**
 * Which functions are written out at their calls: those that are called once, and the small ones,
 * unless their copies would clearly take more flash than calls.
 */
final class Inlining {
  private static final int SMALL = 60;

  /** A call copies the arrays that it passes, so it pays only for a far larger function. */
  private static final int SMALL_WITH_ARRAYS = 1000;

  /** What calls must save before they are worth their time, and the ranges that they blur. */
  private static final int CLEAR_SAVING = 16;

  /** What a result after the first costs, as it goes through a pointer. */
  private static final int FURTHER_RESULT = 4;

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

  /** A constant argument folds a part of the body away, so it is worth a copy. */
  boolean inlines(Function function, List<Scalar> arguments) {
    return mayInline(function)
        && (arguments.stream().anyMatch(Scalar.Constant.class::isInstance)
            || arguments.isEmpty()
            || passesArrays(function)
            || savingOfCalls(function, arguments.size()) < CLEAR_SAVING);
  }

  private long savingOfCalls(Function function, int arguments) {
    int count = calls.get(function);
    int results = scalars.of(function.body().type()).size();
    long call = 2 + arguments + FURTHER_RESULT * Math.max(0, results - 1L);
    return (count - 1) * sizes.get(function) - count * call;
  }

  private boolean mayInline(Function function) {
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
    if (expression instanceof Expr.Call call && mayInline(call.function())) {
      size = sizes.get(call.function());
    }
    for (Expr part : expression.parts()) {
      size += size(part);
    }
    return size;
  }
}
