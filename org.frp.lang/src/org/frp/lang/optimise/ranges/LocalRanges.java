package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
import org.frp.lang.scalar.Table;
import org.frp.lang.scalar.Widths;

/** The ranges of locals at one point of a routine, from their definitions and from conditions. */
final class LocalRanges {
  /** How many definitions a condition is followed through. */
  private static final int REACH = 6;

  private final Widths widths;
  private final Map<Scalar, Range> known = new IdentityHashMap<>();
  private final Map<Scalar, Apply> definitions = new IdentityHashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();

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

  void define(Local local, Range range) {
    known.put(local, range);
  }

  void define(Local local, Apply value) {
    value.operands().stream()
        .filter(operand -> !undo.isEmpty() && definitions.containsKey(operand))
        .forEach(operand -> assume(operand, range(operand), 0));
    known.put(local, evaluate(value));
    definitions.put(local, value);
  }

  /** Notes that a truth is the result of an {@code if}, as those of "and" and "or" are. */
  void defineChoice(Local local, Scalar condition, Scalar whenTrue, Scalar whenFalse) {
    definitions.put(
        local, new Apply(Special.CHOOSE, List.of(condition, whenTrue, whenFalse), Type.BOOL));
  }

  /** Does the work knowing that the atom is in the range, and what follows from that. */
  void assuming(Scalar atom, Range range, Runnable work) {
    int mark = undo.size();
    assume(atom, range, REACH);
    work.run();
    while (undo.size() > mark) {
      undo.pop().run();
    }
  }

  private Range recorded(Scalar atom) {
    if (atom instanceof Constant constant) {
      return widths.of(constant);
    }
    Range range = known.get(atom);
    return range == null ? widths.of(atom.type()).possible() : range;
  }

  private void assume(Scalar atom, Range bound, int reach) {
    Range range = recorded(atom).intersection(bound);
    if (range.isEmpty() || atom instanceof Constant) {
      return;
    }
    Range before = known.put(atom, range);
    undo.push(() -> known.put(atom, before));
    Apply cause = definitions.get(atom);
    if (reach > 0 && cause != null && range.isSingle() && atom.type().equals(Type.BOOL)) {
      assumeOutcome(cause, range.equals(Range.ONE), reach - 1);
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

  private static Range outcomes(BinaryOperator comparison, Range a, Range b) {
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
