package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A device of a {@link RandomDeviceProgram}.
 *
 * @param usable for each mode; a plain device has two
 * @param beneath for a virtual device, the mode that it asks of each that it stands on
 */
record RandomDevice(
    String name,
    boolean isInput,
    Kind kind,
    List<Boolean> usable,
    Map<RandomDevice, Integer> beneath) {
  /** What its modes are like. */
  enum Kind {
    PLAIN,
    ORDERED,
    UNORDERED
  }

  private static final List<Boolean> OFF_AND_ON = List.of(false, true);

  static RandomDevice real(Dice dice, String name, boolean isInput) {
    Kind kind = dice.pick(List.of(Kind.PLAIN, Kind.ORDERED, Kind.ORDERED, Kind.UNORDERED));
    int count = dice.between(2, 4);
    int lowest = dice.below(count);
    List<Boolean> usable = IntStream.range(0, count).mapToObj(mode -> mode >= lowest).toList();
    return new RandomDevice(
        name,
        isInput,
        kind,
        kind == Kind.PLAIN ? OFF_AND_ON : kind == Kind.ORDERED ? usable : dice.shuffled(usable),
        Map.of());
  }

  static RandomDevice virtual(String name, boolean isInput, Map<RandomDevice, Integer> beneath) {
    return new RandomDevice(name, isInput, Kind.PLAIN, OFF_AND_ON, beneath);
  }

  /** Even where nothing asks for it. */
  boolean isAlwaysWritten() {
    return !isInput && kind == Kind.ORDERED && usable.get(0);
  }

  List<Integer> modes(boolean onlyUsable) {
    return IntStream.range(0, usable.size())
        .filter(mode -> usable.get(mode) || !onlyUsable)
        .boxed()
        .toList();
  }

  /** The mode that a part asks for by only having it on. */
  int impliedMode() {
    return kind == Kind.UNORDERED ? 0 : usable.indexOf(true);
  }

  /** As an annotation names it. */
  String entry(int mode) {
    return kind == Kind.PLAIN ? name : name + "(M" + mode + ")";
  }

  String port(boolean withModes) {
    return name + " : Int" + (withModes ? " modes Of_" + name : "");
  }

  /** Of a virtual device. It has memory, so that it shows when it starts afresh. */
  String definition() {
    List<String> entries = new ArrayList<>();
    List<String> values = new ArrayList<>();
    beneath.forEach(
        (device, mode) -> {
          entries.add(device.entry(mode));
          values.add(isInput ? device.name + " % 10" : "total + " + values.size());
        });
    return "virtual %s %s : Int with %s = %s\n"
        .formatted(
            isInput ? "in" : "out",
            name,
            String.join(", ", entries),
            isInput
                ? "Total(" + String.join(" + ", values) + ")"
                : "{ total = Total(" + name + "); (" + String.join(", ", values) + ") }");
  }

  String modeSet() {
    return modes(false).stream()
        .map(mode -> (usable.get(mode) ? "usable M" : "M") + mode)
        .collect(
            Collectors.joining(
                kind == Kind.ORDERED ? " < " : " | ", "modes Of_" + name + " = ", "\n"));
  }

  /** This one, and each beneath it once for every way that leads there. */
  Stream<RandomDevice> withAllBeneath() {
    return Stream.concat(
        Stream.of(this), beneath.keySet().stream().flatMap(RandomDevice::withAllBeneath));
  }
}
