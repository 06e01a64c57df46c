package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples' scenarios pass, and notice faults. */
class ExampleScenariosTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "fan/fan.tokio, 5",
    "watch/watch.tokio, 6",
    "logger/logger.tokio, 5",
    "tracker/tracker.tokio, 4"
  })
  void pass(String file, int count) {
    Cli result = Cli.run("test", Programs.example(file));
    assertTrue(result.out().endsWith("\n" + count + " passed, 0 failed\n"), result.out());
    assertFalse(result.out().contains("warning"), result.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          fan/FanController | STOP_AT = 26.5 | STOP_AT = 27.5 | *fan fails at t3: *fan is false
          fan/FanController | Sleep without tmp | Sleep with human, tmp, fan | off(tmp) fails at t1: tmp is warm
          fan/FanController | if !human then Sleep | if False then Sleep | FanController is in state Cool
          watch/Watch | Hours -> Setting(Minutes) | Hours -> Showing | *blinking = 'Just'('Minutes')
          watch/Watch | .bump(field) else Retain | .bump(field) else advance(time@last, tick) | *time = last(*time) fails at t5
          watch/Chronograph | seconds@last + tick.boolToInt | seconds@last + 1 | *display is 'Time'(0, 1, 16)
          logger/Logger | WARM_UP = 3 | WARM_UP = 2 | power(gps, warm) fails at t7: gps is on
          logger/Logger | Report) with radio | Report) with radio, gps | fails at t9: radio is on, gps is warm
          tracker/Smoothed | (reading, 4) | (reading, 3) | *temperature = 220 fails
          tracker/Clock | gps(Standby) | gps(Off) | fails at t2
          logger/Logger | urgent || after | after | holds on none of the runs
          """)
  void noticeASeededFault(String module, String right, String wrong, String message)
      throws IOException {
    Path original = Programs.example(module + ".mfrp");
    try (var files = Files.newDirectoryStream(original.getParent(), "*.{mfrp,tokio}")) {
      for (Path file : files) {
        String text = Programs.withoutProperties(Files.readString(file));
        Files.writeString(
            folder.resolve(file.getFileName()),
            file.equals(original) ? text.replace(right, wrong) : text);
      }
    }
    Cli result = Cli.run("test", folder.resolve(original.getParent().getFileName() + ".tokio"));
    assertEquals(1, result.status());
    assertTrue(result.out().contains(message), result.out());
    Cli replayed = ScenarioTest.replay(result);
    assertEquals(0, replayed.status(), replayed.err());
    assertEquals("", replayed.err());
  }
}
