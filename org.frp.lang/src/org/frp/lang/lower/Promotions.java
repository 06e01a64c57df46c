package org.frp.lang.lower;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;

/**
 * Finds arithmetic on small integers that is right in C only because C promotes them, such as
 * {@code (a + b) / 2}. The idioms that count on wrapping, such as {@code now - then > 100} and
 * {@code (i + 1) % 8}, are left alone.
 */
final class Promotions {
  private static final Set<BinaryOperator> GROWING =
      Set.of(BinaryOperator.ADD, BinaryOperator.SUBTRACT, BinaryOperator.MULTIPLY);

  private Promotions() {}

  /**
   * Whether a use of an operator or a function counts on an argument that has not wrapped.
   *
   * @param constant the value of a constant, and else null
   */
  static boolean wouldMatter(
      EObject use, Expr argument, List<Expr> arguments, Function<Expr, BigInteger> constant) {
    if (!(argument instanceof Expr.Binary inner)
        || !(inner.type() instanceof Type.Primitive type)
        || !type.name().matches("U?Int(8|16)")
        || !LoadedFile.of(Syntax.target(use)).isBuiltIn()
        || !GROWING.contains(inner.operator())) {
      return false;
    }
    Representation range = type.representation();
    boolean isSigned = range.kind() == Representation.Kind.SIGNED;
    boolean falls = inner.operator() == BinaryOperator.SUBTRACT;
    List<BigInteger> bounds = arguments.stream().map(constant).toList();
    boolean meetsBound =
        (isSigned || falls) && bounds.contains(range.least())
            || (isSigned || !falls) && bounds.contains(range.most());
    return switch (Syntax.spelling(use)) {
      case "/", ">>" -> argument == arguments.get(0);
      case "abs" -> !isSigned && falls;
      case "min", "max", "clamp" -> meetsBound;
      case "<", "<=", ">", ">=" ->
          meetsBound || !falls && inner.parts().stream().map(constant).allMatch(Objects::isNull);
      default -> false;
    };
  }
}
