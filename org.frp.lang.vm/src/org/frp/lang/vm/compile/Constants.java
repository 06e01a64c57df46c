package org.frp.lang.vm.compile;

import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.vm.code.Operand;
import org.frp.lang.vm.link.Words;

/** Constants as words, and as operands. */
final class Constants {
  private Constants() {}

  /** Whether a scalar is one of the machine's own reals. */
  static boolean isFloat(Type type) {
    return Words.representation(type).isReal() && Words.ofScalar(type) == 1;
  }

  /** Whether a scalar is one of the machine's own integers. */
  static boolean isInteger(Type type) {
    return Words.representation(type).isInteger() && Words.ofScalar(type) == 1;
  }

  static List<Integer> words(Scalar.Constant constant) {
    if (isFloat(constant.type())) {
      return List.of(Float.floatToRawIntBits((float) constant.real()));
    }
    return List.of((int) constant.bits(), (int) (constant.bits() >> Integer.SIZE))
        .subList(0, Words.ofScalar(constant.type()));
  }

  /** An integer constant, with something added, if that fits into an instruction. */
  static OptionalInt small(Scalar term, int added) {
    if (term instanceof Scalar.Constant constant && isInteger(term.type())) {
      long value = (int) constant.bits() + (long) added;
      return Operand.SMALL.holds(value) ? OptionalInt.of((int) value) : OptionalInt.empty();
    }
    return OptionalInt.empty();
  }
}
