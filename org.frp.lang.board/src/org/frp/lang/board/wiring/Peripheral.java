package org.frp.lang.board.wiring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.frp.lang.board.wiring.Pin.Ability;

/** What a port can be wired to. */
public enum Peripheral {
  DIGITAL,
  ANALOG,
  PWM,
  SERIAL,
  MILLIS,
  OVERRUNS;

  public static Optional<Peripheral> named(String word) {
    return Arrays.stream(values()).filter(each -> each.toString().equals(word)).findFirst();
  }

  public String description(Hardware hardware) {
    return switch (this) {
      case DIGITAL -> "A pin that is high or low, as a Bool.";
      case ANALOG ->
          "The %s-bit converter: 0 to %s as an Int, or volts as a Float."
              .formatted(hardware.converter().bits(), hardware.converter().max());
      case PWM -> "Hardware PWM: 0 to 255 as an Int, or 0 to 1 as a Float.";
      case SERIAL ->
          "The serial port on %s: bytes in, and lines of text or bytes out."
              .formatted(hardware.serialPins());
      case MILLIS -> "Milliseconds since the start, as an Int.";
      case OVERRUNS -> "How many iterations have taken longer than the period, as an Int.";
    };
  }

  public boolean serves(Role role) {
    return switch (this) {
      case DIGITAL -> true;
      case SERIAL -> role != Role.POWER;
      case PWM -> role == Role.OUTPUT;
      case ANALOG, MILLIS, OVERRUNS -> role == Role.INPUT;
    };
  }

  /** What its pin must be able to do; empty if it takes no pin. */
  public Optional<Ability> needs(Role role) {
    return switch (this) {
      case DIGITAL -> Optional.of(role == Role.INPUT ? Ability.INPUT : Ability.OUTPUT);
      case ANALOG -> Optional.of(Ability.ANALOG);
      case PWM -> Optional.of(Ability.PWM);
      case SERIAL, MILLIS, OVERRUNS -> Optional.empty();
    };
  }

  public List<Option> options(Role role) {
    return switch (this) {
      case DIGITAL ->
          switch (role) {
            case INPUT -> List.of(Option.PULLUP, Option.ACTIVELOW, Option.DEBOUNCE);
            case OUTPUT -> List.of(Option.ACTIVELOW);
            case POWER -> List.of(Option.ACTIVELOW, Option.SETTLE);
            case MODE -> List.of(Option.SETTLE);
          };
      case ANALOG -> List.of(Option.MAX);
      case PWM -> List.of(Option.FREQUENCY, Option.MAX, Option.ACTIVELOW);
      case SERIAL -> role == Role.INPUT ? List.of(Option.BAUD) : List.of(Option.BAUD, Option.RAW);
      case MILLIS, OVERRUNS -> List.of();
    };
  }

  /** As a program spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
