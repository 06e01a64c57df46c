package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.BoardProposals;
import org.frp.lang.board.BoardProposals.Proposal;
import org.frp.lang.board.Boards;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Port;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoardRulesTest {
  private static final String MODULE =
      """
      module M with in sensor : Float out motor : Int {
        in button : Bool, count : Int, key : Int
        out led, level : Float, pair : (Int, Int)
        node motor = count + key
        node led = button
        node level = sensor
        node pair = (count, key)
        %s
      }
      """;

  @TempDir Path folder;

  private List<Diagnostic> check(String block) {
    return Programs.compile(folder, MODULE.formatted(block)).diagnostics();
  }

  private static String block(String wires) {
    return "board GrSakura {\n" + wires.replace(";", "\n") + "\n}";
  }

  private static void assertOnly(String code, String words, List<Diagnostic> found) {
    assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found::toString);
    assertTrue(found.get(0).message().contains(words), found.get(0).message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ArduinoUno | motor = pwm(D2)                           | pin-function   | D3, D5, D6, D9, D10, D11
          ArduinoUno | motor = pwm(D5, 2 kHz)                    | pin-function   | the pins that do are D3, D9, D10, D11
          ArduinoUno | motor = pwm(D3, 50 Hz)                    | pin-function   | 61 to 100000 Hz
          ArduinoUno | motor = pwm(D9), level = pwm(D10, 50 Hz)  | timer-conflict | Timer1
          ArduinoUno | count = analog(A6)                        | unknown-pin    | A0 to A5
          ArduinoUno | led = LED, button = D13                   | pin-conflict   | already wired to led
          ArduinoUno | key = serial(230400)                      | board-amount   | 115200, 250000
          ArduinoUno | led = D1                                  | pin-shared     | USB serial port
          Pico       | motor = pwm(GP2), level = pwm(GP18)       | timer-conflict | the same output
          Pico       | motor = pwm(GP2), level = pwm(GP3, 50 Hz) | timer-conflict | PWM1
          Pico       | led = GP23                                | unknown-pin    | GP0 to GP22
          Pico       | count = analog(GP2)                       | pin-function   | GP26, GP27, GP28
          Pico       | led = serial, button = GP1                | pin-conflict   | serial port
          """)
  void eachBlockIsCheckedAgainstItsOwnBoard(String board, String wires, String code, String words) {
    assertOnly(
        code, words, check(block("led = LED3") + "\nboard %s { %s }".formatted(board, wires)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "button = digital(D2, pullup, activelow, debounce 20 ms); led = LED3",
        "button = SW(debounce 1 s), led = D13(activelow)",
        "sensor = analog(D41, max 330) powered by D5(activelow, settle 5 ms)",
        "motor = pwm(D2, 25 kHz, max 100); level = pwm(D3, 25000 Hz); count = millis",
        "key = serial; motor = serial(9600, raw) powered by D4; led = serial; level = serial(9600)",
        "button = D0; led = D1; count = analog(D14)"
      })
  void accepts(String wires) {
    assertEquals(List.of(), check(block(wires)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          button = D2; led = D2                         | pin-conflict       | D2 is already wired to button
          button = D14; sensor = analog(A0)             | pin-conflict       | A0 is already wired to button
          sensor = analog(A0) powered by D5; led = D5   | pin-conflict       | D5 already powers sensor
          sensor = analog(A0) powered by A0             | pin-conflict       | A0 is already wired to sensor
          led = D1; key = serial                        | pin-conflict       | serial port, which key uses
          motor = pwm(D2, 50 Hz); level = pwm(D3)       | timer-conflict     | D3 shares the timer TPU3 with D2
          led = serial(9600); level = serial(300)       | serial-conflict    | 9600 baud, not 300
          key = serial; count = serial                  | serial-conflict    | key already reads
          motor = pwm(D9)                               | pin-function       | D0, D1, D2, D3, D4, D5, D6, D7, D11
          sensor = analog(D2)                           | pin-function       | D2 has no analog input
          button = D54(pullup)                          | pin-function       | D54 has no pull-up
          led = SW                                      | wire-direction     | SW can only be read, but led is an output
          led = D54                                     | wire-direction     | D54 can only be read
          button = LED0                                 | wire-direction     | LED0 can only be driven
          count = pwm(D3)                               | wire-direction     | pwm can only be written
          level = analog(A0)                            | wire-direction     | analog can only be read
          count = D2                                    | type-mismatch      | digital needs a Bool, but count is of type Int
          led = pwm(D3)                                 | type-mismatch      | an Int or a Float
          sensor = millis                               | type-mismatch      | an Int of 32 bits
          pair = serial                                 | type-mismatch      | an enumeration
          led = serial(raw)                             | type-mismatch      | a byte
          led = D61                                     | unknown-pin        | D0 to D60
          led = PA0                                     | unknown-pin        | did you mean LED0?
          led = digital(d2)                             | unknown-pin        | did you mean D2?
          led = digtal(D2)                              | unknown-peripheral | did you mean digital?
          led = digital                                 | board-option       | needs a pin first
          button = digital(pullup, D2)                  | board-option       | needs a pin first
          button = D2(pulup)                            | board-option       | did you mean pullup?
          led = D2(pullup)                              | board-option       | has no option pullup
          button = D2(pullup, pullup)                   | board-option       | given twice
          button = D2(debounce)                         | board-option       | needs an amount
          button = D2(pullup 3)                         | board-option       | takes no amount
          count = millis(D2)                            | board-option       | takes no options
          button = D2(debounce 20)                      | board-amount       | a time from 1 ms
          motor = pwm(D3, 11 Hz)                        | board-amount       | from 12 Hz
          motor = pwm(D3, 4294967396 Hz)                | board-amount       | from 12 Hz
          key = serial(12345)                           | board-amount       | 115200
          button = D2 powered by D3                     | wire-power         | ordinary port
          sensor = analog(A0) powered by pwm(D3)        | wire-power         | takes a pin
          led = D2; led = D3                            | duplicate-wire     | led is wired twice
          count = overruns                              | missing-period     | needs a period
          lamp = D2                                     | undefined-name     | lamp
          led = D33                                     | pin-shared         | detect switch
          """)
  void reportsOneProblem(String wires, String code, String words) {
    assertOnly(code, words, check(block(wires)));
  }

  @Test
  void checksTheBlockItself() {
    assertOnly("unknown-board", "GrSakura", check("board Uno { led = D99 }"));
    assertOnly("board-amount", "1 ms", check("board GrSakura every 0 ms { count = overruns }"));
    assertOnly("board-amount", "500 us", check("board GrSakura every 500 us { }"));
    assertOnly("structure", "one board block", check(block("") + "\n" + block("")));
    assertOnly(
        "structure",
        "material",
        Programs.compile(folder, "material L\n" + block("")).diagnostics());
  }

  @Test
  void pointsAtTheLaterOfTwoWires() {
    assertEquals(10, check(block("button = D2; led = D2")).get(0).line());
  }

  @Test
  void proposesWhatIsFreeAndFits() {
    String wires = "button = D2; key = serial; sensor = analog(A0) powered by D5; led = LED1";
    BoardBlock board =
        Programs.compile(folder, MODULE.formatted(block(wires))).root().getBoards().get(0);
    List<Port> unwired = BoardProposals.unwiredPorts(board);
    assertEquals(
        List.of("motor", "count", "level", "pair"), unwired.stream().map(Port::getName).toList());
    BoardProposals motor = BoardProposals.of(board, unwired.get(0), false);
    assertEquals(
        List.of("digital", "pwm", "serial", "LED0", "LED2", "LED3"), texts(motor.signals()));
    assertEquals(List.of("D3", "D4", "D6", "D7", "D11"), texts(motor.arguments("pwm", List.of())));
    assertEquals(
        List.of("max 100", "activelow"), texts(motor.arguments("pwm", List.of("D3", "50"))));
    assertFalse(texts(BoardProposals.of(board, unwired.get(0), true).signals()).contains("D5"));
    assertEquals(
        "P23: digital, PWM by TPU3",
        BoardProposals.describe(Boards.standard().hardware(), "D3").orElseThrow());
  }

  private static List<String> texts(List<Proposal> proposals) {
    return proposals.stream().map(Proposal::text).toList();
  }
}
