package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.board.wiring.Pin.Ability;
import org.frp.lang.io.AtomicFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every signal and option of a board block, at the pins of the image that would be flashed. */
class PinsTest {
  @TempDir Path folder;

  private PinRun run(Chip chip, String source, int millis, String script) {
    FirmwareImage image = chip.build(folder, source);
    PinRun run = chip.run(image.file(), millis, script);
    assertEquals(List.of(), image.memory().warnings());
    long counted = image.stackBytes().orElseThrow();
    assertTrue(run.stackBytes() <= counted, run.stackBytes() + " bytes of stack, not " + counted);
    return run;
  }

  private static String each(int count, String separator, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
  }

  @ParameterizedTest
  @EnumSource
  void eachOutputIsItsOwnPin(Chip chip) {
    List<Pin> pins = chip.board().hardware().pinsWith(Ability.OUTPUT);
    int count = pins.size();
    String source =
        "module M in now : Int out %s\n%s\nboard BOARD every 2 ms { now = millis, %s }"
            .formatted(
                each(count, ", ", i -> "o" + i),
                each(count, "\n", i -> "node o%s = now / 10 == %1$s".formatted(i)),
                each(count, ", ", i -> "o%s = %s".formatted(i, pins.get(i))));
    PinRun run = run(chip, source, 10 * count, "");
    for (int lit = 0; lit < count; lit++) {
      for (int i = 0; i < count; i++) {
        assertEquals(
            i == lit ? "high" : "low",
            run.state(pins.get(i).name(), 10 * lit + 5),
            pins.get(i).name());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachInputIsItsOwnPinAndIsPulledUp(Chip chip) {
    List<Pin> pins =
        chip.board().hardware().pinsWith(Ability.INPUT).stream()
            .filter(pin -> !pin.isSerial())
            .toList();
    int count = pins.size();
    String source =
        "module M in %s out low\nnode low = %s\nboard BOARD every 2 ms { low = serial, %s }"
            .formatted(
                each(count, ", ", i -> "i%s : Bool".formatted(i)),
                each(count, " + ", i -> "(if i%s then %s else 0)".formatted(i, i + 1)),
                each(count, ", ", i -> "i%s = %s(pullup, activelow)".formatted(i, pins.get(i))));
    String script =
        each(
            count,
            ";",
            i ->
                "%s level %s 0; %s level %2$s 1"
                    .formatted(10 * i + 5.5, pins.get(i), 10 * i + 15.5));
    assertEquals(
        each(count + 1, "", i -> "low=" + i + "\r\n") + "low=0\r\n",
        run(chip, source, 10 * count + 20, script).sent());
  }

  @ParameterizedTest
  @CsvSource({"UNO, 1023, 5.000", "PICO, 4095, 3.300"})
  void convertsEachChannelInEachScale(Chip chip, int counts, String volts) {
    List<Pin> pins = chip.board().hardware().pinsWith(Ability.ANALOG);
    int full = (int) (Double.parseDouble(volts) * 1000);
    String source =
        """
        module M in raw : Int, real : Float, scaled : Int out a, b, c
        node (a, b, c) = (raw, real, scaled)
        board BOARD every 10 ms {
          raw = analog(%s), real = analog(%s), scaled = analog(%s, max 60000)
          a = serial, b = serial, c = serial
        }
        """;
    for (int first = 0; first < pins.size(); first += 3) {
      List<Pin> used = pins.subList(first, first + 3);
      PinRun run =
          run(
              chip,
              source.formatted(used.toArray()),
              45,
              each(3, ";", i -> "%s millivolts %s %s".formatted(10 * i + 8, used.get(i), full)));
      assertEquals(
          List.of("a=0", "b=0.000", "c=0", "a=" + counts, "b=" + volts, "c=60000"),
          run.sent().lines().toList());
    }
  }

  /**
   * The first pin runs at 25 % and the second, which is inverted, at 25 % too; then both at 60 %.
   */
  @ParameterizedTest
  @CsvSource({
    "UNO, D5, D9, 1000, 0.001",
    "UNO, D5, D6, 1000, 0.025",
    "UNO, D9, D10, 50, 0.001",
    "UNO, D10, D3, 25000, 0.001",
    "UNO, D3, D11, 2000, 0.025",
    "UNO, D11, D3, 490, 0.025",
    "UNO, D3, D9, 100, 0.005",
    "PICO, GP0, GP1, 1000, 0.001",
    "PICO, GP15, LED, 50, 0.001",
    "PICO, GP28, GP18, 25000, 0.001"
  })
  void makesPwm(Chip chip, String first, String second, int hertz, double tolerance) {
    String source =
        """
        module M in now : Int out a : Int, b : Float
        node a = now / 100 of 0 -> 25, 1 -> 60, 2 -> -5, 3 -> 1000, _ -> 25
        node b = intToFloat(a) / 100
        board BOARD every 10 ms {
          now = millis, a = pwm(%s, %3$s Hz, max 100), b = pwm(%s, %3$s Hz, activelow)
        }
        """;
    PinRun run = run(chip, source.formatted(first, second, hertz), 500, "");
    double[] duties = {0.25, 0.6, 0, 1, 0.25};
    for (int phase = 0; phase < duties.length; phase++) {
      for (String pin : List.of(first, second)) {
        PinRun.Wave wave = run.wave(pin, 100 * phase + 45, 100 * phase + 99);
        String what = pin + " in phase " + phase;
        assertEquals(duties[phase] % 1 == 0 ? 0 : hertz, wave.hertz(), hertz * tolerance, what);
        assertEquals(
            pin.equals(first) ? duties[phase] : 1 - duties[phase], wave.duty(), 0.012, what);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"UNO, D6", "UNO, D5", "PICO, GP6"})
  void theClockKeepsTimeBesidePwm(Chip chip, String pin) {
    String source =
        """
        module M in now : Int out dim : Int, late : Bool
        node (dim, late) = (100, now >= 3000)
        board BOARD every 10 ms { now = millis, dim = pwm(%s), late = LED }
        """;
    PinRun run = run(chip, source.formatted(pin), 3010, "");
    assertEquals(3000.6, run.changes("LED").lastKey(), 0.7);
  }

  @ParameterizedTest
  @CsvSource({"UNO, 300", "UNO, 9600", "UNO, 115200", "PICO, 300", "PICO, 921600"})
  void echoesBytesAtItsRate(Chip chip, int baud) {
    String source =
        """
        module M in got : Int out echo
        node echo = if got < 0 then got else got + 1
        board BOARD every 50 ms { got = serial(%s), echo = serial(raw) }
        """;
    double gap = 12_000.0 / baud;
    PinRun run =
        run(
            chip,
            source.formatted(baud),
            400,
            each(4, ";", i -> (10 + i * gap) + " byte D0 " + "HALþ".codePointAt(i)));
    assertEquals("IBMÿ", run.sent());
    assertEquals(baud, run.baud(), baud * 0.022);
  }

  @ParameterizedTest
  @EnumSource
  void printsEveryKindOfValueAndCountsOverruns(Chip chip) {
    AtomicFiles.write(
        folder.resolve("out/input_slow.c"),
        """
        #include "frp_wiring.h"
        void initialize_slow(void) {}
        int input_slow(void) { if (frp_millis() / 10 == 4) frp_wait_since(frp_millis(), 30); return 1; }
        """);
    String source =
        """
        module M in late : Int, slow : Bool out a, b, c, d, h
        every 20 ms
        type Way = North | South
        node (a, b, c, d) = (slow, South, -2000000000, intToFloat(-5) / 2)
        node h = late
        board BOARD {
          late = overruns
          a = serial, b = serial, c = serial, d = serial, h = serial
        }
        """;
    assertEquals(
        List.of("a=True", "b=South", "c=-2000000000", "d=-2.500", "h=0", "h=1"),
        run(chip, source, 200, "").sent().lines().toList());
  }

  @ParameterizedTest
  @EnumSource
  void carriesSizedIntegers(Chip chip) {
    String source =
        """
        module M in now : UInt32, knob : UInt8, got : Int16 out dim : UInt8, wide : Int64, whole : UInt64, small : Int8
        node dim = knob
        node wide = toInt64(-3000000) * 3000000
        node whole = toUInt64(got)
        node small = if now < 100 then -128 else 127
        board BOARD every 10 ms {
          now = millis, knob = analog(A0, max 255), got = serial
          dim = pwm(D9), wide = serial, whole = serial, small = serial
        }
        """;
    PinRun run =
        run(
            chip,
            source,
            120,
            "0 millivolts A0 " + (int) (chip.board().hardware().converter().volts() * 800));
    assertEquals(
        List.of("wide=-9000000000000", "whole=18446744073709551615", "small=-128", "small=127"),
        run.sent().lines().toList());
    assertEquals(0.8, run.wave("D9", 50, 100).duty(), 0.005);
    String bytes =
        "module M out byte : UInt8 node init[253] byte = byte@last + 1 board BOARD every 10 ms { byte = serial(raw) }";
    assertEquals("\376\377\0", run(chip, bytes, 25, "").sent());
  }

  @ParameterizedTest
  @EnumSource
  void powersDevicesAndLetsThemGo(Chip chip) {
    String source =
        """
        switchmodule M with in light : Int, door : Bool out motor : Int, horn : Bool {
          in on : Bool
          init Off
          state Off with _ { switch: if on then On else Retain }
          state On {
            node motor = 128
            node horn = light > 100 && door
            switch: if on then Retain else Off
          }
          board BOARD every 20 ms {
            on = D2(debounce 30 ms)
            light = analog(A0) powered by D4(activelow, settle 8 ms)
            door = D7(pullup)
            motor = pwm(D9) powered by D8
            horn = D12
          }
        }
        """;
    PinRun run =
        run(
            chip,
            source,
            400,
            "0 millivolts A0 2000; 0 level D2 0; 10 level D2 1; 30 level D2 0; 90 level D2 1; 250 level D2 0");
    for (double off : List.of(5.0, 155.0, 330.0)) {
      assertEquals(
          List.of("high", "float", "low", "float", "low"),
          Stream.of("D4", "D7", "D8", "D9", "D12").map(pin -> run.state(pin, off)).toList());
      assertFalse(run.isConverterOn(off));
    }
    // Read at 100, steady at 140, and so in the new state at 160.
    double powered = run.changes("D4").higherKey(10.0);
    assertEquals(160.3, powered, 0.4);
    assertEquals(8.9, run.changes("D12").higherKey(10.0) - powered, 0.9);
    assertEquals(
        List.of("low", "pullup", "high", "high"),
        Stream.of("D4", "D7", "D8", "D12").map(pin -> run.state(pin, 200)).toList());
    assertTrue(run.isConverterOn(200));
    assertEquals(0.5, run.wave("D9", 200, 250).duty(), 0.01);
  }

  @ParameterizedTest
  @EnumSource
  void aHaltLetsEveryPinGoAndLightsTheLed(Chip chip) {
    AtomicFiles.write(
        folder.resolve("out/output_stop.c"),
        "#include \"frp_wiring.h\"\nvoid initialize_stop(void) {}\nvoid output_stop(int on) { if (on) frp_halt(); }");
    String source =
        """
        module M in now : Int out motor : Int, relay : Bool, stop : Bool
        node (motor, relay, stop) = (100, True, now > 10)
        board BOARD every 5 ms { now = millis, motor = pwm(D9), relay = D2 }
        """;
    PinRun run = run(chip, source, 30, "");
    assertEquals("high", run.state("D2", 10));
    String atReset = chip == Chip.PICO ? "pulldown" : "float";
    assertEquals(
        List.of(atReset, atReset, "high"),
        Stream.of("D2", "D9", "LED").map(pin -> run.state(pin, 29)).toList());
  }
}
