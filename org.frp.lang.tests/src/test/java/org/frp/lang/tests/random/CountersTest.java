package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Random programs of bounded numbers, whose ranges the optimiser can find and may get wrong by one.
 * Each runs in the simulator and as sanitized C.
 */
class CountersTest {
  private static final int PROGRAMS = Integer.getInteger("counters", 6);
  private static final int NODES = 40;
  private static final int[] LIMITS = {1, 2, 3, 5, 8, 10, 127, 128, 255, 256, 32767, 32768, 65536};
  private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "%", "&", "^", "<<", ">>");

  /** S is the node's last value, L its limit, D a step, V any value, ? a comparison. */
  private static final List<String> SHAPES =
      List.of(
          "(S + D) % L",
          "(if p then S + D else S) % L",
          "(S - D + L) % L",
          "if S ? L then D else S + D",
          "if S + D ? L then 0 else S + D",
          "if S ? 0 then L else S - D",
          "if p && S ? L then S + D else if q || S ? -L then S else S - D",
          "if !(V ? V) then V else D",
          "min(max(S + V, -L), L)",
          "x % L",
          "x & L",
          "-V",
          "(V + V) / L",
          "V ~ V",
          "(V ~ D) ~ L",
          "S of 0 -> 2, 2 -> L, 3 -> 1, _ -> V",
          "mix(V % L, D)");

  private static final Pattern HOLE = Pattern.compile("[SLDV?~]");

  @Test
  void simulatorAndSanitizedCAgree() {
    List<Specimen> batch =
        IntStream.range(0, PROGRAMS)
            .mapToObj(i -> new Specimen(Map.of("Counters", program(new Random(i))), "Counters", i))
            .toList();
    assertEquals(PROGRAMS, DifferentialTest.agreeing(Mode.HOST, Build.O1, batch));
  }

  private static String program(Random random) {
    int limits = random.nextBoolean() ? LIMITS.length : LIMITS.length - 2;
    return "module Counters in p : Bool, q : Bool, x : Int out "
        + IntStream.range(0, NODES).mapToObj(i -> "n" + i).collect(Collectors.joining(", "))
        + "\nfunc mix(a : Int, b : Int) = a / b"
        + " + (a + b) % 7".repeat(20)
        + "\n"
        + IntStream.range(0, NODES)
            .mapToObj(i -> node(i, LIMITS[random.nextInt(limits)], random))
            .collect(Collectors.joining("\n"));
  }

  private static String node(int index, int limit, Random random) {
    String body =
        HOLE.matcher(pick(SHAPES, random))
            .replaceAll(
                hole ->
                    switch (hole.group()) {
                      case "S" -> "n" + index + "@last";
                      case "L" -> Integer.toString(limit);
                      case "D" ->
                          Integer.toString(random.nextBoolean() ? 1 : 1 + random.nextInt(limit));
                      case "V" ->
                          index > 0 && random.nextInt(4) > 0
                              ? "n" + random.nextInt(index)
                              : "n" + random.nextInt(NODES) + "@last";
                      case "?" -> pick(COMPARISONS, random);
                      default -> pick(OPERATORS, random);
                    });
    return "node init[%d] n%d : Int = %s"
        .formatted(random.nextBoolean() ? 0 : Math.max(0, limit - 3), index, body);
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
