package org.frp.lang.optimise.ranges;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.AssumedSizes;
import org.frp.lang.scalar.Emitter;
import org.frp.lang.scalar.Folding;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Widths;

/** Emits the cheapest form of an operation that is right for the ranges of its operands. */
final class CheapArithmetic {
  private final Emitter out;
  private final Widths widths;
  private final AssumedSizes assumed;

  /** For a conversion that is known to keep its value, what was converted. */
  private final Map<Scalar, Scalar> originals = new IdentityHashMap<>();

  CheapArithmetic(Emitter out, Widths widths, AssumedSizes assumed) {
    this.out = out;
    this.widths = widths;
    this.assumed = assumed;
  }

  /** Converts an integer to a type that holds it. */
  Scalar convert(Scalar number, Type type) {
    Scalar original = originals.getOrDefault(number, number);
    Scalar converted = out.convert(original, type);
    if (converted != original && converted instanceof Scalar.Local) {
      originals.put(converted, original);
    }
    return converted;
  }

  /** The ranges are those of the operands, if the result is an integer. */
  Scalar emit(Apply apply, List<Range> ranges) {
    Object chosen = apply.operator();
    if (chosen == Special.CLAMP) {
      return clamp(apply.operands().get(0), (Constant) apply.operands().get(1), ranges.get(0));
    }
    if (chosen == Special.CONVERT && Widths.isInteger(apply.type()) && ranges.get(0) != null) {
      noteWidening(apply, ranges.get(0));
      Scalar original = originals.get(apply.operands().get(0));
      if (original != null) {
        return out.convert(original, apply.type());
      }
    }
    if (chosen instanceof BinaryOperator operator
        && Widths.isInteger(apply.type())
        && Folding.simplify(apply) instanceof Apply) {
      Range a = ranges.get(0);
      Range b = ranges.get(1);
      boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
      if (divides && a.isNatural() && b.low().signum() > 0) {
        return divide(apply, a, b);
      }
      if (!new RangeArithmetic(widths.of(apply.type())).apply(operator, a, b).needsGuard()) {
        chosen = Special.plain(operator);
      }
    }
    return out.apply(chosen, apply.type(), apply.operands().toArray(Scalar[]::new));
  }

  /** A counter that passes its limit by less than the limit needs no division to wrap around. */
  private Scalar divide(Apply apply, Range a, Range b) {
    Type type = apply.type();
    Scalar dividend = apply.operands().get(0);
    Scalar divisor = apply.operands().get(1);
    boolean quotient = apply.operator() == BinaryOperator.DIVIDE;
    Constant zero = new Constant(type, 0);
    if (a.high().compareTo(b.low()) < 0) {
      return quotient ? zero : dividend;
    }
    boolean isMask = b.isSingle() && b.low().bitCount() == 1;
    if (!isMask && a.high().compareTo(b.low().multiply(BigInteger.TWO)) < 0) {
      return out.choose(
              out.apply(BinaryOperator.LESS, Type.BOOL, dividend, divisor),
              () -> List.of(quotient ? zero : dividend),
              () -> {
                if (quotient) {
                  return List.of(new Constant(type, 1));
                }
                return List.of(
                    a.high().equals(b.low())
                        ? zero
                        : emit(
                            new Apply(BinaryOperator.SUBTRACT, apply.operands(), type),
                            List.of(a, b)));
              })
          .get(0);
    }
    if (isMask && !quotient && divisor instanceof Constant power) {
      return out.apply(
          BinaryOperator.BIT_AND, type, dividend, new Constant(type, power.bits() - 1));
    }
    for (Type.Primitive narrow : List.of(Widths.UNSIGNED_BYTE, Widths.UNSIGNED_SHORT)) {
      // Where division is a subroutine, its time grows with the square of the width.
      if (!isMask
          && narrow.representation().bits() < widths.of(type).leastBits()
          && Widths.declared(narrow).contains(a.union(b))) {
        Object operator = Special.plain((BinaryOperator) apply.operator());
        return out.convert(
            out.apply(
                operator, narrow, out.convert(dividend, narrow), out.convert(divisor, narrow)),
            type);
      }
    }
    Special natural = quotient ? Special.NATURAL_DIVIDE : Special.NATURAL_REMAINDER;
    return out.apply(
        widths.of(type).isSigned() ? natural : Special.plain((BinaryOperator) apply.operator()),
        type,
        dividend,
        divisor);
  }

  /** Tests only the ends that the index can pass. */
  private Scalar clamp(Scalar index, Constant last, Range range) {
    Constant zero = new Constant(index.type(), 0);
    Supplier<List<Scalar>> natural =
        () ->
            range.high().compareTo(last.integer()) <= 0
                ? List.of(index)
                : out.choose(
                    out.apply(BinaryOperator.GREATER, Type.BOOL, index, last),
                    () -> List.of(last),
                    () -> List.of(index));
    if (last.bits() == 0 || range.high().signum() <= 0) {
      return zero;
    }
    if (range.low().compareTo(last.integer()) >= 0) {
      return last;
    }
    Scalar isNegative =
        range.isNatural() ? Constant.FALSE : out.apply(BinaryOperator.LESS, Type.BOOL, index, zero);
    return out.choose(isNegative, () -> List.of(zero), natural).get(0);
  }

  /** A number of a fixed width that fits this chip's {@code int} may not fit another's. */
  private void noteWidening(Apply conversion, Range values) {
    if (assumed.deciding(conversion.operands().get(0).type()).isEmpty()
        && Widths.declared((Type.Primitive) conversion.type()).contains(values)
        && !widths.of(conversion.type()).guaranteed().contains(values)) {
      assumed.relyOn(conversion.type());
    }
  }
}
