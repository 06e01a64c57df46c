package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.diagram.watch.Gadget;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Observation;
import org.frp.lang.diagram.watch.Player;
import org.frp.lang.diagram.watch.SerialText;
import org.frp.lang.diagram.watch.Session;
import org.frp.lang.diagram.watch.Signal;
import org.frp.lang.sim.Value;
import org.frp.lang.tests.Programs;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulator as a board on the desk: its clock, its panel and its stops. */
class DeskTest {
  private static final String DESK =
      """
      switchmodule Desk
      in  now : Int, button : Bool, knob : Float, key : Int, spare : Int, mode : Mode
      out carRed : Bool, glow : Int, echo : Int, count : Int
      board GrSakura every 10 ms {
        now = millis
        button = SW
        knob = analog(A0)
        key = serial
        carRed = LED0
        glow = pwm(D2, max 100)
        echo = serial(raw)
      }
      type Mode = Slow | Fast
      data LIMIT = 3
      init Idle
      state Idle {
        node carRed = False
        node glow = 0
        node echo = key
        node count = 0
        switch: if button then Busy else if now == 500 then Busy else Retain
      }
      state Busy {
        node carRed = True
        node glow = 50
        node echo = key
        node init[0] ticks = ticks@last + 1
        node count = ticks
        switch: if ticks == 10 then Idle else Retain
      }
      """;
  private static final long MILLI = 1_000_000;

  private final Session session = new Session(Programs.inMemory(DESK));
  private long nanos;
  private long nanosPerLook;
  private final Player player = new Player(() -> nanos += nanosPerLook);

  private static List<String> values(Session run, String name) {
    Moment moment = run.moment();
    int signal = Signal.indexOf(moment.signals(), name);
    return moment.history().stream().map(row -> String.valueOf(row.get(signal))).toList();
  }

  private String playFor(int millis) {
    if (!player.isPlaying()) {
      player.play(session);
    }
    nanos += millis * MILLI;
    return player.catchUp(session);
  }

  @Test
  void eachPortGetsTheGadgetOfItsWireOrItsType() {
    assertEquals(
        List.of(
            "CLOCK millis",
            "BUTTON SW",
            "SLIDER A0",
            "SERIAL_IN serial",
            "FIELD not wired",
            "DIAL not wired",
            "LED LED0",
            "DIMMER D2",
            "SERIAL_BYTES serial",
            "READOUT not wired"),
        session.moment().panel().gadgets().stream()
            .map(each -> each.kind() + " " + each.wire())
            .toList());

    Gadget knob = session.moment().panel().gadgets().get(2);
    Value zero = session.moment().next(knob.signal());
    assertEquals(
        List.of("1.65", "3.30", "0.03", "0.00"),
        List.of(
            knob.valueAt(0.5, zero),
            knob.valueAt(7, zero),
            knob.nudged(zero, 1),
            knob.nudged(zero, -1)));
    assertEquals(0xff453a, session.moment().panel().gadgets().get(6).rgb());
  }

  @Test
  void runsAtThePeriodOrAtAMultipleOfIt() {
    assertEquals("", playFor(35));
    assertEquals(List.of("0", "10", "20", "30"), values(session, "now"));
    player.setSpeed(10, session);
    playFor(100);
    assertEquals(105, session.iterations());
    player.setSpeed(0.1, session);
    playFor(250);
    assertEquals(108, session.iterations());
  }

  @Test
  void saysWhenItCannotKeepUpAndWhenItCanAgain() {
    nanosPerLook = 40 * MILLI;
    String said = "";
    for (int i = 0; i < 20; i++) {
      said = playFor(0);
    }
    assertTrue(said.matches("Cannot keep up: running at 0\\.\\d+× real time, not 1×\\."), said);
    nanosPerLook = 0;
    assertEquals("", playFor(2000));
  }

  @Test
  void arraysRecordsAndSizedNumbersAreSetAndStoppedAt() {
    Session run =
        new Session(
            Programs.inMemory(
                """
                module M in taps : [UInt8; 3], p : P, volts : Float out sum : UInt8
                board ArduinoUno every 1 s { volts = analog(A0) }
                type P = P(px : Int, py : Int)
                node init[0] sum = sum@last + taps[1]
                """));
    assertEquals(5.0, run.moment().panel().gadgets().get(2).fullScale());
    assertThrows(UserError.class, () -> run.set("taps", "[1, 256, 3]"));
    run.set("taps", "[1, 100, 3]");
    run.set("p", "P(1, 2)");
    run.stops().stopWhen("sum < taps[1] && p.py == 2");
    player.play(run);
    nanos += 9000 * MILLI;
    player.catchUp(run);
    assertEquals(List.of("100", "200", "44"), values(run, "sum"));
  }

  @Test
  void blinkBlinksOnceASecond() {
    Session blink = new Session(Programs.compile(Programs.example("blink/Blink.mfrp")));
    player.play(blink);
    nanos += 2200 * MILLI;
    player.catchUp(blink);
    List<String> led = values(blink, "led");
    assertEquals(
        4, IntStream.range(1, led.size()).filter(i -> !led.get(i).equals(led.get(i - 1))).count());
  }

  @Test
  void aNewPeriodRetimesTheRun() {
    session.seek(3);
    Session slower = session.replayedOn(Programs.inMemory(DESK.replace("10 ms", "1 s")));
    slower.seek(4);
    assertEquals(List.of("0", "1000", "2000", "3000"), values(slower, "now"));
  }

  @Test
  void theShortestPressIsSeenOnce() {
    session.push("button", true);
    session.push("button", false);
    session.seek(2);
    session.push("button", true);
    session.seek(4);
    session.push("button", false);
    session.seek(5);
    assertEquals(List.of("True", "False", "True", "True", "False"), values(session, "button"));
  }

  @Test
  void serialBytesArriveOneAtATimeAndTheMonitorRewinds() {
    session.seek(1);
    session.send(SerialText.typed("hé<1b>"));
    session.seek(3000);
    assertEquals("hé<1B>", session.moment().serial());
    session.seek(2);
    assertEquals(List.of("-1", "104"), values(session, "key"));
    assertEquals("h", session.moment().serial());
    Session lines = new Session(Programs.inMemory(DESK.replace("pwm(D2, max 100)", "serial")));
    lines.seek(55);
    assertEquals("glow=0\nglow=50\n", lines.moment().serial());
  }

  @ParameterizedTest
  @CsvSource({"state Busy, 52", "transition Idle -> Busy when now == 500, 51", "state Idle, 1"})
  void stopsAtAStateOrATransition(String title, int iterations) {
    session
        .stops()
        .stopAt(
            Set.of(
                session.stops().sites().stream()
                    .filter(site -> site.title().equals(title))
                    .findFirst()
                    .orElseThrow()
                    .landmark()));
    assertEquals("Stopped at the " + title + ".", playFor(5000));
    assertEquals(iterations, session.iterations());
    assertFalse(player.isPlaying());
    assertEquals("", playFor(50));
  }

  @ParameterizedTest
  @CsvSource({
    "now >= 25 && mode == Slow, 4",
    "Busy.ticks > LIMIT, 55",
    "Desk.state != Idle && count*2 == 4, 53",
    "1 < 2, 1"
  })
  void stopsAsAConditionComesTrue(String condition, int iterations) {
    session.stops().stopWhen(condition);
    assertEquals("Stopped, as " + condition + ".", playFor(5000));
    assertEquals(iterations, session.iterations());
    assertEquals("", playFor(20));
  }

  @ParameterizedTest
  @CsvSource({
    "cuont > 1, cuont",
    "count, Bool",
    "Desk.state == Bsy, 'Idle, Busy'",
    "count >, expected",
    "count@last > 1, last"
  })
  void aWrongConditionIsRefused(String condition, String word) {
    String message =
        assertThrows(UserError.class, () -> session.stops().stopWhen(condition)).getMessage();
    assertTrue(message.contains(word), message);
  }

  @Test
  void aRunElsewhereLightsTheDiagram() {
    Compilation desk = Programs.inMemory(DESK);
    Observation board = new Observation(desk);
    List<Signal> signals = board.moment().signals();
    Signal state = signals.get(Signal.indexOf(signals, "Desk.state"));
    for (String name : List.of("Idle", "Busy")) {
      board.add(Map.of(state.name(), Value.parse(name, state.type()), "carRed", Value.TRUE));
    }
    assertEquals(
        List.of(new Activity("Busy", "Idle", -1)),
        List.copyOf(board.moment().activities().values()));
    assertEquals(Value.TRUE, board.moment().value(Signal.indexOf(signals, "carRed")));
  }
}
