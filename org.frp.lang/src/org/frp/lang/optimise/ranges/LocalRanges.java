package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Comparisons;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Local;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Table;
import org.frp.lang.scalar.Widths;

/** The ranges of locals at one point of a routine, from their definitions and from conditions. */
final class LocalRanges {
  /** How many definitions a condition is followed through. */
  private static final int REACH = 6;

  private final Widths widths;
  private final Map<Scalar, Range> known = new IdentityHashMap<>();
  private final Map<Scalar, Apply> definitions = new IdentityHashMap<>();
  private final Map<Scalar, Map<Local, Function<Range, Range>>> ties = new IdentityHashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private final TruthCounts counts = new TruthCounts(this, definitions);

  LocalRanges(Widths widths) {
    this.widths = widths;
  }

  /** A condition may have said more of a local's operands since it was defined. */
  Range range(Scalar atom) {
    Apply definition = definitions.get(atom);
    if (undo.isEmpty() || definition == null || definition.operator() == Special.CHOOSE) {
      return recorded(atom);
    }
    Range both = recorded(atom).intersection(evaluate(definition));
    return both.isEmpty() ? recorded(atom) : both;
  }

  Range range(Apply value) {
    for (Scalar operand : value.operands()) {
      if (!undo.isEmpty() && definitions.containsKey(operand)) {
        assume(operand, range(operand), 0);
      }
    }
    return evaluate(value);
  }

  void define(Local local, Range range) {
    known.put(local, range);
  }

  void define(Local local, Apply value) {
    known.put(local, range(value));
    definitions.put(local, value);
  }

  /** Turns {@code n + 1 < 60} into {@code n < 59}, so that the sum need have no name or place. */
  Apply withoutStep(Apply apply) {
    if (apply.operator() instanceof BinaryOperator operator
        && operator.isComparison()
        && apply.operands().get(0) instanceof Local sum
        && sum.name == null
        && definitions.containsKey(sum)
        && apply.operands().get(1) instanceof Constant limit) {
      Scalar from = definitions.get(sum).operands().get(0);
      Range step = distance(sum, from);
      Range moved = step == null ? null : Range.of(limit.integer().subtract(step.low()));
      if (moved != null
          && step.isSingle()
          && recorded(limit).isSingle()
          && recorded(from).contains(moved)
          && widths.of(sum.type()).guaranteed().contains(moved)
          && Widths.isInteger(sum.type())) {
        return new Apply(
            operator, List.of(from, new Constant(sum.type(), moved.low().longValue())), Type.BOOL);
      }
    }
    return apply;
  }

  /** Whether an atom is a local that has a range, and has not been defined. */
  boolean isNew(Scalar atom) {
    return atom instanceof Local && Widths.covers(atom.type()) && !known.containsKey(atom);
  }

  /** Notes that an atom, if it is new, has the same value as a local. */
  void defineLike(Scalar atom, Local model) {
    if (isNew(atom)) {
      known.put(atom, recorded(model));
    }
  }

  /** Notes what a new local holds, given the range of another; the function may give null. */
  void tie(Local local, Local other, Function<Range, Range> given) {
    ties.computeIfAbsent(other, key -> new LinkedHashMap<>()).put(local, given);
    Range bound = given.apply(recorded(other));
    if (bound != null && !recorded(local).intersection(bound).isEmpty()) {
      known.put(local, recorded(local).intersection(bound));
    }
  }

  /** Notes that a truth is the result of an {@code if}, as those of "and" and "or" are. */
  void defineChoice(Local local, Scalar condition, Scalar whenTrue, Scalar whenFalse) {
    definitions.put(
        local, new Apply(Special.CHOOSE, List.of(condition, whenTrue, whenFalse), Type.BOOL));
  }

  /** The values of a subject that lead into one of its arms; null if it has no range. */
  Range leadingTo(Arm arm, List<Arm> arms, Scalar subject) {
    if (!Widths.covers(subject.type())) {
      return null;
    }
    Range all = range(subject);
    List<Arm> others = arms.subList(0, arms.size() - 1);
    if (arm != arms.get(others.size())) {
      return arm.labels().stream()
          .map(label -> widths.of(label).intersection(all))
          .filter(values -> !values.isEmpty())
          .reduce(Range::union)
          .orElse(Range.of(1, 0));
    }
    Set<BigInteger> taken = new HashSet<>();
    others.stream()
        .flatMap(other -> other.labels().stream())
        .map(widths::of)
        .filter(Range::isSingle)
        .forEach(label -> taken.add(label.low()));
    Range rest = all;
    while (!rest.isEmpty() && (taken.contains(rest.low()) || taken.contains(rest.high()))) {
      rest = rest.without(taken.contains(rest.low()) ? rest.low() : rest.high());
    }
    return rest;
  }

  /** Does the work knowing that the atom is in the range, if there is one, and what follows. */
  <T> T assuming(Scalar atom, Range range, Supplier<T> work) {
    int mark = undo.size();
    assume(atom, range, REACH);
    T result = work.get();
    while (undo.size() > mark) {
      undo.pop().run();
    }
    return result;
  }

  Range recorded(Scalar atom) {
    if (atom instanceof Constant constant) {
      return widths.of(constant);
    }
    Range range = known.get(atom);
    return range == null ? widths.of(atom.type()).possible() : range;
  }

  private void assume(Scalar atom, Range bound, int reach) {
    Range range = bound == null ? null : recorded(atom).intersection(bound);
    if (range == null || range.isEmpty() || atom instanceof Constant) {
      return;
    }
    Range before = known.put(atom, range);
    undo.push(() -> known.put(atom, before));
    ties.getOrDefault(atom, Map.of()).forEach((tied, given) -> assume(tied, given.apply(range), 0));
    Apply cause = definitions.get(atom);
    if (reach > 0 && cause != null && range.isSingle() && atom.type().equals(Type.BOOL)) {
      assumeOutcome(cause, range.equals(Range.ONE), reach - 1);
    } else if (reach > 0 && cause != null) {
      Scalar from = cause.operands().get(0);
      Range step = distance(atom, from);
      if (step != null) {
        assume(
            from,
            new Range(range.low().subtract(step.high()), range.high().subtract(step.low())),
            reach - 1);
      }
    }
  }

  private void assumeOutcome(Apply cause, boolean holds, int reach) {
    Scalar first = cause.operands().get(0);
    Scalar last = cause.operands().get(cause.operands().size() - 1);
    Scalar otherOutcome = holds ? Constant.FALSE : Constant.TRUE;
    if (cause.operator() == UnaryOperator.NOT) {
      assume(first, Range.of(!holds), reach);
    } else if (cause.operator() == (holds ? Special.AND : Special.OR)) {
      assume(first, Range.of(holds), reach);
      assume(last, Range.of(holds), reach);
    } else if (cause.operator() == Special.CHOOSE
        && cause.operands().lastIndexOf(otherOutcome) > 0) {
      boolean tookFirst = last.equals(otherOutcome);
      assume(first, Range.of(tookFirst), reach);
      assume(tookFirst ? cause.operands().get(1) : last, Range.of(holds), reach);
    } else if (cause.operator() instanceof BinaryOperator operator
        && operator.isComparison()
        && Widths.covers(first.type())) {
      BinaryOperator fact = holds ? operator : Comparisons.opposite(operator);
      assume(first, satisfying(fact, range(first), range(last)), reach);
      assume(last, satisfying(Comparisons.mirrored(fact), range(last), range(first)), reach);
    }
  }

  /** The values of {@code a} for which the comparison holds with some value of {@code b}. */
  private static Range satisfying(BinaryOperator comparison, Range a, Range b) {
    return a.intersection(
        switch (comparison) {
          case LESS -> new Range(a.low(), b.high().subtract(BigInteger.ONE));
          case LESS_OR_EQUAL -> new Range(a.low(), b.high());
          case GREATER -> new Range(b.low().add(BigInteger.ONE), a.high());
          case GREATER_OR_EQUAL -> new Range(b.low(), a.high());
          case EQUAL -> b;
          default -> b.isSingle() ? a.without(b.low()) : a;
        });
  }

  private Range compare(BinaryOperator comparison, Scalar left, Scalar right) {
    Range ahead = distance(left, right);
    Range behind = distance(right, left);
    if (ahead != null || behind != null) {
      return outcomes(comparison, ahead != null ? ahead : behind.negated(), Range.ZERO);
    }
    return outcomes(comparison, recorded(left), recorded(right));
  }

  static Range outcomes(BinaryOperator comparison, Range a, Range b) {
    return Range.of(
        satisfying(Comparisons.opposite(comparison), a, b).isEmpty() ? 1 : 0,
        satisfying(comparison, a, b).isEmpty() ? 0 : 1);
  }

  /** How far a sum or difference lies above its first operand, if it cannot wrap; else null. */
  private Range distance(Scalar moved, Scalar from) {
    Apply step = definitions.get(moved);
    if (step == null
        || step.meaning() != BinaryOperator.ADD && step.meaning() != BinaryOperator.SUBTRACT
        || step.operands().get(0) != from
        || !(step.operands().get(1) instanceof Constant size)
        || from instanceof Constant) {
      return null;
    }
    Range by = recorded(size);
    RangeArithmetic arithmetic = new RangeArithmetic(widths.of(from.type()));
    if (arithmetic.apply((BinaryOperator) step.meaning(), recorded(from), by).needsGuard()) {
      return null;
    }
    return step.meaning() == BinaryOperator.ADD ? by : by.negated();
  }

  private Range evaluate(Apply apply) {
    Widths.Limits type = widths.of(apply.type());
    Scalar first = apply.operands().get(0);
    if (first instanceof Table table) {
      return table.range();
    }
    if (!Widths.covers(first.type()) || apply.operator() instanceof String) {
      return type.possible();
    }
    Range a = recorded(first);
    Range b = recorded(apply.operands().get(apply.operands().size() - 1));
    RangeArithmetic arithmetic = new RangeArithmetic(type);
    if (apply.meaning() instanceof BinaryOperator operator) {
      return operator.isComparison()
          ? compare(operator, first, apply.operands().get(1))
          : counts.covers(apply)
              ? counts.range(apply, arithmetic)
              : arithmetic.apply(operator, a, b).range();
    } else if (apply.operator() instanceof UnaryOperator operator) {
      return switch (operator) {
        case NOT -> Range.of(1 - a.high().intValue(), 1 - a.low().intValue());
        case NEGATE -> arithmetic.apply(BinaryOperator.SUBTRACT, Range.ZERO, a).range();
        case COMPLEMENT -> arithmetic.complement(a);
      };
    }
    return switch ((Special) apply.operator()) {
      case AND -> new Range(a.low().min(b.low()), a.high().min(b.high()));
      case OR -> new Range(a.low().max(b.low()), a.high().max(b.high()));
      case CLAMP ->
          new Range(
              a.low().max(BigInteger.ZERO).min(b.high()),
              a.high().max(BigInteger.ZERO).min(b.high()));
      case CONVERT -> arithmetic.wrapping(a).range();
      default -> type.possible();
    };
  }
}
