package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.frp.lang.tests.board.Rx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick batch of what {@link Campaign} runs at length. */
class DifferentialTest {
  private static final int PROGRAMS_OF_A_BUILD = 10;

  @ParameterizedTest
  @EnumSource
  void simulatorAndSanitizedCAgree(Build build) {
    int first = build.ordinal() * PROGRAMS_OF_A_BUILD;
    assertEquals(PROGRAMS_OF_A_BUILD, agreeing(Mode.HOST, build, first, PROGRAMS_OF_A_BUILD));
  }

  @Test
  void simulatorAndRxCodeAgree() {
    Rx.require();
    assertEquals(3, agreeing(Mode.RX, Build.O1, 0, 3));
  }

  @Test
  void simulatorAndAvrCodeAgree() {
    AvrEngine.require();
    assertEquals(8, agreeing(Mode.AVR, Build.O1, 0, 8));
  }

  @Test
  void simulatorAndVirtualMachineAgree() {
    assertEquals(20, agreeing(Mode.VM, Build.O0, 0, 20));
  }

  @Test
  void aLiveUpdateToTheSameProgramChangesNothing() {
    assertEquals(12, agreeing(Mode.LIVE, Build.O0, 0, 12));
  }

  @Test
  void mutantGivesADiagnosticOrValidC() {
    int valid = agreeing(Mode.MUTANTS, Build.O1, 0, 200);
    assertTrue(valid > 0 && valid < 200, valid + " mutants were valid");
  }

  private static int agreeing(Mode mode, Build build, long first, int count) {
    return agreeing(
        mode, build, LongStream.range(first, first + count).mapToObj(mode::specimen).toList());
  }

  /** Fails on any finding, and returns how many programs ran. */
  static int agreeing(Mode mode, Build build, List<Specimen> batch) {
    try (Laboratory laboratory = new Laboratory(mode)) {
      laboratory
          .examine(batch, build)
          .forEach(
              (specimen, finding) -> {
                throw new AssertionError("seed " + specimen.seed() + "\n" + specimen, finding);
              });
      return laboratory.compared();
    }
  }
}
