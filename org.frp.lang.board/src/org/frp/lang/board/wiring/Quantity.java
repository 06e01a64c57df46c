package org.frp.lang.board.wiring;

import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.frp.lang.frp.Amount;
import org.frp.lang.parser.Durations;
import org.frp.lang.problem.Reporter;

/** The kinds of amount in a board block, each with its units and its range. */
enum Quantity {
  PERIOD(Map.of()),
  DELAY(Map.of("ms", 1, "s", 1000)),
  FREQUENCY(Map.of("Hz", 1, "kHz", 1000)),
  COUNT(Map.of("", 1)),
  BAUD(Map.of("", 1, "baud", 1));

  private final Map<String, Integer> units;

  Quantity(Map<String, Integer> units) {
    this.units = units;
  }

  /** The amount in the smallest unit, or empty after a report. */
  OptionalInt read(Amount amount, Hardware hardware, Reporter reporter) {
    if (amount.getValue() == null) {
      return OptionalInt.empty();
    }
    if (this == PERIOD && Durations.period(amount).isPresent()) {
      return Durations.period(amount);
    }
    String unit = amount.getUnit() == null ? "" : amount.getUnit();
    String digits = amount.getValue().replace("_", "");
    if (units.containsKey(unit) && digits.matches("[0-9]{1,18}")) {
      var value = new BigInteger(digits).multiply(BigInteger.valueOf(units.get(unit)));
      if (value.bitLength() < Integer.SIZE && allows(value.intValue(), hardware)) {
        return OptionalInt.of(value.intValue());
      }
    }
    String written = (amount.getValue() + " " + unit).strip();
    reporter.error(
        amount, "board-amount", "expected " + expected(hardware) + ", but found " + written);
    return OptionalInt.empty();
  }

  private boolean allows(int value, Hardware hardware) {
    return switch (this) {
      case PERIOD -> false;
      case DELAY -> value >= 1 && value <= 60_000;
      case FREQUENCY -> value >= hardware.lowestHertz() && value <= hardware.highestHertz();
      case COUNT -> value >= 1 && value <= 65_535;
      case BAUD -> hardware.baudRates().contains(value);
    };
  }

  private String expected(Hardware hardware) {
    return switch (this) {
      case PERIOD -> "a period from 1 ms to 86400 s";
      case DELAY -> "a time from 1 ms to 60 s";
      case FREQUENCY -> "a frequency " + hardware.frequencies();
      case COUNT -> "a number from 1 to 65535, without a unit";
      case BAUD ->
          hardware.baudRates().stream()
              .map(String::valueOf)
              .collect(Collectors.joining(", ", "a baud rate (", ")"));
    };
  }
}
