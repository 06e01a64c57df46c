package org.frp.lang.sim;

import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.sim.ForeignBody.Unsupported;

/** A compiled C expression with its C type. The operations apply C's conversions. */
record CTerm(NumberSizes chip, Representation type, Computation code) {
  /** A constant of the named C type. */
  static CTerm integer(long value, String cType, NumberSizes chip) {
    Representation type = chip.representation(cType);
    return new CTerm(chip, type, Arithmetic.constant(type.wrap(value)));
  }

  static CTerm real(double value, String cType, NumberSizes chip) {
    Representation type = chip.representation(cType);
    return new CTerm(
        chip, type, Arithmetic.constant(Arithmetic.bits(Arithmetic.round(value, type))));
  }

  CTerm to(Representation target) {
    return new CTerm(chip, target, Arithmetic.convert(type, target, code));
  }

  CTerm to(String cType) {
    return to(chip.representation(cType));
  }

  CTerm promoted() {
    return type.isInteger() && type.bits() < chip.intBits() ? to("int") : this;
  }

  /** 1 unless this is zero. */
  CTerm truth() {
    return apply(BinaryOperator.NOT_EQUAL, integer(0, "int", chip));
  }

  CTerm apply(UnaryOperator operator) {
    if (operator == UnaryOperator.COMPLEMENT) {
      requireInteger(operator.symbol());
    }
    CTerm operand = operator == UnaryOperator.NOT ? truth() : promoted();
    return new CTerm(chip, operand.type, Arithmetic.unary(operator, operand.type, operand.code));
  }

  CTerm apply(BinaryOperator operator, CTerm right) {
    boolean shifts =
        operator == BinaryOperator.SHIFT_LEFT || operator == BinaryOperator.SHIFT_RIGHT;
    if (shifts || "%&|^".contains(operator.symbol())) {
      requireInteger(operator.symbol());
      right.requireInteger(operator.symbol());
    }
    Representation common = shifts ? promoted().type : commonType(right);
    Computation second = right.to(common).code;
    boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
    Computation checked = divides && common.isInteger() ? nonZero(second) : second;
    return new CTerm(
        chip,
        operator.isComparison() ? chip.representation("int") : common,
        Arithmetic.binary(operator, common, to(common).code, checked));
  }

  /** {@code this ? whenTrue : whenFalse}. */
  CTerm choose(CTerm whenTrue, CTerm whenFalse) {
    Representation common = whenTrue.commonType(whenFalse);
    Computation condition = truth().code;
    Computation first = whenTrue.to(common).code;
    Computation second = whenFalse.to(common).code;
    return new CTerm(chip, common, s -> condition.run(s) != 0 ? first.run(s) : second.run(s));
  }

  /** The result of C's usual arithmetic conversions. */
  private Representation commonType(CTerm other) {
    Representation a = promoted().type;
    Representation b = other.promoted().type;
    if (a.isReal() != b.isReal()) {
      return a.isReal() ? a : b;
    }
    if (a.bits() != b.bits()) {
      return a.bits() > b.bits() ? a : b;
    }
    return Arithmetic.isUnsigned(a) ? a : b;
  }

  private void requireInteger(String operator) {
    if (type.isReal()) {
      throw new Unsupported("C has no " + operator + " for reals");
    }
  }

  private static Computation nonZero(Computation divisor) {
    return slots -> {
      long value = divisor.run(slots);
      if (value == 0) {
        throw new Unsupported("it divides by zero, which C leaves undefined");
      }
      return value;
    };
  }
}
