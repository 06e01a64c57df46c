package org.frp.lang.scalar;

import org.frp.lang.ir.BinaryOperator;

/** How the comparisons of integers relate to each other. */
public final class Comparisons {
  private Comparisons() {}

  /** Holds exactly when the given one does not. */
  public static BinaryOperator opposite(BinaryOperator comparison) {
    return switch (comparison) {
      case LESS -> BinaryOperator.GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> BinaryOperator.GREATER;
      case GREATER -> BinaryOperator.LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> BinaryOperator.LESS;
      case EQUAL -> BinaryOperator.NOT_EQUAL;
      default -> BinaryOperator.EQUAL;
    };
  }

  /** Says the same with the operands swapped. */
  public static BinaryOperator mirrored(BinaryOperator comparison) {
    return switch (comparison) {
      case LESS -> BinaryOperator.GREATER;
      case LESS_OR_EQUAL -> BinaryOperator.GREATER_OR_EQUAL;
      case GREATER -> BinaryOperator.LESS;
      case GREATER_OR_EQUAL -> BinaryOperator.LESS_OR_EQUAL;
      default -> comparison;
    };
  }
}
