package org.frp.lang.types;

import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.LiteralPattern;
import org.frp.lang.frp.Operation;
import org.frp.lang.frp.Prefix;
import org.frp.lang.ir.Representation;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Literals;
import org.frp.lang.parser.Syntax;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;

/** Says whether an integer literal fits its type. */
public final class LiteralRanges {
  private LiteralRanges() {}

  /** An error; but only a warning for an {@code Int}, whose range depends on the chip. */
  public static Optional<Problem> check(IntegerLiteral literal, Type.Primitive type) {
    Representation range = type.representation();
    BigInteger digits = Literals.integer(literal);
    BigInteger value = isNegated(literal) ? digits.negate() : digits;
    if (!range.isInteger() || range.holds(value)) {
      return Optional.empty();
    }
    String text = Syntax.text(literal);
    if (!type.name().equals("Int")) {
      return Optional.of(
          Problem.error(
              literal,
              Codes.OUT_OF_RANGE,
              "%s does not fit %s, which is from %s to %s%s"
                  .formatted(
                      isNegated(literal) ? "-" + text : text,
                      type,
                      range.least(),
                      range.most(),
                      literal.eContainer() instanceof Operation
                          ? "; to compute in a wider type, convert the other operand, as with toInt32"
                          : "")));
    }
    boolean isBits = Literals.isBitPattern(literal) || range.kind() == Representation.Kind.UNSIGNED;
    return isBits && value.bitLength() <= range.bits()
        ? Optional.empty()
        : Optional.of(
            Problem.warning(
                literal,
                Codes.OUT_OF_RANGE,
                "%s does not fit an Int of %d bits, and wraps to %d"
                    .formatted(text, range.bits(), range.wrap(digits.longValue()))));
  }

  /** Whether a literal has a minus sign before it. */
  public static boolean isNegated(Expression literal) {
    EObject holder = literal.eContainer();
    return holder instanceof Prefix && Syntax.spelling(holder).equals("-")
        || holder instanceof LiteralPattern pattern && pattern.getSign() != null;
  }
}
