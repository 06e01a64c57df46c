package org.frp.lang.tests.limits;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A program that is large in one way.
 *
 * @param error a part of the first error's message; empty if the program is within the limits
 * @param sources the module {@code M0} first
 */
public record Extreme(String name, String error, Supplier<List<String>> sources) {
  static final String TOP = "module M0 in x : Int out y\n";

  public static List<Extreme> all() {
    return Stream.of(Deep.all(), Doubling.all(), Wide.all(), Loops.all())
        .flatMap(List::stream)
        .toList();
  }

  /** A single module, of which {@code body} is all but the heading. */
  static Extreme of(String name, String error, Supplier<String> body) {
    return new Extreme(name, error, () -> List.of(TOP + body.get()));
  }

  /** Parts 1 to {@code count}, joined. */
  static String join(String separator, int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  /**
   * Lines 1 to {@code count}. In the form, {@code #} is the line's number and {@code $} one less.
   */
  static String lines(int count, String form) {
    return join("\n", count, i -> numbered(form, i)) + "\n";
  }

  static String numbered(String form, int number) {
    return form.replace("#", "" + number).replace("$", "" + (number - 1));
  }

  static String nested(int depth, String opener, String core, String closer) {
    return join("", depth, i -> numbered(opener, i)) + core + closer.repeat(depth) + "\n";
  }

  @Override
  public String toString() {
    return name;
  }
}
