package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;

/**
 * Evaluates expressions as far as is possible at compile time, and emits the rest. A value is its
 * scalars.
 */
final class PartialEvaluation {
  final Emitter out = new Emitter();
  final Map<Variable, List<Scalar>> values = new HashMap<>();
  final Map<Variable, List<Scalar>> lasts = new HashMap<>();
  final Marshalling border;

  /** Carries out a transition of the machine whose {@code switch:} is being evaluated. */
  Consumer<Expr.Goto> transition;

  private final Functions functions;
  private final Splitting scalars;
  private final Matching matching;

  PartialEvaluation(Functions functions) {
    this.functions = functions;
    scalars = functions.scalars;
    border = new Marshalling(out, scalars);
    matching = new Matching(out, scalars, this);
  }

  /** Gives a variable a value, and its name to the locals of that value that have none. */
  void bind(Variable variable, List<Scalar> value, Origin origin) {
    values.put(variable, value);
    List<Splitting.Part> parts = scalars.of(variable.type());
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i) instanceof Local local && local.name == null) {
        local.name = variable.name() + parts.get(i).suffix();
        local.origin = origin;
      }
    }
  }

  List<List<Scalar>> evaluateAll(List<Expr> expressions) {
    return expressions.stream().map(this::evaluate).toList();
  }

  Scalar scalar(Expr expression) {
    return evaluate(expression).get(0);
  }

  List<Scalar> evaluate(Expr expression) {
    if (expression instanceof Expr.Read read) {
      List<Scalar> value = values.get(read.variable());
      return value != null ? value : functions.constant(read.variable(), out);
    } else if (expression instanceof Expr.Last last) {
      return lasts.get(last.variable());
    } else if (expression instanceof Expr.Construct construct) {
      return scalars.construct(
          construct.type(), construct.constructor(), evaluateAll(construct.fields()));
    } else if (expression instanceof Expr.Select select) {
      return scalars.field(
          evaluate(select.value()),
          (Type.Data) select.value().type(),
          select.constructor(),
          select.field());
    } else if (expression instanceof Expr.If choice) {
      return out.choose(
          scalar(choice.condition()),
          () -> evaluate(choice.whenTrue()),
          () -> evaluate(choice.whenFalse()));
    } else if (expression instanceof Expr.Let let) {
      let.bindings()
          .forEach(binding -> bind(binding.variable(), evaluate(binding.value()), Origin.NONE));
      return evaluate(let.body());
    } else if (expression instanceof Expr.Match match) {
      return matching.match(evaluate(match.subject()), match.arms());
    } else if (expression instanceof Expr.Call call) {
      return functions.call(call.function(), evaluateAll(call.arguments()), this);
    } else if (expression instanceof Expr.ForeignCall call) {
      return border.invoke(
          call.function(),
          call.arguments().stream().map(Expr::type).toList(),
          evaluateAll(call.arguments()),
          List.of(),
          new Variable("result", call.type()));
    } else if (expression instanceof Expr.Goto jump) {
      transition.accept(jump);
      return List.of();
    }
    return expression instanceof Expr.Stay ? List.of() : List.of(operation(expression));
  }

  private Scalar operation(Expr expression) {
    if (expression instanceof Expr.IntLiteral literal) {
      return new Constant(literal.type(), literal.value());
    } else if (expression instanceof Expr.RealLiteral literal) {
      return Constant.ofReal(literal.type(), literal.value());
    } else if (expression instanceof Expr.BoolLiteral literal) {
      return literal.value() ? Constant.TRUE : Constant.FALSE;
    } else if (expression instanceof Expr.Unary unary) {
      return out.apply(unary.operator(), unary.type(), scalar(unary.operand()));
    } else if (expression instanceof Expr.Convert convert) {
      return out.apply(Scalar.Special.CONVERT, convert.type(), scalar(convert.operand()));
    } else if (expression instanceof Expr.MathCall call) {
      return out.apply(
          call.function(),
          call.type(),
          call.arguments().stream().map(this::scalar).toArray(Scalar[]::new));
    }
    Expr.Binary binary = (Expr.Binary) expression;
    List<Scalar> left = evaluate(binary.left());
    List<Scalar> right = evaluate(binary.right());
    if (left.size() == 1) {
      return out.apply(binary.operator(), binary.type(), left.get(0), right.get(0));
    }
    Scalar equal = matching.equal(left, right);
    return binary.operator() == BinaryOperator.EQUAL ? equal : out.not(equal);
  }
}
