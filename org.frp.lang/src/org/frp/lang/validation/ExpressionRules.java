package org.frp.lang.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.LiteralPattern;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Literals;
import org.frp.lang.problem.Codes;
import org.frp.lang.types.LiteralRanges;

/** Literals fit their types. */
final class ExpressionRules extends Rule {
  ExpressionRules(Context context) {
    super(context);
  }

  @Override
  void check() {

    file.all(IntegerLiteral.class).forEach(this::checkRange);
    for (RealLiteral literal : file.all(RealLiteral.class)) {
      if (Double.isInfinite(Literals.real(literal))) {
        reporter.error(literal, Codes.OUT_OF_RANGE, "this number is too large for a Double");
      }
    }
    for (LiteralPattern pattern : file.all(LiteralPattern.class)) {
      if (pattern.getSign() != null && !List.of("-", "-.").contains(pattern.getSign())) {
        reporter.error(pattern, Codes.SYNTAX, "the only sign that a pattern can have is -");
      }
    }
  }

  /** Lowering checks those whose type a use chooses. */
  private void checkRange(IntegerLiteral literal) {
    if (Literals.integer(literal).bitLength() < Byte.SIZE && !LiteralRanges.isNegated(literal)) {
      return;
    }
    EObject typed = literal.eContainer() instanceof LiteralPattern pattern ? pattern : literal;
    if (Literals.integer(literal).bitLength() > Long.SIZE) {
      reporter.error(literal, Codes.OUT_OF_RANGE, "this number is too large for an Int");
    } else if (!analysis.types().isLeftToUses(typed)
        && analysis.types().typeOf(typed) instanceof Type.Primitive type) {
      LiteralRanges.check(literal, type).ifPresent(reporter::report);
    }
  }
}
