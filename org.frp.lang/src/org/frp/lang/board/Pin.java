package org.frp.lang.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A pin of the GR-SAKURA.
 *
 * @param number its number in Renesas' sketch library, which the C drivers take too
 * @param chipName the RX63N's port and bit, such as {@code PA0}
 * @param timer the timer that makes its PWM
 * @param sharedWith what else is connected to it on the board
 */
public record Pin(
    int number,
    String name,
    String chipName,
    Set<Ability> abilities,
    Optional<String> timer,
    Optional<String> sharedWith) {

  /** What a pin can do. */
  public enum Ability {
    INPUT("digital input"),
    OUTPUT("digital output"),
    PULL_UP("pull-up"),
    ANALOG("analog input"),
    PWM("hardware PWM");

    private final String words;

    Ability(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  public boolean has(Ability ability) {
    return abilities.contains(ability);
  }

  /** An LED or the switch, which is not on a header. */
  boolean isOnBoard() {
    return number >= Pins.FIRST_LED;
  }

  /** The switch reads low while it is pressed. */
  boolean isActiveLow() {
    return number == Pins.SWITCH;
  }

  boolean isSerial() {
    return number <= 1;
  }

  String description() {
    if (isOnBoard()) {
      return chipName
          + (isActiveLow() ? ": the switch, True while pressed" : ": an LED, lit by True");
    }
    List<String> facts = new ArrayList<>();
    facts.add(has(Ability.OUTPUT) ? "digital" : "digital input only");
    if (has(Ability.ANALOG)) {
      facts.add("analog input");
    }
    timer.ifPresent(unit -> facts.add("PWM by " + unit));
    if (isSerial()) {
      facts.add(number == 0 ? "serial input" : "serial output");
    }
    sharedWith.ifPresent(part -> facts.add("shared with " + part));
    return chipName + ": " + String.join(", ", facts);
  }

  @Override
  public String toString() {
    return name;
  }
}
