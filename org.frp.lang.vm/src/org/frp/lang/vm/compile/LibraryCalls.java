package org.frp.lang.vm.compile;

import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Widths;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.link.Words;

/**
 * Applies the functions of {@code frp_vm_wide.c} and {@code frp_vm_math.c} to pairs of registers.
 */
record LibraryCalls(FunctionCode out, Terms terms, Linker linker) {
  /** In the second operand of {@code to_integer}, above the leading zeros of the greatest value. */
  private static final int HAS_SIGN = 64;

  /** {@code family} is the type in the function's name. One with one operand is given it twice. */
  void call(int to, Type result, Type family, String name, Scalar left, Scalar right) {
    int function = linker.library(prefix(family) + "." + name);
    int first = pair(left);
    int second = right == left ? first : pair(right);
    int pair = Words.ofScalar(result) > 1 ? to : out.reserve(2);
    out.emit(Opcode.APPLY, function, pair, first, second);
    if (Constants.isFloat(result)) {
      out.emit(Opcode.UNBITS, to, pair);
    } else {
      out.move(to, pair, 1);
    }
  }

  /** From or to a real. */
  void convert(int to, Scalar operand, Type type) {
    Representation wanted = Words.representation(type);
    if (wanted.isReal()) {
      String from = Widths.isUnsigned(operand.type()) ? "u64" : prefix(operand.type());
      call(to, type, type, "from_" + from, operand, operand);
    } else {
      int kind = Long.SIZE - wanted.most().bitLength() + (Widths.isUnsigned(type) ? 0 : HAS_SIGN);
      call(to, type, operand.type(), "to_integer", operand, new Scalar.Constant(Type.INT, kind));
    }
  }

  /** Any integer as one of 64 bits. */
  void widen(int to, Scalar integer) {
    terms.into(to, integer);
    if (Words.ofScalar(integer.type()) > 1) {
      return;
    }
    if (Widths.isUnsigned(integer.type())) {
      out.emit(Opcode.INT, to + 1, 0);
    } else {
      out.emit(Opcode.SHRI, to + 1, to, Integer.SIZE - 1);
    }
  }

  private int pair(Scalar term) {
    if (Words.ofScalar(term.type()) > 1) {
      return terms.register(term);
    }
    int pair = out.reserve(2);
    if (Constants.isFloat(term.type())) {
      out.emit(Opcode.BITS, pair, terms.register(term));
      out.emit(Opcode.INT, pair + 1, 0);
    } else {
      widen(pair, term);
    }
    return pair;
  }

  private static String prefix(Type type) {
    Representation number = Words.representation(type);
    return number.isReal() ? "f" + number.bits() : "i64";
  }
}
