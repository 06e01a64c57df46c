package org.frp.lang.board.wiring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a board offers to a board block.
 *
 * @param name as a block spells it: {@code GrSakura}
 * @param title as its maker spells it: {@code GR-SAKURA}
 * @param pins in the order of their numbers
 * @param pinSummary their names, for a message
 * @param baudRates the usual rates that its serial port can make
 */
public record Hardware(
    String name,
    String title,
    String chip,
    List<Pin> pins,
    String pinSummary,
    Converter converter,
    int lowestHertz,
    int highestHertz,
    List<Integer> baudRates) {
  /** The analog input, which reads all ones at {@code volts}. */
  public record Converter(int bits, float volts) {
    public int max() {
      return (1 << bits) - 1;
    }
  }

  public Optional<Pin> pin(String word) {
    return pins.stream().filter(pin -> pin.answersTo(word)).findFirst();
  }

  public List<Pin> pinsWith(Pin.Ability ability) {
    return pins.stream().filter(pin -> pin.has(ability)).toList();
  }

  String serialPins() {
    return pins.stream().filter(Pin::isSerial).map(Pin::name).collect(Collectors.joining(" and "));
  }

  String frequencies() {
    return "from " + frequency(lowestHertz) + " to " + frequency(highestHertz);
  }

  private static String frequency(int hertz) {
    return hertz % 1000 == 0 ? hertz / 1000 + " kHz" : hertz + " Hz";
  }
}
