package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.Rover;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios about power modes and virtual devices. */
class DeviceModesScenarioTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          mode(gps, 'Standby'), @mode(gps, 'Tracking'), fin(mode(tilt, 'Fine')) ==> ok:
          mode(gps, M), M = 'Standby', keep(mode_at_least(gps, 'Standby')) ==> ok:
          *twice = 8, on(twice), on(tmp), off(place), *place = off, fin(*place = 61, *drive = 3) ==> ok:
          @ @ *twice = off, fin(power(twice, off), *right = -3) ==> ok:
          mode_at_least(gps, 'Tracking') ==> gps is in mode Standby
          *twice = 9 ==> *twice is 8
          not mode(gps, 'Trackng') ==> there is no mode 'Trackng'; there are 'Off', 'Standby', 'Tracking'
          not mode(gps, off) ==> there is no mode 'off'
          not mode(gps, 'Fine') ==> there is no mode 'Fine'
          (true ; mode(_, 'Trackng')) ==> there is no mode 'Trackng'
          D = gps, not mode(D, 'Fine') ==> there is no mode 'Fine'
          mode(gps, M), M \\= 'Trackng' ==> can never match
          mode(gps, M), M \\= off ==> can never match
          not mode(gps, 2) ==> failed:
          mode(gps, Tracking) ==> Tracking is a variable here
          not mode(gsp, 'Off') ==> there is no device 'gsp'
          not mode(tmp, 'Off') ==> tmp has no modes
          mode_at_least(tilt, 'Idle') ==> have no order
          not on(twise) ==> there is no device 'twise'
          *twice \\= 'Off' ==> cannot be
          """)
  void judges(String expectation, String outcome) throws IOException {
    Rover.write(folder);
    String text =
        ":- module('Rover').\nholds s given length(2), *go = true, *tmp = 4, *gps = 60\nexpect %s.\n"
            .formatted(expectation);
    TestResult result =
        Scenarios.run(Files.writeString(folder.resolve("r.tokio"), text), List.of(), Limits.DEFAULT)
            .get(0);
    assertEquals(outcome.equals("ok:"), result.failure().isEmpty(), result.report());
    assertTrue(result.report().contains(outcome), result.report());
  }
}
