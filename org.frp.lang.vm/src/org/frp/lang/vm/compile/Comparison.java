package org.frp.lang.vm.compile;

import java.util.OptionalInt;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.scalar.Comparisons;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.link.Words;

/** A comparison, which can be turned until the machine has an instruction for it. */
record Comparison(BinaryOperator operator, Scalar left, Scalar right) {
  /** Whether it is a comparison that those of the machine's signed integers decide. */
  static boolean isSigned(BinaryOperator operator, Type type) {
    return operator.isComparison()
        && Constants.isInteger(type)
        && (operator == BinaryOperator.EQUAL
            || operator == BinaryOperator.NOT_EQUAL
            || Type.INT.representation().holds(Words.representation(type)));
  }

  /** Not of reals, where both may be false. */
  Comparison opposite() {
    return new Comparison(Comparisons.opposite(operator), left, right);
  }

  Comparison withConstantLast() {
    return left instanceof Scalar.Constant ? turned() : this;
  }

  /** Without {@code >} and {@code >=}. */
  Comparison ascending() {
    return operator == BinaryOperator.GREATER || operator == BinaryOperator.GREATER_OR_EQUAL
        ? turned()
        : this;
  }

  /** The operand of the instruction that {@link #pick} gives, if the right side can be one. */
  OptionalInt strictLimit() {
    return Constants.small(
        right,
        operator == BinaryOperator.LESS_OR_EQUAL
            ? 1
            : operator == BinaryOperator.GREATER_OR_EQUAL ? -1 : 0);
  }

  Opcode pick(Opcode equal, Opcode unequal, Opcode less, Opcode greater) {
    return switch (operator) {
      case EQUAL -> equal;
      case NOT_EQUAL -> unequal;
      case LESS, LESS_OR_EQUAL -> less;
      default -> greater;
    };
  }

  Opcode pickAscending(Opcode equal, Opcode unequal, Opcode less, Opcode atMost) {
    return operator == BinaryOperator.LESS_OR_EQUAL ? atMost : pick(equal, unequal, less, null);
  }

  private Comparison turned() {
    return new Comparison(Comparisons.mirrored(operator), right, left);
  }
}
