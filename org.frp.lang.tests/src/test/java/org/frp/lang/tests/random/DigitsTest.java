package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Divides sums of three small digits by constants. The digits count round 3, 4 and 5 values, so the
 * 60 iterations of a run try each sum on every value that it can have.
 */
class DigitsTest {
  /** One sum in so many is tried; {@code -Ddigits=1} tries all. */
  private static final int STRIDE = Integer.getInteger("digits", 13);

  private static final int SUMS_OF_A_PROGRAM = 30;

  @Test
  void carriesGiveWhatDivisionDoes() {
    List<String> sums = new ArrayList<>();
    for (int high : new int[] {0, 4, 20, 21, -20}) {
      for (int middle : new int[] {1, 4, 5, -5}) {
        for (int low : new int[] {1, 2, -1}) {
          for (int constant : new int[] {0, 1, 7, 100}) {
            for (int divisor : new int[] {4, 5, 7, 10, 20, 60}) {
              sums.add(
                  "digits(a * %d + %d * b + c * %d + %d, %d)"
                      .formatted(high, middle, low, constant, divisor));
            }
          }
        }
      }
    }
    List<Specimen> batch = new ArrayList<>();
    for (int from = 0; from < sums.size(); from += STRIDE * SUMS_OF_A_PROGRAM) {
      int first = from;
      List<String> some =
          IntStream.range(0, SUMS_OF_A_PROGRAM)
              .mapToObj(i -> sums.get((first + i * STRIDE) % sums.size()))
              .toList();
      batch.add(new Specimen(Map.of("Digits", program(some)), "Digits", batch.size()));
    }
    assertEquals(batch.size(), DifferentialTest.agreeing(Mode.HOST, Build.O0, batch));
  }

  private static String program(List<String> sums) {
    return """
        module Digits in p : Bool out %s
        func digits(n : Int, d : Int) = (n %% d, n / d, n / d %% 3, n / (d * 3))
        node init[0] a = (a@last + 1) %% 3
        node init[0] b = (b@last + 1) %% 4
        node init[0] c = (c@last + 1) %% 5
        %s
        """
        .formatted(
            IntStream.range(0, sums.size())
                .mapToObj(i -> "n" + i)
                .collect(Collectors.joining(", ")),
            IntStream.range(0, sums.size())
                .mapToObj(i -> "node n%d = %s".formatted(i, sums.get(i)))
                .collect(Collectors.joining("\n")));
  }
}
