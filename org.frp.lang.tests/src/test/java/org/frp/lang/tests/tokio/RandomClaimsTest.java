package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.tokio.RandomClaims.Claim;
import org.frp.lang.tests.tokio.RandomClaims.Row;
import org.frp.lang.tests.tokio.RandomClaims.Span;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The judge agrees with a plain evaluator, which works out the runs for itself too. */
class RandomClaimsTest {
  private static final int FILES = 100;
  private static final int CLAIMS_IN_A_FILE = 100;

  private static final String MODULE =
      """
      module Press
      in  push : Bool, locked : Bool
      out motor : Bool, count : Int, mode : Mode
      type Mode = Calm | Busy
      node motor = push && !locked
      node init[0] count = count@last + motor.boolToInt
      node mode = if motor then Busy else Calm
      """;

  private static final String HELPERS =
      """
      :- module('Press').
      user :- *push = false.
      user :- *push = true.
      """;

  @TempDir Path folder;

  /** What {@code given} says about push at one instant. */
  private enum Push {
    HELD("true"),
    UP("*push = false"),
    DOWN("*push = true"),
    ASKS_LOCK("(if *locked then *push = false else *push = true)"),
    ASKS_MOTOR("(last(*motor) = true -> *push = false ; *push = true)"),
    OR("(*push = true ; *push = false)"),
    CLAUSES("user"),
    /** Not under {@code holds}. */
    ANY("any(*push)");

    private final String goal;

    Push(String goal) {
      this.goal = goal;
    }

    List<Boolean> values(Row before, boolean locked) {
      return switch (this) {
        case HELD -> List.of(before.push());
        case UP, DOWN -> List.of(this == DOWN);
        case ASKS_LOCK -> List.of(!locked);
        case ASKS_MOTOR -> List.of(!before.motor());
        default -> List.of(false, true);
      };
    }
  }

  private record Case(String text, boolean passes, int runs) {}

  @Test
  void tenThousandClaimsGetTheSameVerdict() throws IOException {
    Files.writeString(folder.resolve("Press.mfrp"), MODULE);
    int passed = 0;
    for (int seed = 0; seed < FILES; seed++) {
      Random random = new Random(seed);
      RandomClaims claims = new RandomClaims(random);
      List<Case> cases = new ArrayList<>();
      StringBuilder text = new StringBuilder(HELPERS);
      for (int i = 0; i < CLAIMS_IN_A_FILE; i++) {
        cases.add(scenario(random, claims.claim(1 + random.nextInt(4))));
        text.append(cases.get(i).text);
      }
      Path file = Files.writeString(folder.resolve("p.tokio"), text + claims.clauses());
      List<TestResult> results = Scenarios.run(file, List.of(), Limits.DEFAULT);
      for (int i = 0; i < cases.size(); i++) {
        compare(cases.get(i), results.get(i), seed);
        passed += cases.get(i).passes ? 1 : 0;
      }
    }
    assertEquals(
        0.5, passed / (double) (FILES * CLAIMS_IN_A_FILE), 0.2, "both verdicts are common");
  }

  private static void compare(Case expected, TestResult result, int seed) {
    String account = "seed " + seed + ": " + expected.text + result.report();
    assertEquals(expected.passes, result.failure().isEmpty(), account);
    assertTrue(result.failure().filter(failure -> failure.contains("error")).isEmpty(), account);
    if (expected.passes && !expected.text.startsWith("for_some")) {
      assertTrue(result.extent().startsWith(expected.runs + " run"), account);
    }
  }

  private static Case scenario(Random random, Claim claim) {
    String kind = List.of("holds", "for_all", "for_some").get(random.nextInt(3));
    int length = 1 + random.nextInt(4);
    List<String> goals = new ArrayList<>(List.of("length(" + length + ")"));
    List<List<Row>> runs = List.of(List.of());
    boolean locked = false;
    for (int time = 0; time <= length; time++) {
      Push push =
          Push.values()[random.nextInt(Push.values().length - (kind.equals("holds") ? 1 : 0))];
      String lock = "true";
      if (random.nextInt(3) == 0) {
        locked = random.nextInt(3) == 0;
        lock = "*locked = " + locked;
      }
      goals.add("@ ".repeat(time) + "(" + lock + ", " + push.goal + ")");
      runs = extend(runs, push, locked);
    }
    Predicate<List<Row>> holds = run -> claim.holds(new Span(run, 0, length, 0));
    return new Case(
        "%s s given %s expect %s.\n".formatted(kind, String.join(", ", goals), claim.text()),
        kind.equals("for_some") ? runs.stream().anyMatch(holds) : runs.stream().allMatch(holds),
        runs.size());
  }

  private static List<List<Row>> extend(List<List<Row>> runs, Push push, boolean locked) {
    List<List<Row>> longer = new ArrayList<>();
    for (List<Row> run : runs) {
      Row before = run.isEmpty() ? new Row(false, false, false, 0) : run.get(run.size() - 1);
      for (boolean pushed : push.values(before, locked)) {
        boolean motor = pushed && !locked;
        List<Row> next = new ArrayList<>(run);
        next.add(new Row(pushed, locked, motor, before.count() + (motor ? 1 : 0)));
        longer.add(next);
      }
    }
    return longer;
  }
}
