package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** A quick batch of what {@link Campaign} runs at length. */
class DifferentialTest {
  @Test
  void simulatorAndSanitizedCAgree() {
    findsNothing(Campaign::host, 40);
  }

  /** This program subtracts a converted zero from 0.0. */
  @Test
  void zeroKeepsItsSign() {
    findsNothing((campaign, seed) -> campaign.host(225), 1);
  }

  @Test
  void mutantGivesADiagnosticOrValidC() {
    findsNothing(Campaign::mutant, 100);
  }

  private static void findsNothing(BiFunction<Campaign, Long, Campaign.Case> cases, int count) {
    try (Campaign campaign = new Campaign()) {
      for (long seed = 1; seed <= count; seed++) {
        assertEquals(
            Optional.empty(),
            cases.apply(campaign, seed).run().map(Finding::getMessage),
            "seed " + seed);
      }
    }
  }
}
