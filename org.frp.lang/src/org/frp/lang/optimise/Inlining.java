package org.frp.lang.optimise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;

/**
 * Which functions are written out at their calls: the small ones, and those that are called once.
 */
final class Inlining {
  private static final int SMALL = 60;

  private final Map<Function, Integer> calls = new HashMap<>();
  private final Map<Function, Long> sizes = new HashMap<>();

  Inlining(Program program) {
    program.constants().forEach(constant -> count(constant.value()));
    count(program.body());
  }

  boolean inlines(Function function) {
    if (!sizes.containsKey(function)) {
      sizes.put(function, size(function.body()));
    }
    return calls.get(function) == 1 || sizes.get(function) <= SMALL;
  }

  private long size(Expr expression) {
    long size = expression instanceof Expr.Read || expression instanceof Expr.Select ? 0 : 1;
    if (expression instanceof Expr.Call call && inlines(call.function())) {
      size = sizes.get(call.function());
    }
    for (Expr part : parts(expression)) {
      size += size(part);
    }
    return size;
  }

  private void count(Block block) {
    block.memories().forEach(memory -> count(memory.initial()));
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        count(define.value());
      } else if (step instanceof Step.Issue issue) {
        issue.arguments().forEach(this::count);
        count(issue.trigger());
      } else if (step instanceof Step.Machine machine) {
        count(machine.initial());
        for (State state : machine.states()) {
          count(state.body());
          count(state.next());
        }
      }
    }
  }

  private void count(Expr expression) {
    if (expression instanceof Expr.Call call
        && calls.merge(call.function(), 1, Integer::sum) == 1) {
      count(call.function().body());
    }
    for (Expr part : parts(expression)) {
      count(part);
    }
  }

  static List<Expr> parts(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expression instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    } else if (expression instanceof Expr.Convert convert) {
      return List.of(convert.operand());
    } else if (expression instanceof Expr.Select select) {
      return List.of(select.value());
    } else if (expression instanceof Expr.If choice) {
      return List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
    } else if (expression instanceof Expr.Let let) {
      return Stream.concat(let.bindings().stream().map(Expr.Binding::value), Stream.of(let.body()))
          .toList();
    } else if (expression instanceof Expr.Match match) {
      return Stream.concat(Stream.of(match.subject()), match.arms().stream().map(Expr.Arm::body))
          .toList();
    } else if (expression instanceof Expr.Construct construct) {
      return construct.fields();
    } else if (expression instanceof Expr.Call call) {
      return call.arguments();
    } else if (expression instanceof Expr.MathCall call) {
      return call.arguments();
    } else if (expression instanceof Expr.ForeignCall call) {
      return call.arguments();
    }
    return expression instanceof Expr.Goto jump ? jump.arguments() : List.of();
  }
}
