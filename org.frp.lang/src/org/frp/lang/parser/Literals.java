package org.frp.lang.parser;

import java.math.BigInteger;
import org.frp.lang.frp.CharacterLiteral;
import org.frp.lang.frp.IntegerLiteral;
import org.frp.lang.frp.Literal;
import org.frp.lang.frp.RealLiteral;

/** The values of literals. */
public final class Literals {
  private static final int LONGEST_INTEGER = 64;

  private Literals() {}

  /**
   * The value of an integer or a character. One of absurd length comes out as some value beyond 64
   * bits.
   */
  public static BigInteger integer(Literal literal) {
    String text = literal.getText();
    if (literal instanceof CharacterLiteral) {
      return BigInteger.valueOf(text.substring(1, text.length() - 1).translateEscapes().charAt(0));
    }
    if (text.length() > LONGEST_INTEGER) {
      return BigInteger.ONE.shiftLeft(Long.SIZE);
    }
    return Durations.scaled(
        isHexadecimal(literal) ? new BigInteger(text.substring(2), 16) : new BigInteger(text),
        literal instanceof IntegerLiteral integer ? integer.getUnit() : null);
  }

  public static boolean isHexadecimal(Literal literal) {
    return literal.getText().regionMatches(true, 0, "0x", 0, 2);
  }

  /** The value of any literal, as a real. */
  public static double real(Literal literal) {
    return literal instanceof RealLiteral
        ? Double.parseDouble(literal.getText())
        : integer(literal).doubleValue();
  }
}
