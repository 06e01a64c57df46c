package org.frp.lang.board;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.frp.lang.frp.Amount;
import org.frp.lang.validation.Reporter;

/** The kinds of amount in a board block, each with its units and its range. */
enum Quantity {
  PERIOD(Map.of("ms", 1, "s", 1000), 1, 86_400_000, "a period from 1 ms to 86400 s"),
  DELAY(Map.of("ms", 1, "s", 1000), 1, 60_000, "a time from 1 ms to 60 s"),
  FREQUENCY(Map.of("Hz", 1, "kHz", 1000), 12, 100_000, "a frequency from 12 Hz to 100 kHz"),
  COUNT(Map.of("", 1), 1, 65_535, "a number from 1 to 65535, without a unit"),
  BAUD(Map.of("", 1, "baud", 1), 300, 1_000_000, "a baud rate");

  /** The usual rates that the serial port's divider makes to within 1 %. */
  static final List<Integer> BAUD_RATES =
      List.of(
          300, 600, 1200, 2400, 4800, 9600, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600, 115_200,
          230_400, 250_000, 500_000, 1_000_000);

  private final Map<String, Integer> units;
  private final int least;
  private final int most;
  private final String expectation;

  Quantity(Map<String, Integer> units, int least, int most, String expectation) {
    this.units = units;
    this.least = least;
    this.most = most;
    this.expectation = expectation;
  }

  /** The amount in the smallest unit, or empty after a report. */
  OptionalInt read(Amount amount, Reporter reporter) {
    if (amount.getValue() == null) {
      return OptionalInt.empty();
    }
    String unit = amount.getUnit() == null ? "" : amount.getUnit();
    if (units.containsKey(unit) && amount.getValue().matches("[0-9]{1,18}")) {
      var value = new BigInteger(amount.getValue()).multiply(BigInteger.valueOf(units.get(unit)));
      if (value.bitLength() < Integer.SIZE && allows(value.intValue())) {
        return OptionalInt.of(value.intValue());
      }
    }
    String written = (amount.getValue() + " " + unit).strip();
    reporter.error(amount, "board-amount", "expected " + expected() + ", but found " + written);
    return OptionalInt.empty();
  }

  private boolean allows(int value) {
    return value >= least && value <= most && (this != BAUD || BAUD_RATES.contains(value));
  }

  private String expected() {
    return this == BAUD
        ? BAUD_RATES.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", ", expectation + " (", ")"))
        : expectation;
  }
}
