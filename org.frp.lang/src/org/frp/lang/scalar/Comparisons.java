package org.frp.lang.scalar;

import java.util.List;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.UnaryOperator;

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

  /** The opposite of a truth value, without a {@code !} where that can be done. */
  public static Scalar negation(Scalar truth) {
    if (truth instanceof Scalar.Apply apply) {
      if (apply.operator() == UnaryOperator.NOT) {
        return apply.operands().get(0);
      } else if (apply.operator() instanceof BinaryOperator operator
          && operator.isComparison()
          && Widths.covers(apply.operands().get(0).type())) {
        return new Scalar.Apply(opposite(operator), apply.operands(), Type.BOOL);
      }
    }
    return new Scalar.Apply(UnaryOperator.NOT, List.of(truth), Type.BOOL);
  }
}
