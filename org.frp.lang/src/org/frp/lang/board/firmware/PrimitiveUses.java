package org.frp.lang.board.firmware;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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
    record Place(Expr expr, Origin origin) {}
    Deque<Place> waiting = new ArrayDeque<>(List.of(new Place(root, origin)));
    while (!waiting.isEmpty()) {
      Place place = waiting.remove();
      visit(place.expr().type(), place.origin());
      operands(place.expr()).forEach(operand -> waiting.add(new Place(operand, place.origin())));
      if (place.expr() instanceof Expr.Call call && seenFunctions.add(call.function())) {
        waiting.add(new Place(call.function().body(), call.function().origin()));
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

  private static List<Expr> operands(Expr expr) {
    if (expr instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    } else if (expr instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expr instanceof Expr.Convert convert) {
      return List.of(convert.operand());
    } else if (expr instanceof Expr.MathCall call) {
      return call.arguments();
    } else if (expr instanceof Expr.Call call) {
      return call.arguments();
    } else if (expr instanceof Expr.ForeignCall call) {
      return call.arguments();
    } else if (expr instanceof Expr.Construct construct) {
      return construct.fields();
    } else if (expr instanceof Expr.Select select) {
      return List.of(select.value());
    } else if (expr instanceof Expr.If choice) {
      return List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
    } else if (expr instanceof Expr.Let let) {
      return Stream.concat(let.bindings().stream().map(Expr.Binding::value), Stream.of(let.body()))
          .toList();
    } else if (expr instanceof Expr.Match match) {
      return Stream.concat(Stream.of(match.subject()), match.arms().stream().map(Expr.Arm::body))
          .toList();
    }
    return expr instanceof Expr.Goto transition ? transition.arguments() : List.of();
  }
}
