package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shrunk programs on which the simulator and C once differed, or C drew a warning. */
class FoundFaultsTest {
  private static final List<String> PROGRAMS =
      List.of(
          // GCC turns this into a negation, which gives zero the wrong sign.
          "in n : Int out y : Float node y = 0.0 - intToFloat(n % 2)",
          // GCC cannot tell that the other array is read only where it has been set.
          "in c : Bool, n : Int out y, z node init[[0]] a = if c then [n * n] else a@last[n := 1] node y = a[0] node z = a@last[y]",
          // GCC warns of a byte that is set to bits which no byte has.
          "in n : Int out y, z node m = (n & 63) * 3 & 256 node y = m + n node z = m - n",
          // GCC sees that the left side is zero, and warns that no unsigned number is below it.
          "in n : UInt16, k : UInt16 out y node y = n + k - n - k <= n * 65534",
          // C++ warns of a choice between an enumerator and a byte.
          "in n : Int, k : Int out y type T = A | B node init[[A, A]] a = a@last[n := B] node y = (a[k], a@last[k + 1])",
          // And of one between an enumerator and a choice of bytes.
          "in n : Int, k : Int out y type T = A | B | C node init[[A, A, C]] a = a@last[k := a@last[0]][n := B] node y = (a[k + 2], a@last[k + 1])");

  @ParameterizedTest
  @EnumSource(names = {"O0_STEPWISE", "O2", "CPP"})
  void stayMended(Build build) {
    List<Specimen> batch =
        PROGRAMS.stream()
            .map(body -> new Specimen(Map.of("Top", "module Top " + body), "Top", 1))
            .toList();
    assertEquals(batch.size(), DifferentialTest.agreeing(Mode.HOST, build, batch));
  }
}
