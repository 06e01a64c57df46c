package org.frp.lang.lower;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.problem.Codes;

/**
 * What the built-in blocks cannot say in the language: the zero of any type, the period, and
 * whether a value is a constant. Each is a {@code primfunc}; the last two are the whole value of a
 * node.
 */
final class Intrinsics {
  static final String ZERO = "frp_builtin_zero()";

  private final Definitions definitions;
  private final OptionalInt period;
  private final boolean constantsLast;
  private final Map<Variable, Expr> values = new HashMap<>();
  private final Map<Variable, Boolean> constant = new HashMap<>();

  Intrinsics(Definitions definitions, OptionalInt period, boolean constantsLast) {
    this.constantsLast = constantsLast;
    this.definitions = definitions;
    this.period = period;
  }

  static Expr zero(Type type, EObject place) {
    Expr zero = Values.zero(type);
    requireKnown(zero, place);
    return zero;
  }

  private static void requireKnown(Expr zero, EObject place) {
    if (zero.type() instanceof Type.Primitive primitive
        && primitive.representation().kind() == Representation.Kind.OPAQUE) {
      throw new LoweringError(
          place,
          Codes.TYPE_MISMATCH,
          "this block starts from zero, and only C knows what a "
              + primitive
              + " is; give it Just(…), which starts from Nothing");
    }
    (zero instanceof Expr.ArrayOf ? zero.parts().subList(0, 1) : zero.parts())
        .forEach(part -> requireKnown(part, place));
  }

  /** Notes the value of a node or of an instance's input. */
  void note(Variable variable, Expr value) {
    values.put(variable, value);
  }

  /** The value of a node, with no intrinsic left in it. */
  Expr resolve(Expr value) {
    if (!(value instanceof Expr.ForeignCall call)) {
      return value;
    }
    return switch (call.function().cBody()) {
      case "frp_builtin_period()" ->
          period.isEmpty()
              ? value
              : new Expr.IntLiteral(period.getAsInt(), (Type.Primitive) call.type());
      case "frp_builtin_constant(x)" ->
          new Expr.BoolLiteral(constantsLast && isConstant(call.arguments().get(0)));
      default -> value;
    };
  }

  /** It may miss a constant, which costs a wider counter and changes no result. */
  private boolean isConstant(Expr value) {
    if (value instanceof Expr.Read read) {
      Variable variable = read.variable();
      if (!constant.containsKey(variable)) {
        boolean known =
            values.containsKey(variable)
                ? isConstant(values.get(variable))
                : definitions.isConstant(variable);
        constant.put(variable, known);
      }
      return constant.get(variable);
    }
    return value instanceof Expr.IntLiteral
        || (value instanceof Expr.Binary
                || value instanceof Expr.Unary
                || value instanceof Expr.Convert)
            && value.parts().stream().allMatch(this::isConstant);
  }
}
