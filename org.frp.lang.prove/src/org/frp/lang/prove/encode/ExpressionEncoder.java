package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Pattern;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.util.LimitExceeded;

/**
 * Evaluates expressions to terms, with calls expanded and loops unrolled. A guard says when the
 * program would evaluate the expression.
 */
final class ExpressionEncoder {
  private static final long MOST_WORK = 20_000_000;

  /** Nothing is recursive, so a variable has one value at a time. */
  final Map<Variable, List<Term>> values = new HashMap<>();

  final Map<Variable, List<Term>> lasts = new HashMap<>();
  final OperationEncoder operations;
  private final Encoding out;
  private final Terms terms;
  private final Scalars scalars;
  private List<Jump> jumps;
  private long work;

  /** A transition of the {@code switch:} that was encoded, which is {@code taken} or not. */
  record Jump(Expr.Goto target, Term taken, List<List<Term>> arguments) {}

  ExpressionEncoder(Encoding out) {
    this.out = out;
    terms = out.terms();
    scalars = out.scalars();
    operations = new OperationEncoder(out);
  }

  List<Jump> jumps(Expr next, Term guard) {
    jumps = new ArrayList<>();
    encode(next, guard);
    return jumps;
  }

  Term scalar(Expr expression, Term guard) {
    return encode(expression, guard).get(0);
  }

  List<List<Term>> encodeAll(List<Expr> expressions, Term guard) {
    List<List<Term>> all = new ArrayList<>();
    expressions.forEach(expression -> all.add(encode(expression, guard)));
    return all;
  }

  List<Term> encode(Expr expression, Term guard) {
    List<Term> value = value(expression, guard);
    if (expression.type() instanceof Type.Primitive number) {
      out.numberTypes.add(number);
    }
    work +=
        expression instanceof Expr.Read || expression instanceof Expr.Last ? 1 : 1 + value.size();
    if (work > MOST_WORK) {
      throw new LimitExceeded("an iteration moves more than 20,000,000 numbers, loops unrolled");
    }
    return value;
  }

  private List<Term> value(Expr expression, Term guard) {
    if (expression instanceof Expr.Read read) {
      return Objects.requireNonNull(values.get(read.variable()), read.variable().name());
    } else if (expression instanceof Expr.Last last) {
      return Objects.requireNonNull(lasts.get(last.variable()), last.variable().name());
    } else if (expression instanceof Expr.If choice) {
      return choose(choice, guard);
    } else if (expression instanceof Expr.Let let) {
      let.bindings()
          .forEach(binding -> values.put(binding.variable(), encode(binding.value(), guard)));
      return encode(let.body(), guard);
    } else if (expression instanceof Expr.Match match) {
      return match(match, guard);
    } else if (expression instanceof Expr.Call call) {
      bind(call.function().parameters(), arguments(call, guard));
      return encode(call.function().body(), guard);
    } else if (expression instanceof Expr.ForeignCall call) {
      encodeAll(call.arguments(), guard);
      List<Term> result = scalars.variables(call.function().name(), call.type());
      out.calls.add(new Encoding.Call(call.function(), guard, result));
      return result;
    } else if (expression instanceof Expr.Construct construct) {
      return scalars.construct(
          construct.type(), construct.constructor(), encodeAll(construct.fields(), guard));
    } else if (expression instanceof Expr.Select select) {
      Type.Data type = (Type.Data) select.value().type();
      return scalars.field(
          encode(select.value(), guard), type, select.constructor(), select.field());
    } else if (expression instanceof Expr.ArrayOf array) {
      return encodeAll(array.elements(), guard).stream().flatMap(List::stream).toList();
    } else if (expression instanceof Expr.Index index) {
      Type.Array type = (Type.Array) index.array().type();
      return operations.index(
          encode(index.array(), guard), type, scalar(index.index(), guard), guard);
    } else if (expression instanceof Expr.Update update) {
      List<List<Term>> parts = encodeAll(update.parts(), guard);
      return operations.update(
          parts.get(0), update.type(), parts.get(1).get(0), parts.get(2), guard);
    } else if (expression instanceof Expr.Generate generate) {
      return generate(generate, guard);
    } else if (expression instanceof Expr.Fold fold) {
      return fold(fold, guard);
    }
    return List.of(number(expression, guard));
  }

  /** Two functions of {@code Std} excuse what goes wrong in an argument. */
  private List<List<Term>> arguments(Expr.Call call, Term guard) {
    List<Expr> arguments = call.arguments();
    if (isStandard(call, "wrapping", 1)) {
      return List.of(operations.wrapping(() -> encode(arguments.get(0), guard)));
    }
    if (isStandard(call, "==>", 2)) {
      List<Term> premise = encode(arguments.get(0), guard);
      return List.of(
          premise, operations.usedOnlyIf(premise.get(0), () -> encode(arguments.get(1), guard)));
    }
    return encodeAll(arguments, guard);
  }

  private static boolean isStandard(Expr.Call call, String name, int arity) {
    return call.function().name().equals(name)
        && call.arguments().size() == arity
        && call.function().origin().file().equals("Std.mfrp");
  }

  private Term number(Expr expression, Term guard) {
    if (expression instanceof Expr.IntLiteral literal) {
      return terms.constant(literal.value(), Scalars.sort(literal.type()));
    } else if (expression instanceof Expr.RealLiteral literal) {
      return terms.real(literal.value(), Scalars.sort(literal.type()));
    } else if (expression instanceof Expr.BoolLiteral literal) {
      return terms.truth(literal.value());
    } else if (expression instanceof Expr.Unary unary) {
      return operations.unary(unary, scalar(unary.operand(), guard), guard);
    } else if (expression instanceof Expr.Binary binary) {
      return binary(binary, guard);
    } else if (expression instanceof Expr.Convert convert) {
      return operations.convert(
          scalar(convert.operand(), guard), Scalars.sort(convert.type()), guard);
    } else if (expression instanceof Expr.MathCall call) {
      List<Term> operands =
          encodeAll(call.arguments(), guard).stream().map(value -> value.get(0)).toList();
      return operations.math(call.function(), operands, guard);
    } else if (expression instanceof Expr.Goto target) {
      jumps.add(new Jump(target, guard, encodeAll(target.arguments(), guard)));
    } else if (!(expression instanceof Expr.Stay)) {
      throw new IllegalArgumentException("the prover does not know " + expression.getClass());
    }
    return terms.truth(false);
  }

  private Term binary(Expr.Binary binary, Term guard) {
    List<Term> left = encode(binary.left(), guard);
    List<Term> right = encode(binary.right(), guard);
    return switch (binary.operator()) {
      case EQUAL -> scalars.equal(left, right, binary.left().type());
      case NOT_EQUAL -> terms.not(scalars.equal(left, right, binary.left().type()));
      default -> operations.binary(binary.operator(), left.get(0), right.get(0), guard);
    };
  }

  void bind(List<Variable> variables, List<List<Term>> arguments) {
    for (int i = 0; i < variables.size(); i++) {
      values.put(variables.get(i), arguments.get(i));
    }
  }

  private List<Term> choose(Expr.If choice, Term guard) {
    Term condition = scalar(choice.condition(), guard);
    if (condition.isConstant()) {
      return encode(condition.value() != 0 ? choice.whenTrue() : choice.whenFalse(), guard);
    }
    return scalars.choose(
        condition,
        encode(choice.whenTrue(), terms.and(guard, condition)),
        encode(choice.whenFalse(), terms.and(guard, terms.not(condition))));
  }

  private List<Term> match(Expr.Match match, Term guard) {
    List<Term> subject = encode(match.subject(), guard);
    List<Term> conditions = new ArrayList<>();
    List<List<Term>> results = new ArrayList<>();
    Term unmatched = guard;
    for (Expr.Arm arm : match.arms()) {
      Term matches = matchesAny(arm.patterns(), subject);
      conditions.add(matches);
      results.add(encode(arm.body(), terms.and(unmatched, matches)));
      unmatched = terms.and(unmatched, terms.not(matches));
    }
    List<Term> result = results.get(results.size() - 1);
    for (int i = results.size() - 2; i >= 0; i--) {
      result = scalars.choose(conditions.get(i), results.get(i), result);
    }
    return result;
  }

  /** Binds the variables as the first pattern that matches does. */
  private Term matchesAny(List<Pattern> patterns, List<Term> subject) {
    Map<Variable, List<Term>> bound = new HashMap<>();
    Term earlier = terms.truth(false);
    for (Pattern pattern : patterns) {
      Map<Variable, List<Term>> own = new HashMap<>();
      Term matches = matches(pattern, subject, own);
      Term before = earlier;
      own.forEach(
          (variable, value) ->
              bound.merge(variable, value, (old, now) -> scalars.choose(before, old, now)));
      earlier = terms.or(earlier, matches);
    }
    values.putAll(bound);
    return earlier;
  }

  private Term matches(Pattern pattern, List<Term> subject, Map<Variable, List<Term>> bound) {
    if (pattern instanceof Pattern.Bind bind) {
      bound.put(bind.variable(), subject);
      return matches(bind.inner(), subject, bound);
    } else if (pattern instanceof Pattern.Literal literal) {
      return scalars.equal(
          subject, encode(literal.value(), terms.truth(false)), literal.value().type());
    } else if (pattern instanceof Pattern.Constructed made) {
      Term all = scalars.isMadeBy(subject, made.type(), made.constructor());
      for (int i = 0; i < made.fields().size(); i++) {
        List<Term> field = scalars.field(subject, made.type(), made.constructor(), i);
        all = terms.and(all, matches(made.fields().get(i), field, bound));
      }
      return all;
    } else if (!(pattern instanceof Pattern.Any)) {
      throw new IllegalArgumentException("the prover does not know " + pattern.getClass());
    }
    return terms.truth(true);
  }

  private List<Term> generate(Expr.Generate generate, Term guard) {
    List<Term> elements = new ArrayList<>();
    for (int i = 0; i < generate.type().length(); i++) {
      count(generate.index(), i);
      elements.addAll(encode(generate.element(), guard));
    }
    return elements;
  }

  private List<Term> fold(Expr.Fold fold, Term guard) {
    List<Term> accumulated = encode(fold.initial(), guard);
    for (int i = 0; i < fold.count(); i++) {
      count(fold.index(), i);
      values.put(fold.accumulator(), accumulated);
      accumulated = encode(fold.body(), guard);
    }
    return accumulated;
  }

  private void count(Variable index, int value) {
    values.put(index, List.of(terms.constant(value, Scalars.sort(index.type()))));
  }
}
