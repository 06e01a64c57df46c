package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shrunk programs on which the simulator and C once differed. */
class FoundFaultsTest {
  private static final List<String> PROGRAMS =
      List.of(
          // GCC turns this into a negation, which gives zero the wrong sign.
          "in n : Int out y : Float node y = 0.0 - intToFloat(n % 2)");

  @ParameterizedTest
  @EnumSource(names = {"O0", "O2"})
  void stayMended(Build build) {
    List<Specimen> batch =
        PROGRAMS.stream()
            .map(body -> new Specimen(Map.of("Top", "module Top " + body), "Top", 1))
            .toList();
    assertEquals(batch.size(), DifferentialTest.agreeing(Mode.HOST, build, batch));
  }
}
