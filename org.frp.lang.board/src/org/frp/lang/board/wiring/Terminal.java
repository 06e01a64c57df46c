package org.frp.lang.board.wiring;

import java.util.Map;
import java.util.Optional;

/**
 * The board's end of a wire: a peripheral, its pin if it takes one, and its options.
 *
 * @param options the amount of each option in milliseconds, hertz or units; 1 for a mere word
 */
public record Terminal(
    Peripheral peripheral,
    Optional<Pin> pin,
    Map<Option, Integer> options,
    Hardware.Converter converter) {
  private static final int DEFAULT_HERTZ = 1000;

  public boolean has(Option option) {
    return options.containsKey(option);
  }

  public int amount(Option option, int otherwise) {
    return options.getOrDefault(option, otherwise);
  }

  public int hertz() {
    return amount(Option.FREQUENCY, DEFAULT_HERTZ);
  }

  /** The value of an integer port at the full scale of the converter or of PWM. */
  public int fullScale() {
    return amount(Option.MAX, peripheral == Peripheral.ANALOG ? converter.max() : 255);
  }

  /**
   * Whether True is the low level. On the switch, which is so already, the option changes nothing.
   */
  public boolean isActiveLow() {
    return has(Option.ACTIVELOW) || pin.filter(Pin::isActiveLow).isPresent();
  }
}
