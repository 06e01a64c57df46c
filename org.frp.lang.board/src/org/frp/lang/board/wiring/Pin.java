package org.frp.lang.board.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A row of a board's {@link PinTable}.
 *
 * @param number what the C drivers call it
 * @param facts its cells that are not empty, by their columns
 */
public record Pin(int number, int group, Map<String, String> facts) {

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

  public Optional<String> fact(String column) {
    return Optional.ofNullable(facts.get(column));
  }

  public String name() {
    return facts.get("name");
  }

  /** The macro of {@code frp_board.h}: {@code LED0} is {@code FRP_LED(0)}. */
  public String cName() {
    return "FRP_" + name().replaceAll("[0-9]+", "($0)");
  }

  /** The chip's port and bit, such as {@code PA0}. */
  public String chipName() {
    return facts.get("chip");
  }

  /** The timer that makes its PWM. */
  public Optional<String> timer() {
    return fact("timer");
  }

  /** The timer's output, which some boards lead to two pins. */
  Optional<String> timerOutput() {
    return fact("timer output");
  }

  /** Whether its timer comes within 1/32 of a frequency. The cell lists some, or gives a range. */
  boolean makes(int hertz) {
    return Stream.of(fact("hertz").orElse(String.valueOf(hertz)).split(" "))
        .map(choice -> Stream.of(choice.split("-")).map(Integer::valueOf).toList())
        .anyMatch(
            ends ->
                32L * hertz >= 31L * ends.get(0) && 32L * hertz <= 33L * ends.get(ends.size() - 1));
  }

  /** In words; empty if it makes all that the board does. */
  Optional<String> frequencies() {
    return fact("hertz").map(cell -> cell.replace(" ", ", ").replace("-", " to ") + " Hz");
  }

  /** What else is connected to it on the board. */
  public Optional<String> sharedWith() {
    return fact("shared with");
  }

  public boolean has(Ability ability) {
    return switch (ability) {
      case INPUT -> says("digital", "in");
      case OUTPUT -> says("digital", "out");
      case PULL_UP -> says("digital", "pullup");
      case ANALOG -> fact("channel").isPresent();
      case PWM -> timer().isPresent();
    };
  }

  boolean answersTo(String word) {
    return name().equals(word) || says("alias", word);
  }

  /** An LED or a switch, which is not on a header. */
  public boolean isOnBoard() {
    return says("part", "led") || says("part", "switch");
  }

  /** A switch reads low while it is pressed. */
  boolean isActiveLow() {
    return says("part", "switch");
  }

  public boolean isSerial() {
    return says("part", "receive") || says("part", "send");
  }

  private boolean says(String column, String word) {
    return fact(column).filter(cell -> List.of(cell.split(" ")).contains(word)).isPresent();
  }

  public String description() {
    if (isOnBoard()) {
      return chipName()
          + (isActiveLow() ? ": the switch, True while pressed" : ": an LED, lit by True");
    }
    List<String> uses = new ArrayList<>();
    uses.add(has(Ability.OUTPUT) ? "digital" : "digital input only");
    if (has(Ability.ANALOG)) {
      uses.add("analog input");
    }
    timer()
        .ifPresent(
            unit -> uses.add("PWM by " + unit + frequencies().map(" at "::concat).orElse("")));
    if (isSerial()) {
      uses.add(says("part", "receive") ? "serial input" : "serial output");
    }
    sharedWith().ifPresent(part -> uses.add("shared with " + part));
    return chipName() + ": " + String.join(", ", uses);
  }

  @Override
  public String toString() {
    return name();
  }
}
