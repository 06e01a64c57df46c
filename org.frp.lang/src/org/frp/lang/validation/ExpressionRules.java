package org.frp.lang.validation;

import java.math.BigInteger;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.LiteralPattern;
import org.frp.lang.frp.Prefix;
import org.frp.lang.frp.RealLiteral;
import org.frp.lang.ir.Representation;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;

/** Literals fit their types. */
final class ExpressionRules extends Rule {
  ExpressionRules(Context context) {
    super(context);
  }

  @Override
  void check() {

    Representation integer =
        Representation.of(
            Syntax.cBody(analysis.types().core().named("Int").getForeignBodies()).orElse(""));
    file.all(IntegerLiteral.class).forEach(literal -> checkRange(literal, integer));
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

  private void checkRange(IntegerLiteral literal, Representation integer) {
    BigInteger value = Literals.integer(literal);
    EObject holder = literal.eContainer();
    boolean negated =
        holder instanceof Prefix
            || holder instanceof LiteralPattern pattern && pattern.getSign() != null;
    boolean hasSignBit =
        integer.kind() == Representation.Kind.SIGNED && !Literals.isBitPattern(literal);
    if (value.bitLength() > Long.SIZE) {
      reporter.error(literal, Codes.OUT_OF_RANGE, "this number is too large for an Int");
    } else if (integer.isInteger()
        && (negated ? value.negate() : value).bitLength() > integer.bits() - (hasSignBit ? 1 : 0)) {
      reporter.warning(
          literal,
          Codes.OUT_OF_RANGE,
          literal.getText()
              + " does not fit an Int of "
              + integer.bits()
              + " bits, and wraps to "
              + integer.wrap(value.longValue()));
    }
  }
}
