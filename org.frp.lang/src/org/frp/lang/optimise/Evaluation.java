package org.frp.lang.optimise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.optimise.Term.Constant;
import org.frp.lang.optimise.Term.Local;

/**
 * Evaluates expressions as far as is possible at compile time, and emits the rest. A value is its
 * scalars.
 */
final class Evaluation {
  final Emitter out = new Emitter();
  final Map<Variable, List<Term>> values = new HashMap<>();
  final Map<Variable, List<Term>> lasts = new HashMap<>();
  final Border border;

  /** Carries out a transition of the machine whose {@code switch:} is being evaluated. */
  Consumer<Expr.Goto> transition;

  private final Functions functions;
  private final Scalars scalars;
  private final Matching matching;

  Evaluation(Functions functions) {
    this.functions = functions;
    scalars = functions.scalars;
    border = new Border(out, scalars);
    matching = new Matching(out, scalars, this);
  }

  /** Gives a variable a value, and its name to the locals of that value that have none. */
  void bind(Variable variable, List<Term> value, Origin origin) {
    values.put(variable, value);
    List<Scalars.Part> parts = scalars.of(variable.type());
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i) instanceof Local local && local.name == null) {
        local.name = variable.name() + parts.get(i).suffix();
        local.origin = origin;
      }
    }
  }

  List<List<Term>> evaluateAll(List<Expr> expressions) {
    return expressions.stream().map(this::evaluate).toList();
  }

  Term scalar(Expr expression) {
    return evaluate(expression).get(0);
  }

  List<Term> evaluate(Expr expression) {
    if (expression instanceof Expr.Read read) {
      List<Term> value = values.get(read.variable());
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

  private Term operation(Expr expression) {
    if (expression instanceof Expr.IntLiteral literal) {
      return new Constant(literal.type(), literal.value());
    } else if (expression instanceof Expr.RealLiteral literal) {
      return Constant.ofReal(literal.type(), literal.value());
    } else if (expression instanceof Expr.BoolLiteral literal) {
      return literal.value() ? Constant.TRUE : Constant.FALSE;
    } else if (expression instanceof Expr.Unary unary) {
      return out.apply(unary.operator(), unary.type(), scalar(unary.operand()));
    } else if (expression instanceof Expr.Convert convert) {
      return out.apply(Term.Special.CONVERT, convert.type(), scalar(convert.operand()));
    } else if (expression instanceof Expr.MathCall call) {
      return out.apply(
          call.function(),
          call.type(),
          call.arguments().stream().map(this::scalar).toArray(Term[]::new));
    }
    Expr.Binary binary = (Expr.Binary) expression;
    List<Term> left = evaluate(binary.left());
    List<Term> right = evaluate(binary.right());
    if (left.size() == 1) {
      return out.apply(binary.operator(), binary.type(), left.get(0), right.get(0));
    }
    Term equal = matching.equal(left, right);
    return binary.operator() == BinaryOperator.EQUAL ? equal : out.not(equal);
  }
}
