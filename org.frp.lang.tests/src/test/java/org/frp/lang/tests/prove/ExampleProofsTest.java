package org.frp.lang.tests.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.Sources;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.prove.Verdict;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleProofsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fan/FanController.mfrp; tmp <= STOP_AT then Idle; tmp < STOP_AT then Idle; stopsWhenCool
          watch/Watch.mfrp; time@last.bump(field) else Retain; time@last.bump(field) else advance(time@last, tick); standsWhileSet
          logger/Logger.mfrp; if after(WARM_UP); if urgent || after(WARM_UP); gpsIsWarm
          tracker/Tracker.mfrp; if done then Resting; if noted then Resting; tracksBriefly
          traffic/Traffic.mfrp; waiting && after(SHORTEST_GREEN); button && after(SHORTEST_GREEN); nobodyIsForgotten
          """)
  void isProvedAndCatchesAFault(String example, String right, String wrong, String property) {
    Path file = Programs.example(example);
    ProofReport sound = Proving.report(Programs.compile(file), false);
    assertEquals(Verdict.PROVED, sound.worst(), sound.text());
    assertTrue(sound.findings().size() > 1);

    Sources faulty = path -> Sources.DISK.read(path).map(text -> text.replace(right, wrong));
    ProofReport caught = Proving.report(new Frontend(faulty, List.of()).compile(file), false);
    assertEquals(
        List.of(property),
        caught.findings().stream()
            .filter(finding -> finding.verdict() == Verdict.FAILS)
            .map(finding -> finding.subject().name())
            .toList(),
        caught.text());
  }
}
