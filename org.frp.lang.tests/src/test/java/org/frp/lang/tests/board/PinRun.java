package org.frp.lang.tests.board;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What happened at a chip's pins. Times are in milliseconds.
 *
 * <p>A script has entries such as {@code 5 level D2 1}, {@code 5 millivolts A0 1200} and {@code 5
 * byte D0 65}, parted by semicolons or line ends. An emulator answers with lines of a time in
 * microseconds, a kind, a number and a word: {@code pin 13 high}, {@code sent 65 115200}, {@code
 * converter 0 on}, and last {@code stack} and {@code asleep}.
 *
 * <p>The Uno also takes the address of a mark in its code, as {@code 0 iteration 200 0}, and then
 * times iterations. {@code 0 feed 0 65} adds a byte to those that reading GPIOR0 gives.
 */
public final class PinRun {
  private record Event(double millis, String kind, int number, String value) {}

  /** A square wave; one that stands still has no hertz. */
  record Wave(double hertz, double duty) {}

  private final Chip chip;
  private final List<Event> events;
  private final Map<Integer, NavigableMap<Double, String>> pins = new TreeMap<>();

  private final NavigableMap<Double, String> bytes = new TreeMap<>();

  PinRun(Chip chip, String output) {
    this.chip = chip;
    events =
        output
            .lines()
            .map(line -> line.split(" "))
            .filter(words -> words.length == 4 && Character.isDigit(words[0].charAt(0)))
            .map(
                words ->
                    new Event(
                        Double.parseDouble(words[0]) / 1000,
                        words[1],
                        Integer.parseInt(words[2]),
                        words[3]))
            .toList();
    of("pin").forEach(event -> changes(event.number()).put(event.millis(), event.value()));
    of("sent")
        .forEach(
            event ->
                bytes.merge(event.millis(), Character.toString(event.number()), String::concat));
  }

  /** A script in order of time, with numbers for the pins' names. */
  static String numbered(String script, Chip chip) {
    return Stream.of(script.split("[;\n]"))
        .filter(entry -> !entry.isBlank())
        .map(entry -> entry.strip().split(" +"))
        .sorted(Comparator.comparingDouble(words -> Double.parseDouble(words[0])))
        .map(
            words ->
                "%s %s %s %s\n".formatted(words[0], words[1], number(words[2], chip), words[3]))
        .collect(Collectors.joining());
  }

  private static int number(String pin, Chip chip) {
    return Character.isDigit(pin.charAt(0)) ? Integer.parseInt(pin) : chip.pin(pin).number();
  }

  private Stream<Event> of(String kind) {
    return events.stream().filter(event -> event.kind().equals(kind));
  }

  private NavigableMap<Double, String> changes(int pin) {
    return pins.computeIfAbsent(pin, number -> new TreeMap<>(Map.of(-1.0, "float")));
  }

  /** Each new state of a pin: {@code low}, {@code high}, {@code float} or {@code pullup}. */
  NavigableMap<Double, String> changes(String pin) {
    return changes(chip.pin(pin).number());
  }

  String state(String pin, double millis) {
    return changes(pin).floorEntry(millis).getValue();
  }

  /** Over the whole periods in a span of time. */
  Wave wave(String pin, double from, double to) {
    NavigableMap<Double, String> span = changes(pin).subMap(from, true, to, true);
    List<Double> rises =
        span.keySet().stream().filter(time -> span.get(time).equals("high")).toList();
    if (rises.size() < 2) {
      return new Wave(0, state(pin, to).equals("high") ? 1 : 0);
    }
    int periods = rises.size() - 1;
    double length = rises.get(periods) - rises.get(0);
    double high =
        rises.stream().limit(periods).mapToDouble(rise -> span.higherKey(rise) - rise).sum();
    return new Wave(periods * 1000 / length, high / length);
  }

  boolean isConverterOn(double millis) {
    return of("converter").filter(event -> event.millis() <= millis).count() % 2 == 1;
  }

  String sent() {
    return sent(0, Double.MAX_VALUE);
  }

  String sent(double from, double to) {
    return String.join("", bytes.subMap(from, to).values());
  }

  int baud() {
    return Integer.parseInt(of("sent").findFirst().orElseThrow().value());
  }

  /** The most that the loop's stack held; on the Uno, only without tasks. */
  int stackBytes() {
    return of("stack").findFirst().orElseThrow().number();
  }

  /** Of the {@code shortest} or the {@code longest} iteration. */
  int cycles(String which) {
    return of(which).findFirst().orElseThrow().number();
  }

  /** The share of the whole run. */
  public double asleep() {
    Event last = of("asleep").findFirst().orElseThrow();
    return last.number() / 1000.0 / last.millis();
  }
}
