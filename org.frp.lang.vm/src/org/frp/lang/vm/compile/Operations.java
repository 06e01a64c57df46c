package org.frp.lang.vm.compile;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Apply;
import org.frp.lang.scalar.Scalar.Constant;
import org.frp.lang.scalar.Scalar.Special;
import org.frp.lang.scalar.Widths;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.link.Words;

/** Chooses the instructions for an operation. The library has their namesakes for 64 bits. */
record Operations(FunctionCode out, Terms terms, LibraryCalls library) {
  private static final Map<Opcode, Opcode> WITH_IMMEDIATE =
      Map.of(
          Opcode.ADD, Opcode.ADDI,
          Opcode.MUL, Opcode.MULI,
          Opcode.IDIV, Opcode.IDIVI,
          Opcode.IMOD, Opcode.IMODI,
          Opcode.AND, Opcode.ANDI,
          Opcode.XOR, Opcode.XORI,
          Opcode.SHL, Opcode.SHLI,
          Opcode.SHR, Opcode.SHRI,
          Opcode.USHR, Opcode.USHRI);
  private static final Set<Opcode> COMMUTING =
      Set.of(Opcode.ADD, Opcode.MUL, Opcode.AND, Opcode.XOR);
  private static final Set<Opcode> SHIFTING = Set.of(Opcode.SHL, Opcode.SHR, Opcode.USHR);
  private static final Set<Opcode> OVERFLOWING =
      Set.of(Opcode.ADD, Opcode.SUB, Opcode.MUL, Opcode.IDIV, Opcode.SHL, Opcode.XOR);

  void apply(int to, Apply apply) {
    Scalar first = apply.operands().get(0);
    Scalar last = apply.operands().get(apply.operands().size() - 1);
    for (Type type : List.of(first.type(), apply.type())) {
      if (Words.representation(type).kind() == Representation.Kind.OPAQUE) {
        throw new UserError(
            "the virtual machine cannot compute with %s, which only C knows; do that in a primfunc"
                .formatted(type));
      }
    }
    if (apply.operator() == Special.CONVERT) {
      convert(to, first, apply.type());
    } else if (apply.operator() instanceof String function) {
      library.call(to, apply.type(), first.type(), function, first, last);
    } else if (apply.operator() instanceof UnaryOperator operator) {
      unary(to, operator, first);
    } else if (((BinaryOperator) apply.meaning()).isComparison()) {
      compare(to, new Comparison((BinaryOperator) apply.meaning(), first, last));
    } else if (Words.representation(apply.type()).isReal()) {
      onReals(to, (BinaryOperator) apply.meaning(), first, last);
    } else {
      onIntegers(to, apply, first, last);
    }
  }

  private void unary(int to, UnaryOperator operator, Scalar operand) {
    Type type = operand.type();
    if (operator == UnaryOperator.NOT) {
      out.emit(Opcode.EQUALI, to, terms.register(operand), 0);
    } else if (Constants.isFloat(type)) {
      out.emit(Opcode.RNEG, to, terms.register(operand));
    } else if (Words.representation(type).isReal()) {
      library.call(to, type, type, Opcode.RNEG.mnemonic(), operand, operand);
    } else {
      var other =
          operator == UnaryOperator.NEGATE ? BinaryOperator.MULTIPLY : BinaryOperator.BIT_XOR;
      apply(to, new Apply(other, List.of(operand, new Constant(type, -1)), type));
    }
  }

  private void compare(int to, Comparison written) {
    Type type = written.left().type();
    Comparison test = written.withConstantLast();
    if (Comparison.isSigned(test.operator(), type) && test.strictLimit().isPresent()) {
      Opcode opcode = test.pick(Opcode.EQUALI, Opcode.UNEQUALI, Opcode.LESSI, Opcode.GREATERI);
      out.emit(opcode, to, terms.register(test.left()), test.strictLimit().getAsInt());
      return;
    }
    test = test.ascending();
    boolean isReal = Words.representation(type).isReal();
    Opcode opcode =
        isReal
            ? test.pickAscending(Opcode.REQUAL, Opcode.REQUAL, Opcode.RLESS, Opcode.RATMOST)
            : Widths.isUnsigned(type)
                ? test.pickAscending(Opcode.EQUAL, Opcode.UNEQUAL, Opcode.ULESS, Opcode.UATMOST)
                : test.pickAscending(Opcode.EQUAL, Opcode.UNEQUAL, Opcode.LESS, Opcode.ATMOST);
    binary(to, Type.BOOL, opcode, test.left(), test.right());
    if (isReal && test.operator() == BinaryOperator.NOT_EQUAL) {
      out.emit(Opcode.EQUALI, to, to, 0);
    }
  }

  private void onReals(int to, BinaryOperator operator, Scalar left, Scalar right) {
    Type type = left.type();
    switch (operator) {
      case ADD -> binary(to, type, Opcode.RADD, left, right);
      case SUBTRACT -> binary(to, type, Opcode.RSUB, left, right);
      case MULTIPLY -> binary(to, type, Opcode.RMUL, left, right);
      case DIVIDE -> binary(to, type, Opcode.RDIV, left, right);
      default -> library.call(to, type, type, "fmod", left, right);
    }
  }

  private void onIntegers(int to, Apply apply, Scalar left, Scalar right) {
    Type type = apply.type();
    boolean unsigned = Widths.isUnsigned(type);
    Opcode opcode =
        switch ((BinaryOperator) apply.meaning()) {
          case ADD -> Opcode.ADD;
          case SUBTRACT -> Opcode.SUB;
          case MULTIPLY -> Opcode.MUL;
          case DIVIDE -> unsigned ? Opcode.UDIV : Opcode.IDIV;
          case REMAINDER -> unsigned ? Opcode.UMOD : Opcode.IMOD;
          case BIT_AND -> Opcode.AND;
          case BIT_OR -> Opcode.OR;
          case BIT_XOR -> Opcode.XOR;
          case SHIFT_LEFT -> Opcode.SHL;
          default -> unsigned ? Opcode.USHR : Opcode.SHR;
        };
    int bits = Words.representation(type).bits();
    if (SHIFTING.contains(opcode) && bits < Integer.SIZE) {
      Scalar count =
          right instanceof Constant known
              ? new Constant(type, known.bits() & bits - 1)
              : new Apply(
                  BinaryOperator.BIT_AND, List.of(right, new Constant(type, bits - 1)), type);
      binary(to, type, opcode, left, count);
    } else if (opcode == Opcode.SUB && right instanceof Constant known) {
      binary(to, type, Opcode.ADD, left, new Constant(type, -known.bits()));
    } else if (COMMUTING.contains(opcode) && left instanceof Constant) {
      binary(to, type, opcode, right, left);
    } else {
      binary(to, type, opcode, left, right);
    }
    if (OVERFLOWING.contains(opcode) && !(apply.operator() instanceof Special)) {
      narrow(to, to, type);
    }
  }

  private void binary(int to, Type result, Opcode opcode, Scalar left, Scalar right) {
    OptionalInt small = Constants.small(right, 0);
    boolean divides = opcode == Opcode.IDIV || opcode == Opcode.IMOD;
    if (Words.ofScalar(left.type()) > 1) {
      library.call(to, result, left.type(), opcode.mnemonic(), left, right);
    } else if (WITH_IMMEDIATE.containsKey(opcode)
        && small.isPresent()
        && (small.getAsInt() > 0 || !divides)) {
      out.emit(WITH_IMMEDIATE.get(opcode), to, terms.register(left), small.getAsInt());
    } else {
      out.emit(opcode, to, terms.register(left), terms.register(right));
    }
  }

  /** Wraps an integer into its type. */
  private void narrow(int to, int from, Type type) {
    int bits = Words.representation(type).bits();
    if (bits < Integer.SIZE) {
      out.emit(Widths.isUnsigned(type) ? Opcode.ZEXT : Opcode.SEXT, to, from, bits);
    } else {
      out.move(to, from, 1);
    }
  }

  private void convert(int to, Scalar operand, Type type) {
    Representation from = Words.representation(operand.type());
    Representation wanted = Words.representation(type);
    Representation own = Type.INT.representation();
    if (from.equals(wanted)) {
      terms.into(to, operand);
    } else if (from.isInteger() && wanted.isInteger()) {
      if (wanted.bits() > Integer.SIZE) {
        library.widen(to, operand);
      } else if (wanted.holds(from)) {
        terms.into(to, operand);
      } else {
        narrow(to, terms.register(operand), type);
      }
    } else if (from.isInteger() && own.holds(from) && Constants.isFloat(type)) {
      out.emit(Opcode.TOREAL, to, terms.register(operand));
    } else if (Constants.isFloat(operand.type()) && wanted.equals(own)) {
      out.emit(Opcode.TRUNC, to, terms.register(operand));
    } else {
      library.convert(to, operand, type);
    }
  }
}
