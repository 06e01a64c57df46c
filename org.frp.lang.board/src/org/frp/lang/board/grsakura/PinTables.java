package org.frp.lang.board.grsakura;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.board.wiring.Pin;

/** Fills the gaps in the drivers, such as {@code @pin send@}, from the table of pins. */
final class PinTables {
  private static final Pattern GAP = Pattern.compile("@([a-z][\\w -]*)@");

  private final List<Pin> pins;
  private final Map<String, String> fillings = new HashMap<>();

  PinTables(List<Pin> pins) {
    this.pins = pins;
    fillings.put("count", String.valueOf(pins.size()));
    fillings.put("places", places());
    fillings.put("pwm channels", pwmChannels());
    for (Pin pin : pins) {
      fillings.put("number " + pin.name(), String.valueOf(pin.number()));
      Stream.of("part", "channel")
          .flatMap(column -> pin.fact(column).stream())
          .forEach(function -> fillings.put("pin " + function, pin.cName()));
      if (!pin.has(Pin.Ability.OUTPUT) && !pin.has(Pin.Ability.PULL_UP)) {
        fillings.put("input-only place", place(pin));
      }
    }
  }

  String fill(String driver) {
    return GAP.matcher(driver)
        .replaceAll(gap -> Objects.requireNonNull(fillings.get(gap.group(1)), gap.group()));
  }

  /** A line for each group of the table, which names the first pin of each kind in it. */
  private String places() {
    return pins.stream()
        .collect(Collectors.groupingBy(Pin::group, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            group ->
                "    %-72s/* %s */"
                    .formatted(
                        group.stream().map(pin -> place(pin) + ", ").collect(Collectors.joining()),
                        firstNames(group)))
        .collect(Collectors.joining("\n"));
  }

  private static String firstNames(List<Pin> group) {
    Map<String, String> byKind = new LinkedHashMap<>();
    group.forEach(pin -> byKind.putIfAbsent(pin.name().replaceAll("[0-9]", ""), pin.name()));
    return String.join(", ", byKind.values());
  }

  private static String place(Pin pin) {
    return "P(%s, %s)".formatted(pin.chipName().charAt(1), pin.chipName().charAt(2));
  }

  private String pwmChannels() {
    return pins.stream()
        .filter(pin -> pin.has(Pin.Ability.PWM))
        .map(PinTables::pwmChannel)
        .collect(Collectors.joining("\n"));
  }

  private static String pwmChannel(Pin pin) {
    String row =
        "{%s, %s, %s},"
            .formatted(pin.number(), pin.timer().orElseThrow(), pin.fact("compare").orElseThrow());
    return "    %-21s/* %s */".formatted(row, pin.fact("timer output").orElseThrow());
  }
}
