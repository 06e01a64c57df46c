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
  private static final int MACHINES_FOR_A_PROGRAM = 5;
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
          "(V % 24 * 3600 + V % 60 * 60 + V % 60 + D) / 3600 % 24",
          "((V & 3) * L + S % L + 1) % L",
          "toInt((toInt32(V & 7) * L + toInt32(S % L) + D) / L)",
          "V / 60 % 60 + x / 3600 - x / 60",
          "S + boolToInt(p && S ? L) - boolToInt(q && S ? 0)",
          "(S + (if p then (V of 0 -> 1, 1 -> 0, _ -> D) else 0)) % L",
          "if V ? D then (S + 1) % L else S",
          "if p then ((S ~ V) + D) % L else ((V - 1) + D) % L",
          "S of 0 -> 1, 1 -> 2, 2 -> 3, _ -> 0",
          "boolToInt(V % 3 of 0 -> p, 1 -> True, _ -> False) + boolToInt(V & 1 of 0 -> True, _ -> False)",
          "{ t = if p then S + D else S; if t ? L then 0 else t }",
          "{ t = if p then (S + 1) % L else S; if q then (t + D) % L else t }",
          "mix(V % L, D)");

  private static final Pattern HOLE = Pattern.compile("[SLDV?~]");

  @Test
  void simulatorAndSanitizedCAgree() {
    assertEquals(
        PROGRAMS,
        DifferentialTest.agreeing(Mode.HOST, Build.O1, batch(PROGRAMS, Dialect.STANDARD)));
  }

  /** There, what fits is computed in 16 bits, and kept in 8. */
  @Test
  void simulatorAndAvrCodeAgree() {
    AvrEngine.require();
    int count = PROGRAMS / 2;
    assertEquals(
        count, DifferentialTest.agreeing(Mode.AVR, Build.O1, batch(count, Dialect.AVR_INT32)));
  }

  /** The counters outlive the states, whose transitions may bound them. */
  @Test
  void simulatorAndSanitizedCAgreeAcrossStates() {
    List<Specimen> batch =
        IntStream.range(0, PROGRAMS * MACHINES_FOR_A_PROGRAM)
            .mapToObj(i -> new Specimen(Map.of("Counters", machine(new Dice(i))), "Counters", i))
            .toList();
    assertEquals(batch.size(), DifferentialTest.agreeing(Mode.HOST, Build.O1, batch));
  }

  /** Most counts pass an end of a byte within a run. */
  private static String machine(Dice dice) {
    int base = Integer.parseInt(dice.word("0 0 120 250 -124"));
    int states = dice.between(2, 4);
    StringBuilder text =
        new StringBuilder(
            "switchmodule Counters in p : Bool, q : Bool out n(%d) : Int, m(0) : Int init S0\n"
                .formatted(base));
    for (int state = 0; state < states; state++) {
      boolean rises = state % 2 == 0;
      String step = "n@last " + (rises ? "+ " : "- ") + dice.word("1 1 1 2 boolToInt(p)");
      text.append(
          """
          state S%d {
            node n = %s
            node m = %s
            switch: if %s %s %d%s then S%d else %s
          }
          """
              .formatted(
                  state,
                  dice.pick(
                      List.of(step, step, step, "if p then " + step + " else Retain", "Retain")),
                  dice.pick(
                      List.of("Retain", "n % 5", "100 / n", "(m@last + n) & 7", "m@last + 1")),
                  dice.word("n n n n@last m"),
                  rises ? dice.word(">= > ==") : dice.word("<= < =="),
                  base + (rises ? dice.between(4, 9) : dice.between(-5, 1)),
                  dice.pick(List.of("", "", "", " || q && p", " && p")),
                  (state + 1) % states,
                  dice.percent(25)
                      ? "if q then S" + dice.below(states) + " else Retain"
                      : "Retain"));
    }
    return text.toString();
  }

  private static List<Specimen> batch(int count, Dialect dialect) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Specimen(Map.of("Counters", program(new Random(i))), "Counters", i, dialect))
        .toList();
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
