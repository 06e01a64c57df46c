package org.frp.lang.board.wiring;

import java.util.Locale;
import java.util.Optional;

/** What may follow the pin in a signal's parentheses. */
public enum Option {
  PULLUP(null, "pullup", "Turn on the pin's pull-up resistor."),
  ACTIVELOW(null, "activelow", "True, or on, is the low level."),
  DEBOUNCE(Quantity.DELAY, "debounce 20 ms", "Take a new level only once it has held this long."),
  SETTLE(
      Quantity.DELAY,
      "settle 5 ms",
      "Use the device no sooner than this after power-on, or a change of mode."),
  MAX(Quantity.COUNT, "max 100", "The port's value at full scale."),
  RAW(null, "raw", "Send the value as one byte, or nothing while it is negative."),
  FREQUENCY(Quantity.FREQUENCY, "1 kHz", "The frequency, %s."),
  BAUD(Quantity.BAUD, "115200", "Bits a second.");

  private final Quantity quantity;
  private final String example;
  private final String description;

  Option(Quantity quantity, String example, String description) {
    this.quantity = quantity;
    this.example = example;
    this.description = description;
  }

  /** Empty for an option that is only a word. */
  Optional<Quantity> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** Its amount says what it is, so it is written without a name. */
  public boolean isBare() {
    return this == FREQUENCY || this == BAUD;
  }

  public String example() {
    return example;
  }

  public String description(Hardware hardware) {
    return description.formatted(hardware.frequencies());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
