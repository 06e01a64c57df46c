package org.frp.lang.parser;

import java.math.BigInteger;
import org.frp.lang.frp.CharacterLiteral;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.RealLiteral;

/** The values of literals. */
public final class Literals {
  private static final int LONGEST_INTEGER = 80;

  private Literals() {}

  /**
   * The value of an integer or a character. One of absurd length comes out as some value beyond 64
   * bits.
   */
  public static BigInteger integer(Literal literal) {
    if (literal instanceof CharacterLiteral) {
      String text = literal.getText();
      return BigInteger.valueOf(text.substring(1, text.length() - 1).translateEscapes().charAt(0));
    }
    String text = digits(literal);
    if (text.length() > LONGEST_INTEGER) {
      return BigInteger.ONE.shiftLeft(Long.SIZE);
    }
    return Durations.scaled(
        isBitPattern(literal)
            ? new BigInteger(text.substring(2), radix(literal))
            : new BigInteger(text),
        literal instanceof IntegerLiteral integer ? integer.getUnit() : null);
  }

  /** Whether it is written in hexadecimal or in binary. */
  public static boolean isBitPattern(Literal literal) {
    return radix(literal) != 10;
  }

  private static int radix(Literal literal) {
    String text = literal.getText();
    return text.regionMatches(true, 0, "0x", 0, 2)
        ? 16
        : text.regionMatches(true, 0, "0b", 0, 2) ? 2 : 10;
  }

  /** The text of a number, without the underscores that group its digits. */
  public static String digits(Literal literal) {
    return literal.getText().replace("_", "");
  }

  /** The value of any literal, as a real. */
  public static double real(Literal literal) {
    return literal instanceof RealLiteral
        ? Double.parseDouble(digits(literal))
        : integer(literal).doubleValue();
  }
}
