package org.frp.lang.board;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.board.Pin.Ability;

/** The pin table of the GR-SAKURA. The C drivers hold the same table, and a test compares them. */
public final class Pins {
  static final int FIRST_LED = 61;
  static final int SWITCH = 65;

  private static final int FIRST_ANALOG = 14;
  private static final int LAST_ANALOG = 21;
  private static final int INPUT_ONLY = 54;

  /** In the order of their numbers, ten to a line. */
  private static final String[] CHIP_NAMES =
      """
      P21 P20 P22 P23 P24 P25 P32 P33 PC2 PC3
      PC4 PC6 PC7 PC5 P40 P41 P42 P43 P44 P45
      P46 P47 PC0 PC1 P50 P51 P52 P53 P54 P55
      P12 P13 P14 P15 P16 P17 PD0 PD1 PD2 PD3
      PD4 PD5 PD6 PD7 PE0 PE1 PE2 PE3 PE4 PE5
      PE6 PE7 P07 P05 P35 PJ3 P27 P34 P26 P31
      P30 PA0 PA1 PA2 PA6 PA7
      """
          .split("\\s+");

  private static final Map<Integer, String> TIMERS =
      Map.of(
          0, "TPU3", 1, "MTU1", 2, "TPU3", 3, "TPU3", 4, "MTU4", 5, "TPU4", 6, "TPU0", 7, "TPU0",
          11, "MTU3");

  private static final Map<Integer, String> SHARED =
      Map.of(
          22, "the SD card's chip select",
          32, "the USB port",
          33, "the SD card's detect switch",
          34, "the USB port");

  private static final List<Pin> ALL =
      IntStream.range(0, CHIP_NAMES.length).mapToObj(Pins::numbered).toList();

  private Pins() {}

  /** In the order of their numbers. */
  public static List<Pin> all() {
    return ALL;
  }

  /** {@code A0} to {@code A7} also answer to {@code D14} to {@code D21}. */
  static Optional<Pin> named(String name) {
    return ALL.stream()
        .filter(
            pin -> pin.name().equals(name) || !pin.isOnBoard() && name.equals("D" + pin.number()))
        .findFirst();
  }

  static List<Pin> with(Ability ability) {
    return ALL.stream().filter(pin -> pin.has(ability)).toList();
  }

  private static Pin numbered(int number) {
    return new Pin(
        number,
        nameOf(number),
        CHIP_NAMES[number],
        Set.copyOf(abilitiesOf(number)),
        Optional.ofNullable(TIMERS.get(number)),
        Optional.ofNullable(SHARED.get(number)));
  }

  private static String nameOf(int number) {
    if (number >= FIRST_LED) {
      return number == SWITCH ? "SW" : "LED" + (number - FIRST_LED);
    }
    return number >= FIRST_ANALOG && number <= LAST_ANALOG
        ? "A" + (number - FIRST_ANALOG)
        : "D" + number;
  }

  private static Set<Ability> abilitiesOf(int number) {
    if (number == INPUT_ONLY) {
      return Set.of(Ability.INPUT);
    }
    if (number >= FIRST_LED) {
      return number == SWITCH ? Set.of(Ability.INPUT, Ability.PULL_UP) : Set.of(Ability.OUTPUT);
    }
    Set<Ability> abilities = EnumSet.of(Ability.INPUT, Ability.OUTPUT, Ability.PULL_UP);
    if (CHIP_NAMES[number].matches("P4[0-7]|PD[0-5]")) {
      abilities.add(Ability.ANALOG);
    }
    if (TIMERS.containsKey(number)) {
      abilities.add(Ability.PWM);
    }
    return abilities;
  }
}
