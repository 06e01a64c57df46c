package org.frp.lang.sim;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Representation;
import org.frp.lang.sim.ForeignBody.Unsupported;

/** C's numbers and characters, with the types that C gives them. */
final class CLiterals {
  private static final Pattern INTEGER =
      Pattern.compile("(?:0x(\\p{XDigit}+)|0b([01]+)|(0[0-7]*)|([1-9]\\d*))(u?l{0,2}u?)");
  private static final int[] RADIX_OF_GROUP = {0, 16, 2, 8, 10};
  private static final Pattern REAL =
      Pattern.compile(
          "((\\d+\\.\\d*|\\.\\d+)(e[+-]?\\d+)?|\\d+e[+-]?\\d+"
              + "|0x\\p{XDigit}+\\.?\\p{XDigit}*p[+-]?\\d+)f?");
  private static final String ESCAPES = "abfnrtv\\'\"?";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\'\"?";

  private CLiterals() {}

  static CTerm parse(String token, NumberSizes chip) {
    if (token.startsWith("'")) {
      return CTerm.integer((byte) character(token.substring(1, token.length() - 1)), "int", chip);
    }
    String text = token.toLowerCase(Locale.ROOT);
    if (REAL.matcher(text).matches()) {
      return text.endsWith("f")
          ? CTerm.real(Float.parseFloat(text), "float", chip)
          : CTerm.real(Double.parseDouble(text), "double", chip);
    }
    Matcher integer = INTEGER.matcher(text);
    for (int group = 1; integer.matches() && group < RADIX_OF_GROUP.length; group++) {
      if (integer.group(group) != null) {
        return integer(integer.group(group), RADIX_OF_GROUP[group], integer.group(5), chip);
      }
    }
    throw new Unsupported("it uses the number " + token);
  }

  /** Has the first type that the suffix allows and the value fits. */
  private static CTerm integer(String digits, int radix, String suffix, NumberSizes chip) {
    BigInteger value = new BigInteger(digits, radix);
    for (String name :
        List.of("int", "unsigned", "long", "unsigned long", "long long", "unsigned long long")) {
      Representation type = chip.representation(name);
      boolean unsigned = Arithmetic.isUnsigned(type);
      boolean signAllowed = suffix.contains("u") ? unsigned : !unsigned || radix != 10;
      boolean widthAllowed =
          name.contains(suffix.contains("ll") ? "long long" : suffix.contains("l") ? "long" : "");
      if (signAllowed && widthAllowed && value.bitLength() <= type.bits() - (unsigned ? 0 : 1)) {
        return CTerm.integer(value.longValue(), name, chip);
      }
    }
    throw new Unsupported("the number " + value + " is too large");
  }

  private static int character(String text) {
    if (text.matches("\\p{ASCII}")) {
      return text.charAt(0);
    }
    if (text.matches("\\\\[0-7]{1,3}")) {
      return Integer.parseInt(text.substring(1), 8);
    }
    if (text.matches("\\\\x\\p{XDigit}{1,2}")) {
      return Integer.parseInt(text.substring(2), 16);
    }
    if (text.matches("\\\\.") && ESCAPES.contains(text.substring(1))) {
      return ESCAPED.charAt(ESCAPES.indexOf(text.charAt(1)));
    }
    throw new Unsupported("it uses the character '" + text + "'");
  }
}
