package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.board.Boards;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.board.wiring.Pin.Ability;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The drivers on the host, against a register file. {@code pins} lists every pin that has changed.
 */
class DriversTest {
  private static final String ONLY_THE_CLOCK = "running: CMT0";

  private static Bench bench;

  @BeforeAll
  static void build(@TempDir Path folder) {
    bench = Bench.ofDrivers(folder);
  }

  static List<Pin> pins() {
    return Boards.standard().hardware().pins();
  }

  static List<Pin> pwmPins() {
    return pins().stream().filter(pin -> pin.has(Ability.PWM)).toList();
  }

  @Test
  void theTableHasEachPinOnce() {
    assertEquals(66, pins().stream().map(Pin::chipName).distinct().count());
    assertEquals(14, pins().stream().filter(pin -> pin.has(Ability.ANALOG)).count());
    assertEquals(List.of(0, 1, 2, 3, 4, 5, 6, 7, 11), pwmPins().stream().map(Pin::number).toList());
  }

  @Test
  void startUpSelectsThePllAndSilencesTheLoader() {
    assertEquals(
        List.of("F00", "21C21211", "400", "0", ""),
        bench.run("peek 0x80028 2; peek 0x80020 4; peek 0x80026 2; peek 0x87204 1; pins"));
  }

  @ParameterizedTest
  @MethodSource("pins")
  void drivesOnlyThatPin(Pin pin) {
    String name = pin.chipName();
    assertEquals(
        pin.has(Ability.OUTPUT)
            ? List.of(name + "=high", name + "=low", name + "=high", "")
            : List.of("", "", "", ""),
        bench.run(
            "pin_output %1$s 1; pins; pin_write %1$s 0; pins; pin_write %1$s 4; pins; pin_input"
                + " %1$s 0; pins",
            pin.number()));
  }

  @ParameterizedTest
  @MethodSource("pins")
  void readsOnlyThatPin(Pin pin) {
    String readAll =
        pins().stream().map(each -> "pin_read " + each.number()).collect(Collectors.joining(";"));
    assertEquals(
        pins().stream().map(each -> each == pin ? "1" : "0").toList(),
        bench.run("pin_input %s 0; level %s 1; %s", pin.number(), pin.chipName(), readAll));
    if (pin.has(Ability.INPUT)) {
      assertEquals(
          pin.has(Ability.PULL_UP)
              ? List.of(pin.chipName() + "=pullup", "1", "0")
              : List.of("", "0", "0"),
          bench.run(
              "pin_input %1$s 1; pins; pin_read %1$s; level %2$s 0; pin_read %1$s",
              pin.number(), pin.chipName()));
    }
  }

  @ParameterizedTest
  @MethodSource("pins")
  void convertsWhereThePinHasAChannel(Pin pin) {
    assertEquals(
        pin.has(Ability.ANALOG)
            ? List.of(pin.chipName() + "=analog", "running: CMT0 S12AD", "2748", "", ONLY_THE_CLOCK)
            : List.of("", ONLY_THE_CLOCK, "0", "", ONLY_THE_CLOCK),
        bench.run(
            """
            voltage %2$s 2748; analog_start %1$s; pins; modules; analog_read %1$s
            analog_stop %1$s; pins; modules
            """,
            pin.number(), pin.chipName()));
  }

  @Test
  void theConverterRunsUntilItsLastPinStops() {
    assertEquals(
        List.of("running: CMT0 S12AD", "4095", "11", "0", ONLY_THE_CLOCK),
        bench.run(
            """
            voltage PD5 4095; analog_start 14; analog_start 41; analog_stop 14; analog_stop 14
            modules; analog_read 41; millis; analog_read 14; analog_stop 41; modules
            """));
  }

  @ParameterizedTest
  @MethodSource("pins")
  void makesPwmWhereThePinHasATimer(Pin pin) {
    List<String> seen =
        bench.run(
            """
            pwm_start %1$s 1000 0; pins; pwm_write %1$s 16384; pins; modules
            pwm_write %1$s 65535; pins; pwm_write %1$s 0; pins; pwm_write %1$s 49151; pins
            pwm_stop %1$s 1; pins; modules
            """,
            pin.number());
    String is = pin.chipName() + "=";
    assertEquals(
        pin.timer()
            .map(
                timer ->
                    List.of(
                        is + "low",
                        is + "pwm:12000/48000",
                        "running: CMT0 " + timer.substring(0, 3) + " " + timer,
                        is + "high",
                        is + "low",
                        is + "pwm:36000/48000",
                        is + "high",
                        ONLY_THE_CLOCK))
            .orElse(List.of("", "", ONLY_THE_CLOCK, "", "", "", "", ONLY_THE_CLOCK)),
        seen);
  }

  @ParameterizedTest
  @MethodSource("pwmPins")
  void coversTheRangeOfFrequencies(Pin pin) {
    for (int hertz : new int[] {12, 45, 46, 50, 183, 184, 732, 733, 25_000, 100_000}) {
      String[] wave =
          bench
              .run("pwm_start %1$s %2$s 0; pwm_write %1$s 32768; pins", pin.number(), hertz)
              .get(0)
              .split("[:/]");
      double period = Double.parseDouble(wave[2]);
      assertEquals(hertz, 48e6 / period, hertz / 1000.0);
      assertEquals(0.5, Double.parseDouble(wave[1]) / period, 0.001);
    }
  }

  @Test
  void allPwmPinsRunAtOnceAndStopOneByOne() {
    String start =
        pwmPins().stream()
            .map(
                pin ->
                    "pwm_start %1$s 48000 0; pwm_write %1$s %2$s"
                        .formatted(pin.number(), (pin.number() + 1) * 3277))
            .collect(Collectors.joining(";"));
    assertEquals(
        List.of(
            "P20=pwm:100/1000 P21=pwm:50/1000 P22=pwm:150/1000 P23=pwm:200/1000 P24=pwm:250/1000"
                + " P25=pwm:300/1000 P32=pwm:350/1000 P33=pwm:400/1000 PC6=pwm:600/1000",
            "running: CMT0 TPU MTU TPU0 TPU3 TPU4 MTU1 MTU3 MTU4",
            "running: CMT0 TPU TPU0 TPU4",
            "running: CMT0 TPU TPU0"),
        bench.run(
            """
            %s; pins; pwm_stop 0 0; pwm_stop 2 0; modules
            pwm_stop 3 0; pwm_stop 1 0; pwm_stop 4 0; pwm_stop 11 0; modules
            pwm_stop 5 0; pwm_stop 6 0; modules
            """,
            start));
  }

  @ParameterizedTest
  @MethodSource("pwmPins")
  void dimmingNeverSkipsTheEndOfAPulse(Pin pin) {
    String dim =
        IntStream.iterate(65_000, duty -> duty > 0, duty -> duty - 500)
            .mapToObj(duty -> "pwm_write " + pin.number() + " " + duty)
            .collect(Collectors.joining(";"));
    assertEquals(
        List.of(pin.chipName() + "=pwm:15/2000"),
        bench.run("pwm_start %s 24000 0; %s; pins", pin.number(), dim));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 66, 255, 256, Integer.MIN_VALUE})
  void ignoresAPinThatDoesNotExist(int pin) {
    assertEquals(
        List.of("0", "0", "", ONLY_THE_CLOCK),
        bench.run(
            """
            pin_input %1$s 1; pin_output %1$s 1; pin_write %1$s 1; pin_read %1$s
            analog_start %1$s; analog_read %1$s; analog_stop %1$s
            pwm_start %1$s 1000 0; pwm_write %1$s 9; pwm_stop %1$s 0; pins; modules
            """,
            pin));
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        300, 600, 1200, 2400, 4800, 9600, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600, 115_200,
        230_400, 250_000, 500_000, 1_000_000
      })
  void makesEachBaudRateWithinOnePercent(int baud) {
    String pins = bench.run("serial_start %s; pins", baud).get(0);
    assertTrue(pins.matches("P20=txd:(\\d+) P21=rxd:\\1"), pins);
    assertEquals(baud, Integer.parseInt(pins.replaceAll(".*:", "")), baud / 100.0);
  }

  @Test
  void theSerialPortKeepsOrderAndDrainsBeforeItStops() {
    assertEquals(
        List.of("running: CMT0 SCI0", "200", "7", "-1", "x".repeat(300) + "!", "", ONLY_THE_CLOCK),
        bench.run(
            """
            serial_start 9600; serial_start 9600; serial_stop; modules
            receive 200; receive 7; serial_read; serial_read; serial_read
            %s serial_write 33; serial_stop; serial_write 63; sent; pins; modules
            """,
            "serial_write 120;".repeat(300)));
  }

  @Test
  void receptionResumesAfterAFramingError() {
    assertEquals(
        List.of("-1", "2"),
        bench.run(
            "serial_start 9600; poke 0x8A004 1 0x94; receive 1; serial_read; receive 2;"
                + " serial_read"));
  }

  @ParameterizedTest
  @CsvSource({
    "signed 0, 0",
    "signed -9223372036854775808, -9223372036854775808",
    "unsigned 18446744073709551615, 18446744073709551615",
    "real -2.5, -2.500",
    "real 0.9996, 1.000",
    "real 0.03125, 0.031",
    "real 2.5e20, 2.500e20",
    "real 3.4e38, 3.400e38",
    "real 1e9, 1.000e9",
    "real 7.25e17, 7.250e17",
    "real -inf, -Infinity",
    "real nan, NaN"
  })
  void printsNumbers(String call, String text) {
    assertEquals(List.of(text), bench.run("serial_start 115200; print_%s; sent", call));
  }

  @Test
  void periodsKeepTheirGridAndCountOverruns() {
    assertEquals(
        List.of("10", "20", "0", "55", "1", "65", "1"),
        bench.run(
            """
            wait_period 10; millis; wait 9; wait_period 10; millis; overruns
            wait 35; wait_period 10; millis; overruns; wait_period 10; millis; overruns
            """));
  }

  @Test
  void aLevelCountsOnceItHasHeld() {
    assertEquals(
        List.of("1", "1", "1", "1", "1", "0"),
        bench.run(
            """
            debounce 1 20; debounce 0 20; wait 15; debounce 1 20; wait 15; debounce 0 20
            wait 19; debounce 0 20; wait 1; debounce 0 20
            """));
  }

  @Test
  void aHaltLetsGoOfEveryPinAndLightsTheLeds() {
    String driveAll =
        pins().stream()
            .map(pin -> "pin_output " + pin.number() + " 1")
            .collect(Collectors.joining(";"));
    assertEquals(
        List.of("halted", "PA0=high PA1=high PA2=high PA6=high"),
        bench.run("%s; pwm_start 3 1000 0; pwm_write 3 30000; halt", driveAll));
  }
}
