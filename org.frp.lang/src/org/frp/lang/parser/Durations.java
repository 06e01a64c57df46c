package org.frp.lang.parser;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.frp.lang.frp.Amount;

/** The units of time. A duration is a number of milliseconds. */
public final class Durations {
  /** A day. */
  public static final int LONGEST_PERIOD = 86_400_000;

  private static final Map<String, Integer> MILLISECONDS =
      Map.of("ms", 1, "s", 1000, "min", 60_000, "h", 3_600_000);

  private Durations() {}

  public static boolean isUnit(String word) {
    return MILLISECONDS.containsKey(word);
  }

  /** A number of some unit in milliseconds; with no unit, the number itself. */
  static BigInteger scaled(BigInteger number, String unit) {
    return unit == null ? number : number.multiply(BigInteger.valueOf(MILLISECONDS.get(unit)));
  }

  /** A number of some unit in milliseconds; empty if that leaves a fraction. */
  public static Optional<BigInteger> whole(BigDecimal number, String unit) {
    return Optional.of(number.multiply(BigDecimal.valueOf(MILLISECONDS.get(unit))))
        .filter(milliseconds -> milliseconds.stripTrailingZeros().scale() <= 0)
        .map(BigDecimal::toBigInteger);
  }

  /** The milliseconds after {@code every}; empty unless they are from 1 to a day's. */
  public static OptionalInt period(Amount amount) {
    if (amount == null
        || amount.getValue() == null
        || amount.getUnit() == null
        || !isUnit(amount.getUnit())) {
      return OptionalInt.empty();
    }
    String digits = amount.getValue().replace("_", "");
    long period =
        digits.matches("[0-9]{1,9}")
            ? Long.parseLong(digits) * MILLISECONDS.get(amount.getUnit())
            : 0;
    return period >= 1 && period <= LONGEST_PERIOD
        ? OptionalInt.of((int) period)
        : OptionalInt.empty();
  }

  /** In the largest unit that needs no fraction, as a program would write it. */
  public static String spell(long milliseconds) {
    return MILLISECONDS.entrySet().stream()
        .filter(unit -> milliseconds % unit.getValue() == 0 && milliseconds != 0)
        .max(Map.Entry.comparingByValue())
        .map(unit -> milliseconds / unit.getValue() + " " + unit.getKey())
        .orElse("0 ms");
  }
}
