package org.frp.lang.board.firmware;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Function;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;

/** Finds the first definition that computes in each primitive type. */
final class PrimitiveUses {
  private final Map<Type.Primitive, Origin> firstUses = new LinkedHashMap<>();
  private final Set<Type> seenTypes = new HashSet<>();
  private final Set<Function> seenFunctions = new HashSet<>();

  private PrimitiveUses() {}

  static Map<Type.Primitive, Origin> of(Program program) {
    PrimitiveUses uses = new PrimitiveUses();
    uses.visit(program.body());
    program.constants().forEach(uses::visit);
    program.inputs().forEach(port -> uses.visit(port.type(), program.origin()));
    program.devices().forEach(device -> uses.visit(device.variable().type(), program.origin()));
    return uses.firstUses;
  }

  private void visit(Block block) {
    block.steps().forEach(this::visit);
  }

  private void visit(Step step) {
    if (step instanceof Step.Define define) {
      visit(define.value(), step.origin());
    } else if (step instanceof Step.Issue issue) {
      issue.arguments().forEach(argument -> visit(argument, step.origin()));
      issue.results().forEach(result -> visit(result.type(), step.origin()));
      visit(issue.trigger(), step.origin());
    } else if (step instanceof Step.Machine machine) {
      for (State state : machine.states()) {
        visit(state.body());
        visit(state.next(), state.origin());
      }
    }
  }

  private void visit(Expr root, Origin origin) {
    record Use(Expr expr, Origin origin) {}
    Deque<Use> waiting = new ArrayDeque<>(List.of(new Use(root, origin)));
    while (!waiting.isEmpty()) {
      Use use = waiting.remove();
      visit(use.expr().type(), use.origin());
      use.expr().parts().forEach(operand -> waiting.add(new Use(operand, use.origin())));
      if (use.expr() instanceof Expr.Call call && seenFunctions.add(call.function())) {
        waiting.add(new Use(call.function().body(), call.function().origin()));
      }
    }
  }

  private void visit(Type type, Origin origin) {
    if (type instanceof Type.Primitive primitive) {
      firstUses.putIfAbsent(primitive, origin);
    } else if (type instanceof Type.Data data && seenTypes.add(data)) {
      data.constructors().stream()
          .flatMap(constructor -> constructor.fields().stream())
          .forEach(field -> visit(field.type(), origin));
    }
  }
}
