package org.frp.lang.tests.tokio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No scenario passes without having judged what it says, and those that have still pass. */
class SoundnessTest {
  private static final String PUMP =
      """
      module Pump
      in  run : Bool, dry : Bool, rate : Int
      out spins : Bool, flow : Int, lamp : Lamp
      every 10 ms
      type Lamp = Off | Green
      node spins = run
      node flow = rate
      node lamp = if run then Green else Off
      """;

  private static final String HELPERS =
      """
      :- module('Pump').
      :- global([g]), static([s]).
      :- dynamic seen/0.
      rises :- length(1), *rate = 1 && empty, *rate = 2.
      reads(N) :- N = *flow.
      nine(9).
      pick(1).
      pick(2).
      same(X, X).
      lit(green).
      shines('Green').
      either :- *run = false.
      either :- *run = true.
      level(low, 1) :- !.
      level(_, 2).
      guarded :- *dry, !, *run = false.
      guarded :- *run = true.
      implies(A, B) :- if A then B.
      rule(X) :- X = 1.
      rule(X) :- X = 2.
      press(up) :- *rate = 1, !.
      press(N) :- N > 5, *rate = 5, !.
      press(N) :- *rate = N.
      first(_) :- *rate = 1, !.
      first(_) :- *rate = 2.
      again :- *rate = 1.
      again :- again.
      again :- *rate = 2.
      wait(D) :- length(D).
      times(0) :- empty.
      times(N) :- length(1), M is N - 1, stable(M) && times(M).
      """;

  @TempDir Path folder;

  private List<TestResult> run(String text) throws IOException {
    Files.writeString(folder.resolve("Pump.mfrp"), PUMP);
    Path file = Files.writeString(folder.resolve("p.tokio"), HELPERS + text + ".\n");
    return Scenarios.run(file, List.of(), Limits.DEFAULT);
  }

  private void assertOutcome(boolean passes, String scenario, String message) throws IOException {
    TestResult result = run(scenario).get(0);
    assertEquals(passes, result.failure().isEmpty(), result.report());
    assertTrue(result.report().contains(message), result.report());
    assertEquals(message.contains("warning"), !result.warnings().isEmpty(), result.report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          holds s given rises expect <>(@ *flow = 9) ==> at no instant
          holds s given rises expect <>(@ *rate = 9) ==> at no instant
          holds s given rises expect <>nine(@ *flow) ==> at no instant
          holds s given rises expect fin(member(@ *flow, [9])) ==> the run ends at t1
          holds s given rises expect reads(N), fin(reads(N)) ==> stable(N)
          holds s given rises expect fin(N is *flow), N is *flow ==> N has a value later
          holds s given rises expect N = *flow, fin(nine(N)) ==> stable(N)
          holds s given rises expect N = *flow, fin(same(N, *flow)) ==> stable(N)
          holds s given rises expect N = *flow, fin(member(N, [9])) ==> stable(N)
          holds s given rises expect N = *rate, fin(not N \\= *flow) ==> stable(N)
          holds s given rises expect N = *flow && N = 9 ==> stable(N)
          holds s given rises expect #(if more then N is *flow else N is *flow) ==> stable(N)
          holds s given rises expect N = *flow, catch(fin(N = *flow), _, true) ==> stable(N)
          holds s given rises expect _N = *flow, fin(_N = *flow) ==> stable(_N)
          holds s given rises expect N = *flow, @N = @ *flow ==> compares nothing
          holds s given rises expect N = *flow, N <- 9 ==> compares nothing
          holds s given rises, same(N, _) expect *flow = N ==> expect cannot give it one
          holds s given rises, *g = 1 expect fin(*flow = *g) ==> stable(*g)
          holds s given rises expect *flow = *g ==> expect cannot give it one
          holds s given rises expect *flow = *s ==> *s has no value
          holds s given rises expect any(*run) ==> any chooses an input
          holds s given rises expect not (#(X in [0, 1, 2]), #(*flow = X)) ==> fails
          for_all s given empty, any(*run) expect (not *spins ; seen), assert(seen) ==> fails
          """)
  void expectationOnlyReads(String scenario, String message) throws IOException {
    assertOutcome(false, scenario, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          holds s given length(1), #(if *dry then *run = false else *run = true) expect fin(not *spins) ==> fails at t1
          holds s given length(1), D = *dry, (D = true -> true ; *run = true) expect not *spins ==> fails at t0
          for_all s given length(1), #(any(*run), *run = *dry) expect <>(*spins ; fail) ==> at no instant
          for_all s given length(1), #(any(*run), *dry \\= true) expect #(not *spins) ==> fails
          holds s given length(1), not *run, *run = true expect true ==> set after a goal has asked
          holds s given length(1), guarded expect not *spins ==> a cut in given drops choices
          holds s given length(1), either expect not *spins ==> more than one run
          holds s given length(1), member(*rate, [1, 2]) expect *flow = 1 ==> more than one run
          holds s given length(2), (*rate = 1 && *rate = 2) expect @(*flow = 2) ==> more than one run
          for_all s given length(1), <>(*run = true) expect not *spins ==> fails at t0
          for_all s given length(1), once(either) expect not *spins ==> a cut in given
          for_all s given length(1), memberchk(*rate, [1, 2]) expect *flow = 1 ==> a cut in given
          for_all s given length(1), R in [1, 2], !, *rate = R expect *flow = 1 ==> a cut in given
          for_all s given length(1), (R in [1, 2] -> *rate = R) expect *flow = 1 ==> a condition in given
          for_all s given length(1), pick(R), !, *rate = R expect *flow = 1 ==> a cut in given
          for_all s given length(1), once(member(R, [1, 2])), *rate = R expect *flow = 1 ==> a cut in given
          for_all s given empty, catch((any(*run), throw(x)), x, true) expect not *spins ==> a throw in given
          for_all s given length(1), ignore(any(*run)) expect not *spins ==> any chooses an input
          holds s given empty, (R = 1 ; R = 2), !, *rate = R expect *flow = 1 ==> a cut in given
          holds s given empty, rule(R), !, *rate = R expect *flow = 1 ==> a cut in given
          holds s given empty, pick(R), S is R * 2, !, *rate = S expect *flow = 2 ==> a cut in given
          holds s given empty, first(a) expect *flow = 1 ==> a cut in given
          for_all s given (N = 1 ; N = 2), length(N), ! expect length(1) ==> a cut in given
          for_all s given empty, ((R = 1 ; R = 2) -> *rate = R) expect *flow = 1 ==> a condition in given
          for_all s given empty, R in [1, 2], R > 0, !, *rate = R expect *flow = 1 ==> a cut in given
          for_all s given empty, between(1, 2, R), !, *rate = R expect *flow = 1 ==> a cut in given
          for_all s given within(2), time(T), T < 1, ! expect empty ==> a cut in given
          for_all s given empty, catch((pick(R), throw(R)), S, *rate = S) expect *flow = 1 ==> a throw in given
          holds s given either, times(2) expect not *spins ==> more than one run
          holds s given empty, (repeat, *rate = 1 ; *rate = 2) expect *flow = 1 ==> more than one run
          holds s given empty, again expect *flow = 1 ==> fails at t0
          holds s given empty, (if *rate = 0 then *rate = 2) expect true ==> set after a goal has asked
          for_all s given empty, any(*run), (if *dry then *run = true), (if not *run then *dry = true) expect true ==> set after a goal has asked
          holds s given *rate = 1 expect *flow gets 9 ==> a run of one instant
          for_all s given any(*run) expect keep(fail) ==> a run of one instant
          """)
  void givenLosesNoRun(String scenario, String message) throws IOException {
    assertOutcome(false, scenario, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          if *dry then *flw = 1 ==> did you mean *flow?
          if *dry then reeds(_) ==> did you mean reads?
          if *dry then on(pump) ==> there is no device 'pump'
          if *dry then *lamp = green ==> *lamp cannot be green
          *lamp \\= off ==> *lamp cannot be off
          *lamp \\= none ==> *lamp cannot be none
          (*dry, *lamp) \\= (true, green) ==> *lamp cannot be green
          not member(*lamp, [green]) ==> *lamp cannot be green
          L = *lamp, L \\== green ==> *lamp cannot be green
          F = *flow, F \\= zero ==> *flow cannot be zero
          findall(M, M = *lamp, [L]), L \\== green ==> green can never match
          L = *lamp, not lit(L) ==> green can never match
          not lit(*lamp) ==> green can never match
          not spins ==> write *spins
          lamp \\= 'Green' ==> write *lamp
          not shines(lamp) ==> write *lamp
          L = lamp, L \\= 'Green' ==> write *lamp
          if *dry then flow > 1 ==> write *flow
          last(flow) \\= 1 ==> write *flow
          lmp \\= 'Green' ==> compares two constants
          time(T), T < 3 s ==> use elapsed(T)
          true, holds t given true expect fail ==> is part of this clause
          """)
  void namesAreTheModules(String claim, String message) throws IOException {
    assertOutcome(false, "holds s given length(1), *run = true expect " + claim, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          keep(*spins) && keep(not *spins) ==> warning: not(*spins) was never exercised, since its interval
          `#(if *dry then fail)` ==> warning: fail was never exercised, since *dry never held
          `#(not (*dry, *spins))` ==> warning: *spins was never exercised, since *dry never held
          `#(*run ; *flow = 1)` ==> warning: *flow = 1 was never exercised, since *run always held
          `#implies(*dry, *flow = 1)` ==> warning: *flow = 1 was never exercised
          <>(*flow gets 9) ==> warning: *flow gets 9 was never exercised
          <>(last(*flow) \\= *flow) ==> warning: last(*flow) \\= *flow was never exercised, since it held at t0
          fin(next(fail)) ==> warning: fail was never exercised
          """)
  void passWarnsOfWhatItNeverExercised(String claim, String message) throws IOException {
    assertOutcome(true, "holds s given length(3), *run = true expect " + claim, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          for_all s given length(2), #any(*run) expect #(*spins = *run) ==> (8 runs)
          for_some s given length(1), #any(*run) expect # *spins ==> (found after 4 runs)
          holds s given length(1), either, (true ; true) expect *spins = *run ==> (2 runs)
          holds s given *rate = 1 && *rate = 2, ! expect @(*flow = 2) ==> (1 run)
          holds s given times(2) expect length(2) ==> warning: given may allow further runs
          holds s given empty, member(R, [1, 2, 3]), R > 1, !, *rate = R expect *flow = 2 ==> (1 run)
          holds s given rises expect P = 0, keep(@P = *flow), keep(*flow > P) ==> (1 run)
          holds s given empty, level(low, *rate) expect *flow = 1 ==> (1 run)
          holds s given length(1), #(time(T), nth0(T, [4, 5], *rate)) expect fin(*flow = 5) ==> (1 run)
          holds s given length(1), *dry = true, #(*run = *dry) expect # *spins ==> (1 run)
          for_all s given length(1), #(*run = *dry), #any(*dry) expect #(*spins = *dry) ==> (4 runs)
          for_all s given length(1), (if @ *dry then *rate = 1), #any(*dry) expect *flow < 2 ==> (4 runs)
          holds s given rises expect keep(X = 1), fin(X = 2), #(*flow = X) ==> (1 run)
          holds s given rises expect #((if more then X is *rate else X is 2), *flow = X) ==> (1 run)
          holds s given rises expect #reads(N), #(N < 3) ==> (1 run)
          holds s given rises expect N = 0, keep(@N = N + *flow), fin(N = 1) ==> (1 run)
          holds s given rises expect *g = *flow, stable(*g), fin(*flow > *g) ==> (1 run)
          holds s given rises expect *s := 0, #(*s := *s + *flow), fin(*s = 3) ==> (1 run)
          holds s given rises expect L = start, keep(@L = *lamp), #(L = start ; L = *lamp) ==> (1 run)
          holds s given wait(3 s) expect length(300), fin(elapsed(3_000 ms)) ==> (1 run)
          holds s given D = 2 * 12 ms, length(D), *rate = 1 min expect length(25 ms), length(3), *flow = 60000 ==> (1 run)
          holds s given empty, press(up) expect *flow = 1 ==> (1 run)
          holds s given empty, press(7) expect *flow = 5 ==> (1 run)
          for_all s given empty, between(1, 9, R), R * R > 10, !, *rate = R expect *flow = 4 ==> (1 run)
          for_all s given empty, R in 1..9, R * R > 10, !, *rate = R expect *flow = 4 ==> (1 run)
          holds s given length(2), #(if *dry then *rate = 1), #(*dry = true) expect #(*flow = 1) ==> (1 run)
          holds s given rises expect *flow gets *flow + 1, @ <>(last(*flow) \\= *flow) ==> (1 run)
          for_all s given length(1), #(if *dry then *rate = 1), *dry = true, #any(*run) expect *flow = 1 ==> (4 runs)
          holds s given rises expect #(if *flow \\= last(*flow) then *flow > 0) ==> (1 run)
          holds s given rises expect #(P = last(*flow), not *flow = P) ==> (1 run)
          for_all s given within(0.05 s) expect true ==> (6 runs)
          """)
  void rightClaimPassesAndCountsItsRuns(String scenario, String message) throws IOException {
    assertOutcome(true, scenario, message);
  }

  @Test
  void holdsDoesNotPassWithRunsLeftOver() throws IOException {
    Files.writeString(folder.resolve("Pump.mfrp"), PUMP);
    Path file =
        Files.writeString(
            folder.resolve("p.tokio"),
            HELPERS + "holds s given length(20), #either expect not *spins.\n");
    Cli result = Cli.run("test", file, "--max-steps=20000");
    assertTrue(result.out().contains("limit of 20,000 steps"), result.out());
    assertTrue(result.out().endsWith("0 passed, 1 failed\n"), result.out());
  }

  @Test
  void findingNoTestIsSaid() throws IOException {
    Files.writeString(folder.resolve("Pump.mfrp"), PUMP);
    Files.writeString(folder.resolve("p.tokio"), HELPERS);
    Cli result = Cli.run("test", folder);
    assertTrue(result.err().contains("warning: nothing was tested"), result.err());
  }

  @Test
  void tracesDoNotOutliveTheirFailures() throws IOException {
    Path traces = folder.resolve("p.failures");
    run("holds mended given empty expect fail. holds renamed given empty expect fail");
    assertTrue(Files.exists(traces.resolve("renamed.csv")));
    Path own = Files.writeString(traces.resolve("mine.csv"), "run\n");
    run("holds mended given empty expect true");
    try (var left = Files.list(traces)) {
      assertEquals(List.of(own), left.toList());
    }
    Files.delete(own);
    run("holds mended given empty expect true");
    assertFalse(Files.exists(traces));
  }
}
