package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.optimise.ranges.LinearForm.Split;
import org.frp.lang.optimise.ranges.LinearForm.Term;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;
import org.frp.lang.scalar.Widths;

/**
 * Divides by constants. A number that is put together from digits, as in {@code h * 3600 + m * 60 +
 * s + 1}, is taken apart by carries; any other is divided from the nearest quotient at hand.
 */
final class Divisions {
  /** How many of a number's divisors are remembered. */
  private static final int MOST_DIVISORS = 8;

  /** An atom of the new routine, with its values. */
  private record Bounded(Scalar atom, Range values) {}

  private final RangeWalk ranges;
  private final CheapArithmetic arithmetic;
  private final UnaryOperator<Scalar> replaced;
  private final LinearForms forms;

  /** In the present arm: what each old atom is divided by, and the quotients emitted so far. */
  private Map<Scalar, List<BigInteger>> divisors;

  private Map<List<Object>, Bounded> quotients;

  Divisions(RangeWalk ranges, CheapArithmetic arithmetic, UnaryOperator<Scalar> replaced) {
    this.ranges = ranges;
    this.arithmetic = arithmetic;
    this.replaced = replaced;
    forms = new LinearForms(ranges);
  }

  /** The constant that an integer is divided by, if that is more than 1; else null. */
  static BigInteger divisorOf(Statement statement, Widths widths) {
    return statement instanceof Statement.Assign assign
            && assign.value() instanceof Apply apply
            && (apply.meaning() == BinaryOperator.DIVIDE
                || apply.meaning() == BinaryOperator.REMAINDER)
            && Widths.isInteger(apply.type())
            && apply.operands().get(1) instanceof Constant divisor
            && divisor.bits() > 1
            && widths.of(divisor).isSingle()
        ? divisor.integer()
        : null;
  }

  List<Scalar> within(Arm arm, Supplier<List<Scalar>> emission) {
    var outerDivisors = divisors;
    var outerQuotients = quotients;
    divisors = new HashMap<>();
    quotients = new HashMap<>();
    for (Statement statement : arm.body()) {
      BigInteger divisor = divisorOf(statement, ranges.widths);
      if (divisor != null && divisor.bitCount() > 1) {
        var all = divisors.computeIfAbsent(statement.operands().get(0), key -> new ArrayList<>());
        if (all.size() < MOST_DIVISORS) {
          all.add(divisor);
        }
      }
    }
    List<Scalar> yields = emission.get();
    divisors = outerDivisors;
    quotients = outerQuotients;
    return yields;
  }

  /** Null if it is no such division, or nothing is gained. */
  Scalar emit(Statement.Assign assign) {
    BigInteger divisor = divisorOf(assign, ranges.widths);
    if (divisor == null) {
      return null;
    }
    Scalar dividend = assign.operands().get(0);
    Range values = ranges.operandsOf(assign).get(0);
    boolean isQuotient = ((Apply) assign.value()).meaning() == BinaryOperator.DIVIDE;
    Bounded result = null;
    if (values.isNatural()) {
      LinearForm form = forms.of(dividend, values);
      boolean isSmall = values.high().compareTo(divisor.shiftLeft(1)) < 0;
      if (!isSmall || !typeFor(form, divisor, dividend.type()).equals(dividend.type())) {
        result =
            isQuotient
                ? quotient(form, divisor, assign.target())
                : divide(BinaryOperator.REMAINDER, form.split(divisor), dividend.type());
      }
    }
    if (result == null && isQuotient) {
      result = fromNearest(dividend, new Bounded(replaced.apply(dividend), values), divisor);
    }
    return result == null ? null : arithmetic.convert(result.atom(), dividend.type());
  }

  private Bounded quotient(LinearForm dividend, BigInteger divisor, Scalar target) {
    LinearForm quotient =
        dividend.quotient(
            divisor,
            split -> {
              Bounded carry = divide(BinaryOperator.DIVIDE, split, target.type());
              return carry == null ? null : LinearForm.of(carry.atom(), split.carry());
            });
    Bounded sum = quotient == null ? null : sum(quotient, BigInteger.ONE, target.type());
    if (sum != null) {
      forms.define(target, quotient);
    }
    return sum;
  }

  /** Divides the rest of a split, if a comparison does that. */
  private Bounded divide(BinaryOperator operator, Split split, Type widest) {
    Bounded rest = split.carriesOnce() ? sum(split.rest(), split.divisor(), widest) : null;
    return rest == null ? null : apply(operator, rest, split.divisor());
  }

  /** {@code x / (a * b)} is {@code x / a / b}, whatever the sign of {@code x}. */
  private Bounded fromNearest(Scalar old, Bounded dividend, BigInteger divisor) {
    BigInteger nearest =
        divisors.getOrDefault(old, List.of()).stream()
            .filter(each -> each.compareTo(divisor) < 0 && divisor.mod(each).signum() == 0)
            .max(BigInteger::compareTo)
            .orElse(null);
    return nearest == null
        ? apply(BinaryOperator.DIVIDE, dividend, divisor)
        : apply(
            BinaryOperator.DIVIDE, fromNearest(old, dividend, nearest), divisor.divide(nearest));
  }

  /** Emits a form in a type that also holds {@code divisor}; null if there is none. */
  private Bounded sum(LinearForm form, BigInteger divisor, Type widest) {
    Type type = typeFor(form, divisor, widest);
    if (!holds(type, form, divisor)) {
      return null;
    }
    Bounded sum = constant(BigInteger.ZERO, type);
    for (Term term : form.terms()) {
      sum = term.factor().signum() > 0 ? add(sum, multiple(term, type), 1) : sum;
    }
    sum = add(sum, constant(form.constant().abs(), type), form.constant().signum());
    for (Term term : form.terms()) {
      sum = term.factor().signum() < 0 ? add(sum, multiple(term, type), -1) : sum;
    }
    return new Bounded(sum.atom(), form.range());
  }

  /** Digits that were widened to be put together can be carried in their own type. */
  private Type typeFor(LinearForm form, BigInteger divisor, Type widest) {
    List<Type> types = form.terms().stream().map(term -> term.atom().type()).distinct().toList();
    return types.size() == 1
            && ranges.widths.of(types.get(0)).leastBits() < ranges.widths.of(widest).leastBits()
            && holds(types.get(0), form, divisor)
        ? types.get(0)
        : widest;
  }

  private boolean holds(Type type, LinearForm form, BigInteger divisor) {
    Range room = ranges.widths.of(type).guaranteed();
    return room.contains(form.range())
        && room.contains(divisor)
        && room.contains(form.constant().abs())
        && form.terms().stream()
            .allMatch(term -> room.contains(term.factor().abs()) && room.contains(term.values()));
  }

  private Bounded multiple(Term term, Type type) {
    Scalar atom = arithmetic.convert(replaced.apply(term.atom()), type);
    return apply(BinaryOperator.MULTIPLY, new Bounded(atom, term.values()), term.factor().abs());
  }

  private Bounded add(Bounded sum, Bounded more, int sign) {
    return apply(sign < 0 ? BinaryOperator.SUBTRACT : BinaryOperator.ADD, sum, more);
  }

  private Bounded apply(BinaryOperator operator, Bounded left, BigInteger right) {
    Bounded constant = constant(right, left.atom().type());
    return operator == BinaryOperator.DIVIDE
        ? quotients.computeIfAbsent(
            List.of(left.atom(), right), key -> apply(operator, left, constant))
        : apply(operator, left, constant);
  }

  private Bounded apply(BinaryOperator operator, Bounded left, Bounded right) {
    Type type = left.atom().type();
    return new Bounded(
        arithmetic.emit(
            new Apply(operator, List.of(left.atom(), right.atom()), type),
            List.of(left.values(), right.values())),
        new RangeArithmetic(ranges.widths.of(type))
            .apply(operator, left.values(), right.values())
            .range());
  }

  private static Bounded constant(BigInteger value, Type type) {
    return new Bounded(new Constant(type, value.longValue()), Range.of(value));
  }
}
