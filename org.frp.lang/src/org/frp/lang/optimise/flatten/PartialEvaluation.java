package org.frp.lang.optimise.flatten;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.ArrayTypes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Folding;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Table;

/**
 * Evaluates expressions as far as is possible at compile time, and emits the rest. A value is its
 * scalars.
 */
final class PartialEvaluation {
  final Emitter out;
  final Map<Variable, List<Scalar>> values = new HashMap<>();
  final Map<Variable, List<Scalar>> lasts = new HashMap<>();
  final Marshalling border;

  /** Carries out a transition of the machine whose {@code switch:} is being evaluated. */
  Consumer<Expr.Goto> transition;

  /** Does what is due if that machine remains in its state. */
  Runnable remaining;

  private final Functions functions;
  private final Splitting scalars;
  private final Matching matching;
  private final ArrayValues arrays;

  /** The accumulators whose node is not known yet. They have names of their own. */
  private final Set<Scalar> accumulators = new HashSet<>();

  PartialEvaluation(Functions functions) {
    this.functions = functions;
    scalars = functions.scalars;
    out = new Emitter(functions.assumed);
    arrays = new ArrayValues(out, functions);
    border = new Marshalling(out, scalars, arrays);
    matching = new Matching(out, scalars, this);
  }

  /** Gives a variable a value, and its name to the locals of that value that have none. */
  void bind(Variable variable, List<Scalar> value, Origin origin) {
    values.put(variable, value);
    List<Splitting.Part> parts = scalars.of(variable.type());
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i) instanceof Local local && local.name == null) {
        Naming.name(local, variable, parts.get(i).suffix(), origin);
      } else if (origin != Origin.NONE && accumulators.remove(value.get(i))) {
        ((Local) value.get(i)).origin = origin;
      } else if (value.get(i) instanceof Table table && table.name == null) {
        table.name = variable.name() + parts.get(i).suffix();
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
      List<List<Scalar>> arguments = evaluateAll(call.arguments());
      for (int i = 0; i < arguments.size(); i++) {
        Naming.hint(arguments.get(i), call.function().parameters().get(i), scalars);
      }
      return functions.call(call.function(), arguments, this);
    } else if (expression instanceof Expr.ForeignCall call) {
      return border.invoke(
          call.function(),
          call.arguments().stream().map(Expr::type).toList(),
          evaluateAll(call.arguments()),
          List.of(),
          new Variable(Naming.resultOf(call.function().name()), call.type()));
    } else if (expression instanceof Expr.Goto jump) {
      transition.accept(jump);
      return List.of();
    }
    if (expression instanceof Expr.Stay) {
      remaining.run();
      return List.of();
    }
    return arrayOrScalar(expression);
  }

  private List<Scalar> arrayOrScalar(Expr expression) {
    if (expression instanceof Expr.ArrayOf array) {
      return arrays.listed(array.type(), evaluateAll(array.elements()));
    } else if (expression instanceof Expr.Index index) {
      Type.Array type = (Type.Array) index.array().type();
      return arrays.element(
          evaluate(index.array()), type, arrays.clamped(scalar(index.index()), type));
    } else if (expression instanceof Expr.Update update) {
      return arrays.updated(
          evaluate(update.array()),
          arrays.clamped(scalar(update.index()), update.type()),
          evaluate(update.value()));
    } else if (expression instanceof Expr.Generate generate) {
      return arrays.generated(
          generate.type(), index(generate.index()), () -> evaluate(generate.element()));
    }
    return expression instanceof Expr.Fold fold ? fold(fold) : List.of(operation(expression));
  }

  private List<Scalar> fold(Expr.Fold fold) {
    List<Scalar> initial = evaluate(fold.initial());
    if (fold.count() == 0) {
      return initial;
    }
    List<Local> carried = scalars.locals(fold.type(), fold.accumulator().name());
    values.put(fold.accumulator(), List.copyOf(carried));
    Statement.Loop loop =
        out.loop(index(fold.index()), fold.count(), carried, initial, () -> evaluate(fold.body()));
    accumulators.addAll(carried);
    return functions.constantLoops.results(loop);
  }

  private Local index(Variable variable) {
    Local index = new Local(variable.type(), Naming.ofIndex(variable));
    values.put(variable, List.of(index));
    return index;
  }

  /** A literal that is converted at once never has to fit the chip's own type. */
  private Scalar convert(Expr.Convert convert) {
    List<Scalar> value = evaluate(convert.operand());
    Scalar operand = value.isEmpty() ? new Constant(Type.BOOL, 0) : value.get(0);
    return convert.operand() instanceof Expr.IntLiteral
            && Folding.simplify(new Apply(Special.CONVERT, List.of(operand), convert.type()))
                instanceof Constant folded
        ? folded
        : out.convert(operand, convert.type());
  }

  /**
   * The fields of the constructors that a value does not have are always zero, so scalars compare
   * one by one.
   */
  private Scalar equal(List<Scalar> left, List<Scalar> right) {
    return IntStream.range(0, left.size())
        .mapToObj(
            i ->
                ArrayTypes.isArray(left.get(i))
                    ? arrays.equal(left.get(i), right.get(i))
                    : out.equal(left.get(i), right.get(i)))
        .reduce(Constant.TRUE, out::and);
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
      return convert(convert);
    } else if (expression instanceof Expr.MathCall call) {
      return out.apply(
          call.function(),
          call.type(),
          call.arguments().stream().map(this::scalar).toArray(Scalar[]::new));
    }
    Expr.Binary binary = (Expr.Binary) expression;
    List<Scalar> left = evaluate(binary.left());
    List<Scalar> right = evaluate(binary.right());
    if (left.isEmpty()) {
      return out.apply(binary.operator(), Type.BOOL, Constant.FALSE, Constant.FALSE);
    }
    if (left.size() == 1 && !ArrayTypes.isArray(left.get(0))) {
      return out.apply(binary.operator(), binary.type(), left.get(0), right.get(0));
    }
    Scalar equal = equal(left, right);
    return binary.operator() == BinaryOperator.EQUAL ? equal : out.not(equal);
  }
}
