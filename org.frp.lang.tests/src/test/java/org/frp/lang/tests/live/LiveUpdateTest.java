package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.Value;
import org.junit.jupiter.api.Test;

/** What an update keeps, and what it refuses. The firmware's C runs on the host. */
class LiveUpdateTest extends ModelBoardCase {
  private static final String KEPT = "runs on the Raspberry Pi Pico, and has kept its values.";

  private static final String VALUES =
      """
      module Values
      out lit : Bool
      board Pico every 10 ms { lit = LED }
      type Shape = Dot | Line(Int8, Bool) | Ring(Float)
      node init[0] n = n@last + 1
      node init[0] small = (small@last + 1) % 10
      node init[-3] wide : Int64 = wide@last * 1000003 + 7
      node init[0.5] real : Double = real@last * 1.01 + 0.1
      node init[Dot] shape = shape@last of:
        Dot -> Line(-5, True)
        Line(_, _) -> Ring(2.5)
        Ring(_) -> Dot
      node init[[(0, False); 4]] ring : [(Int, Bool); 4] = ring@last[n % 4 := (n, n % 3 == 0)]
      node late = after(100 ms)
      node lit = late
      """
          .replace("board Pico every 10 ms", "every 10 ms\nboard Pico");

  private static final String LAMP =
      """
      switchmodule Lamp with out fan : Bool, horn : Bool {
        in key : Int
        out level : Int
        init Off
        board Pico every 10 ms { key = serial, level = pwm(GP5) }
        state Off with _ { node level = 0  switch: if key >= 0 then On(key) else Retain }
        state On(base : Int) with fan {
          node init[base] n = n@last + 1
          node level = n
          node fan = True
          switch: if key == 0 then Off else Retain
        }
      }
      """;

  @Test
  void valuesOfEveryTypeGoOnAsIfNothingHadHappened() {
    flash(VALUES);
    List<String> nodes = List.of("n", "small", "wide", "real", "shape", "ring", "late");
    session.watch(nodes);
    assertTrue(session.update(false));
    heard.awaitRows(session, 100);
    List<Map<String, Value>> undisturbed = heard.rows;
    assertTrue(session.update(false));
    heard.news();
    for (int i = 0; i < 2; i++) {
      assertHas("Values " + KEPT, update(VALUES + "# " + i));
      int first = Integer.parseInt(heard.first("n"));
      assertTrue(
          first > 1
              && first
                  == Integer.parseInt(
                          heard.earlier.get(heard.earlier.size() - 1).get("n").toString())
                      + 1);
      undisturbed.stream()
          .skip(first - 1)
          .findFirst()
          .ifPresent(same -> assertEquals(same, heard.rows.get(0)));
      assertTrue(
          i > 0 || first <= undisturbed.size(), "the first update comes too late to compare");
    }

    String changed =
        VALUES
            .replace("wide : Int64", "wide : UInt32")
            .replace("init[-3]", "init[3]")
            .replace("Dot | Line", "Other | Dot | Line")
            .replace("  Dot -> Line", "  Other -> Dot\n  Dot -> Line")
            .replace("node late", "node early = after(100 ms)\nnode late")
            .replace("node lit = late", "node lit = late && early");
    String said = update(changed);
    assertEquals(List.of("early.after", "shape", "wide"), afresh(said));
    assertEquals(
        List.of("3000016", "Line(-5, True)", "True", "False"),
        List.of("wide", "shape", "late", "lit").stream().map(heard::first).toList());

    // No range that the new program could infer for itself holds for what it inherits.
    update(changed.replace("(small@last + 1) % 10", "70000"));
    update(
        changed.replace(
            "(small@last + 1) % 10", "if small@last < 5 then small@last + 1 else small@last"));
    assertEquals("70000", heard.first("small"));
  }

  @Test
  void timersKeepTheirTimeAndFiltersStartWhole() {
    String source =
        """
        module Timers
        out lit : Bool
        board Pico every 10 ms { lit = LED }
        node init[0] n = n@last + 1
        node init[0] i = (i@last + 1) % 8 + 1000
        node init[[7; 4]] ring : [Int; 4] = ring@last[i@last := 7]
        node late = after(20 ms)
        node tick = every(60005 ms)
        node mean = movingAverage(100, 4)
        node up = n > 0
        node down = n < 0
        node edge = rising(held(up, 20 ms)) || rising(held(down, 20 ms))
        node lit = late || tick || edge || mean > ring[i@last]
        """;
    flash(source);
    session.watch(List.of("n", "late", "tick", "mean", "edge"));
    AtomicFiles.write(file, source + "node");
    assertFalse(session.update(false));
    assertHas(", from its start.", update(source));
    heard.awaitRows(session, 120);

    // A second has passed, though the timer needed only 20 ms of it.
    String longer =
        source
            .replace("after(20 ms)", "after(1 s)")
            .replace("60005 ms", "10 s")
            .replace("up, 20 ms)) || rising(held(down", "down, 20 ms)) || rising(held(up");
    assertHas(KEPT, update(longer));
    assertTrue(Integer.parseInt(heard.first("n")) < 1000);
    assertEquals(List.of("True", "False"), List.of(heard.first("late"), heard.first("tick")));
    assertTrue(heard.rows.stream().allMatch(row -> row.get("edge").toString().equals("False")));

    String wider = longer.replace("(100, 4)", "(100, 8)").replace(" + 1000", "");
    assertEquals(List.of("mean.movingAverage"), afresh(update(wider)));
    assertEquals("100", heard.first("mean"));
  }

  @Test
  void aTraceNamesTheOutputsThatItHasNotCompared() {
    flash(
        """
        module Frame
        out lit : Bool, pixels : [Int; 60]
        board Pico every 10 ms { lit = LED }
        node lit = True
        node pixels = [1; 60]
        """);
    assertTrue(session.update(false));
    heard.awaitRows(session, 3);
    assertHas("not compared: pixels.", session.saveTrace(folder.resolve("frame.csv")));
  }

  private static List<String> afresh(String said) {
    return List.of(said.replaceFirst("(?s).*Started afresh: (.*)\\.", "$1").split(", ")).stream()
        .sorted()
        .toList();
  }

  @Test
  void theActiveStateGoesOnAndHooksStayPaired() {
    AtomicFiles.write(
        folder.resolve("devices.c"),
        """
        #include "frp_board.h"
        void initialize_fan(void) { frp_print_text("+fan "); }
        void terminate_fan(void) { frp_print_text("-fan "); }
        void output_fan(int on) { (void)on; return; }
        void initialize_horn(void) { frp_print_text("+horn "); }
        void terminate_horn(void) { frp_print_text("-horn "); }
        void output_horn(int on) { (void)on; return; }
        """);
    flash(LAMP);
    // The flashed program reads the port as ordinary firmware does, and the session knows nothing
    // of it.
    board.write("d".getBytes(StandardCharsets.US_ASCII));
    heard.wrote(board.read(100));
    session.watch(List.of("On.twice"));
    String grown =
        LAMP.replace(
                "  state Off", "  state Spare with _ { node level = 1  switch: Off }\n  state Off")
            .replace("if key >= 0 then", "if key == 1 then Spare else if key >= 0 then")
            .replace(
                "node level = n", "node init[2 * base] twice = twice@last\n    node level = n");
    assertEquals(List.of("On.twice"), afresh(update(grown)));
    assertEquals(
        List.of("On", "200", "On"),
        List.of("Lamp.state", "On.twice", "fan.power").stream().map(heard::first).toList());
    assertTrue(Integer.parseInt(heard.first("level")) > 101);
    assertEquals("+fan ", heard.serial.toString());

    session.watch(List.of());
    assertHas(KEPT, update(LAMP.replace("with fan", "with horn").replace("node fan", "node horn")));
    assertEquals("+fan -fan +horn ", heard.serial.toString());
    assertHas("Started afresh: Lamp.state.", update(LAMP.replace("On(", "Lit(")));
    assertEquals("Off", heard.first("Lamp.state"));
    session.type(new byte[] {7});
    heard.await(session, () -> heard.latest("Lamp.state").equals("Lit"));
    assertTrue(session.update(false));
    heard.awaitRows(session, 3);
    assertEquals("+fan -fan +horn -horn +fan -fan ", heard.serial.toString());
  }

  @Test
  void whatOnlyNewFirmwareCanChangeIsRefusedByName() {
    String source =
        """
        module Gauge
        in button : Bool
        out lit : Bool
        board Pico every 10 ms { button = GP2, lit = LED }
        primfunc odd(x : Int) : Bool = c{ x % 2 != 0 && x > 0 }
        node init[0] n = n@last + 1
        node lit = odd(n) || button
        """;
    flash(source);
    update(source);
    assertHas(
        "the wiring has changed (lit), which needs new firmware",
        refusal(source.replace("LED", "GP3")));
    assertHas("(button)", refusal(source.replace("GP2", "GP2(pullup)")));
    assertHas("(the period)", refusal(source.replace("10 ms", "20 ms")));
    assertHas(
        "(extra)",
        refusal(source.replace("lit : Bool", "lit : Bool, extra : Int") + "node extra = n"));
    assertHas("the firmware lacks odd", refusal(source.replace("x > 0", "x > 1")));
    assertHas("the firmware lacks even", refusal(source.replace("odd", "even")));
    assertHas("GP0, which belongs to the serial port", refusal(source.replace("GP2", "GP0")));
    assertHas(
        "no board block for the Raspberry Pi Pico",
        refusal(source.replace("Pico", "GrSakura").replace("GP2", "D2").replace("LED", "LED0")));
    assertHas(
        "bytes of memory",
        refusal(source + "node init[[0; 9000]] big : [Int; 9000] = big@last[n := n]"));
    assertHas("Gauge.mfrp:7:", refusal(source.replace("|| button", "||")));
    assertHas("Not updated.", refusal(""));

    AtomicFiles.write(file, source.replace("odd(n) || button", "sin(toFloat(n)) > 2.0 || button"));
    heard.await(session, () -> heard.starts == 2);
    assertEquals("Gauge " + KEPT, heard.news());
  }

  @Test
  void aTaskInFlightGoesOnForItsTasknodeAndIsDroppedForAnother() {
    String source =
        """
        module Jobs
        in key : Int, slow : resource Slow
        out got : Int
        board Pico every 10 ms { key = serial, got = pwm(GP5) }
        resource Slow { Twice : (x : Int) -> (y : Int) / read }
        tasknode job : Future[Int] = slow.Twice(key) trigger key >= 0
        node init[0] got = job of Ready(y) -> y, _ -> got@last
        """;
    AtomicFiles.write(folder.resolve("out/SlowTasks.h"), "struct Slow { int unused; };\n");
    AtomicFiles.write(
        folder.resolve("out/SlowTasks.c"),
        """
        #include "frp_wiring.h"
        #include "frp_task.h"
        void initialize_slow(struct Slow *slow) { slow->unused = 0; }
        void Twice(const struct Slow *slow, int x, int *y) {
            for (int i = 0; i < 150; i++) { frp_yield(); }
            *y = 2 * x + slow->unused;
        }
        """);
    flash(source);
    assertTrue(session.update(false));
    issue(3, "job");
    heard.await(session, () -> heard.latest("got").equals("6"));
    assertHas("gives the same outputs", session.saveTrace(folder.resolve("jobs.csv")));

    issue(4, "job");
    assertHas(KEPT, update(source.replace("-> y,", "-> y + 100,")));
    assertEquals("Pending", heard.first("job"));
    heard.await(session, () -> heard.latest("got").equals("108"));

    issue(5, "job");
    assertHas(
        "Started afresh: other, the task slow.Twice of other.",
        update(source.replace("job", "other")));
    assertEquals("Pending", heard.first("other"));
    heard.await(session, () -> heard.latest("other").equals("NotStarted"));
    assertEquals("108", heard.latest("got"));
    assertFalse(
        heard.rows.stream().anyMatch(row -> row.get("other").toString().startsWith("Ready")));
  }

  @Test
  void anUpdateCutsALongPeriodShortAndIsNoOverrun() {
    String source =
        """
        module Slow
        in now : Int, late : Int
        out lit : Bool
        board Pico every 10 s { now = millis, late = overruns, lit = LED }
        node lit = now > late
        """;
    flash(source);
    update(source);
    List<Long> times =
        heard.rows.stream().map(row -> Long.valueOf(row.get("now").toString())).toList();
    assertTrue(times.get(0) < 1000, times::toString);
    assertEquals(List.of(times.get(0), times.get(0) + 10_000, times.get(0) + 20_000), times);
    assertEquals("0", heard.latest("late"));
  }

  private void issue(int key, String node) {
    session.type(new byte[] {(byte) key});
    heard.await(session, () -> heard.latest(node).equals("Pending"));
  }
}
