package org.frp.lang.tests.prove;

import static org.frp.lang.tests.prove.Proving.failures;
import static org.frp.lang.tests.prove.Proving.report;
import static org.frp.lang.tests.prove.Proving.verdicts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.prove.Finding;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.prove.Prover;
import org.frp.lang.prove.Verdict;
import org.frp.lang.prove.Witness;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;

class ProverTest {
  @Test
  void findsAFailureBehindTwoKeysAndHalfAMinute() {
    String program =
        """
        module Safe in key : Int, reset : Bool out open
        every 1 ms
        node init[0] stage = if reset then 0 else if stage@last == 0 && key * 3 == 14133 then 1
          else if stage@last == 1 && key - 7 == 90210 then 2 else stage@last
        node open = held(stage == 2, 30 s)
        always shut = !open
        """;
    Witness run = report(program).firstWitness().orElseThrow();
    assertEquals(30_001, run.iterations());
  }

  @Test
  void relatesTwoLongTimers() {
    String program =
        """
        switchmodule Oven in door : Bool out heater : Bool
        every 1 ms
        init Baking
        state Baking { node heater = True switch: if door then Grace else Retain }
        state Grace { node heater = True switch: if after(%s) then Off else Retain }
        state Off { node heater = False switch: if !door then Baking else Retain }
        always soonOff = held(door, 20 s) ==> !heater
        """;
    assertEquals(List.of("always soonOff: proved"), verdicts(program.formatted("19998 ms")));
    assertEquals(Verdict.FAILS, report(program.formatted("19999 ms")).worst());
  }

  @Test
  void integersWrapAtTheirOwnWidth() {
    assertEquals(
        List.of("always grows: fails 1", "always wide: proved", "always total: proved"),
        verdicts(
            """
            module M in x : Int8, y : Int out o
            node o = x
            always grows = x + 1 > x
            always wide = x.toInt + 1 > x
            always total = y / 0 == 0 && y % 0 == y
            """));
  }

  @Test
  void provesWithTheChipsSizes() {
    String source = "module M in x : Int out o node o = x always fits = x <= 32767";
    Frontend small =
        new Frontend(
            file -> Optional.of(source).filter(text -> file.endsWith("M.mfrp")),
            List.of(),
            new NumberSizes(16, 32, 32));
    assertEquals(Verdict.PROVED, report(small.compile(Path.of("M.mfrp")), false).worst());
    assertEquals(Verdict.FAILS, report(source).worst());
  }

  @Test
  void namesTheNumberThatOverflows() {
    Finding finding =
        report(
                """
                module M in tick : Bool out now
                node init[0] now = now@last + tick.boolToInt
                node init[0] phase = (phase@last + 1) % 4
                always natural = now >= 0 && phase < 4
                """)
            .findings()
            .get(0);
    assertEquals(
        "holds unless a number overflows: always natural (now on line 2)", finding.headline());
  }

  @Test
  void realsCanBeNanUnlessWiredOrAssumed() {
    String program =
        "module M in t : Float out o node o = t * 2.0 always ordered = o < 1.0 || o >= 1.0\n";
    assertTrue(report(program).firstWitness().orElseThrow().table().contains("NaN"));
    assertEquals(Verdict.PROVED, report(program + "assume sane = t > -50.0 && t < 150.0").worst());
    assertEquals(Verdict.PROVED, report(program + "board GrSakura { t = analog(A0) }").worst());
  }

  @Test
  void aWiredIntegerHasItsRange() {
    assertEquals(
        List.of("always low: proved", "always lower: fails 1"),
        verdicts(
            "module M in t : Int out o node o = t board GrSakura { t = analog(A0) }\nalways low = t <= 4095\nalways lower = t < 4095"));
  }

  @Test
  void aParentMustKeepTheAssumptionsOfItsParts() {
    String part = "module Part in n : Int out q node q = 100 / n assume positive = n > 0";
    String top = "module Top in x : Int out y newnode y = Part(%s) always any = True";
    assertEquals(
        List.of("assume Part.positive: fails 1", "always any: proved"),
        verdicts(top.formatted("x"), part));
    assertEquals(Verdict.PROVED, report(top.formatted("max(x, 1)"), part).worst());
  }

  @Test
  void whatSaysNothingIsNotProved() {
    String head = "module M in x : Int out o node init[0] o = min(o@last + 1, 9)\n";
    assertEquals(
        List.of("assume a: vacuous", "assume b: vacuous", "always p: vacuous"),
        verdicts(head + "assume a = x > 0\nassume b = x < 0\nalways p = False"));
    assertTrue(
        report(head + "assume a = o < 4\nalways p = o < 7")
            .text()
            .contains("no run keeps the assumptions for more than 3 iterations"));
    assertEquals(
        List.of("always p: vacuous", "always q: vacuous", "always r: proved"),
        verdicts(
            head
                + "always p = o > 9 ==> False\nalways q = !(o < 0) || x == 1\nalways r = o == 9 ==> o@last > 7"));
  }

  @Test
  void assumptionsThatShutAStateOutAreReported() {
    assertEquals(
        Set.of("assume B.a: vacuous", "assume B.b: vacuous", "always low: proved"),
        Set.copyOf(
            verdicts(
                """
                switchmodule M in x : Int out o : Bool init A
                state A { node o = False switch: if x == 1 then B else Retain }
                state B { node o = True
                  assume a = x > 0
                  assume b = x < 0
                  switch: Retain }
                always low = !o
                """)));
  }

  @Test
  void situationsAreReachedOrRefuted() {
    assertEquals(
        List.of("reachable five: proved 5", "reachable ten: fails"),
        verdicts(
            "module M out o node init[0] o = min(o@last + 1, 9)\nreachable five = o == 5\nreachable ten = o == 10"));
  }

  @Test
  void checksWhatNobodyWrote() {
    assertEquals(
        Set.of(
            "no overflow in sum: fails 1",
            "no division by zero in rest: fails 1",
            "no index out of range in item: fails 1",
            "no NaN or infinity in ratio: fails 1"),
        Set.copyOf(
            failures(
                """
                module M in a : Int, b : Int, r : Float out sum, rest, item, ratio, safe, root
                data TABLE = [3, 1, 4]
                node sum = a + b
                node rest = a % b
                node item = TABLE[a]
                node ratio = if r > -1.0 && r < 1.0 then 1.0 / r else 0.0
                node safe = if a >= 0 && a < 3 && b > 0 then TABLE[a] / b + 1 else 0
                node root = if r >= 0.0 && r < 100.0 then sqrt(r) + sin(r) else 0.0
                """)));
  }

  @Test
  void findsDeadStatesAndTransitions() {
    assertEquals(
        List.of(
            "transition A → C can be taken: fails",
            "state C can be entered: fails",
            "transition C → A can be taken: fails"),
        failures(
            """
            switchmodule M in x : Int out o : Int init A
            state A { node o = 0 switch: if x > 5 then B else if x > 7 then C else Retain }
            state B { node o = 1 switch: A }
            state C { node o = 2 switch: A }
            """));
  }

  @Test
  void saysWhenAFailureRestsOnC() {
    ProofReport report =
        report(
            """
            module M out o
            primfunc adc() : Int = c{ read_adc() }
            data OFFSET = adc()
            node init[OFFSET] o = if adc() == 77 then adc() else o@last
            always same = o == o@last
            always fixed = OFFSET == OFFSET
            """);
    assertEquals(List.of("always same: fails 1", "always fixed: proved"), verdicts(report));
    assertTrue(report.text().contains("This rests on C"), report.text());
  }

  @Test
  void aTaskMayTakeAnyTimeAndGiveAnything() {
    ProofReport report =
        report(
            """
            module M in map : resource Map, go : Bool out n
            every 1 ms
            resource Map { Put : () -> (done : Int) / write  Get : () -> (n : Int) / read }
            tasknode put : Future[Int] = map.Put() trigger go
            tasknode got : Future[Int] = map.Get() trigger go
            node init[0] n = got of Ready(v) -> v, _ -> n@last
            func isReady(f) = f of Ready(_) -> True, _ -> False
            always apart = !(put.isReady && got.isReady)
            always small = n != 1234
            always prompt = !held(got == Pending, 5 s)
            """);
    assertEquals(
        List.of(Verdict.PROVED, Verdict.FAILS, Verdict.FAILS),
        report.findings().stream().map(Finding::verdict).toList());
    assertTrue(report.text().contains("This rests on the task map.Get"), report.text());
  }

  @Test
  void inputsChangeAsLittleAsTheyCan() {
    String table =
        report(
                """
                module M in a : Bool, b : Int out n
                node init[0] n = if a || b == 17 then min(n@last + 1, 9) else 0
                always low = n < 4
                """)
            .firstWitness()
            .orElseThrow()
            .table();
    assertEquals(
        1,
        table
            .lines()
            .skip(1)
            .map(line -> List.of(line.split(" +")).subList(1, 3))
            .distinct()
            .count(),
        table);
  }

  @Test
  void undecidedSaysHowFarItGot() {
    Compilation hard =
        Programs.inMemory(
            """
            module M in x : Double out o
            node init[0.5] o = sin(o@last * 3.0)
            always never = o != 0.123456
            """);
    Finding finding =
        Prover.prove(
                hard,
                new Prover.Request(Optional.empty(), false, Duration.ofSeconds(1)),
                (subject, decided, total) -> {})
            .findings()
            .get(0);
    assertEquals(Verdict.UNDECIDED, finding.verdict());
    assertTrue(
        finding.detail().contains("iteration") && finding.explanation().contains("reals"),
        finding.report());
  }
}
