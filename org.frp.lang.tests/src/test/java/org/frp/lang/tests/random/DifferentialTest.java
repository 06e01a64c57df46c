package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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
  void undefinedBehaviourIsBlamedOnItsProgramAlone() {
    String source = "module Top in n : Int out y primfunc f(x : Int) : Int = c{ %s } node y = f(n)";
    List<Specimen> batch =
        Stream.of("x & 1", "(x | 1024) * 2147483647", "x & 2")
            .map(body -> new Specimen(Map.of("Top", source.formatted(body)), "Top", 1))
            .toList();
    try (Laboratory laboratory = new Laboratory(Mode.HOST)) {
      Map<Specimen, Finding> findings = laboratory.examine(batch, Build.O0);
      assertEquals(Set.of(batch.get(1)), findings.keySet());
      assertEquals(
          "the C stops: error: signed integer overflow", findings.get(batch.get(1)).kind());
      assertEquals(batch.size(), laboratory.compared());
    }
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
