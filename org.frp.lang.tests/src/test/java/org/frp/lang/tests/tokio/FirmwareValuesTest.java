package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.sim.testing.RunWatcher;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios about arrays, records, sized numbers and time. */
class FirmwareValuesTest {
  private static final String MODULE =
      """
      module Link
      in  bytes : [UInt8; 3], keys : [Bool; 2], wide : UInt64, n : Int
      out echo : [UInt8; 3], next : UInt64, place : Place, late : Bool, twice : Int
      every 10 ms
      type Place = Place(px : Int, py : Int)
      node echo = bytes[0 := 7]
      node next = wide + 1
      node place = Place(n, 2)
      node late = after(3 s)
      node twice = n * 2
      """;

  @TempDir Path folder;

  private Path scenario(String text) throws IOException {
    Programs.write(folder, MODULE);
    return Files.writeString(folder.resolve("t.tokio"), ":- module('Link').\n" + text + ".\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          holds s given *bytes = [1, 0xFF, 0b11] expect *echo = [7, 255 | _], nth0(2, *echo, 3) ==> ok: s
          for_all s given any(*keys) expect *keys = [_, _] ==> ok: s (4 runs)
          holds s given *wide = 0xFFFF_FFFF_FFFF_FFFE expect *next =:= 2 ** 64 - 1 ==> ok: s
          holds s given *wide = 2 ** 64 - 1 expect *next = 0, *wide > 0 ==> ok: s
          holds s given *n = 5 expect *place..px = 5, *place..py = 2 ==> ok: s
          holds s given length(3 s) expect length(2990 ms), keep(not *late) && # *late ==> ok: s
          holds s given *bytes = [1, 2] expect true ==> *bytes cannot be [1, 2]
          holds s given *bytes = [1, 2, 256] expect true ==> *bytes cannot be
          holds s given true expect *echo \\= [7, 0, 0, 0] ==> *echo cannot be
          holds s given *wide = -1 expect true ==> *wide cannot be -1
          holds s given true expect *echo..1 = 7 ==> nth0
          holds s given true expect *place..pz = 7 ==> has no field pz
          """)
  void valuesCrossBothWays(String scenario, String message) throws IOException {
    Cli result = Cli.run("test", scenario(scenario));
    assertTrue(result.out().contains(message), result.out() + result.err());
    assertEquals(message.startsWith("ok") ? 0 : 1, result.status());
  }

  @Test
  void aFailureWithAnArrayReplays() throws IOException {
    Path file = scenario("holds s given *bytes = [1, 2, 3] expect *echo = *bytes");
    Cli replayed = ScenarioTest.replay(Cli.run("test", file));
    assertTrue(replayed.out().contains("[7, 2, 3]"), replayed.out() + replayed.err());
  }

  @Test
  void theModuleComputesWithTheChipsNumbers() throws IOException {
    Path file = scenario("holds s given *n = 20000 expect *twice > 0");
    assertEquals(0, Cli.run("test", file).status());
    NumberSizes narrow = new NumberSizes(16, 64, 64);
    String report =
        Scenarios.run(file, List.of(), narrow, Limits.DEFAULT, RunWatcher.NONE).get(0).report();
    assertTrue(report.contains("*twice is -25536") && report.contains(" --int-bits 16 "), report);
  }
}
