package org.frp.lang.board.uno;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.board.Board;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.Drivers.Driver;
import org.frp.lang.board.emulation.EmulatorEngine;
import org.frp.lang.board.emulation.NodeEmulation;
import org.frp.lang.board.flash.Avrdude;
import org.frp.lang.board.flash.Loader;
import org.frp.lang.board.tools.CrossCompiler;
import org.frp.lang.board.tools.ImageFormat;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.board.uno.cycles.CycleCount;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.PinTable;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.util.UserError;

/** The Arduino Uno up to R3, with an ATmega328P at 16 MHz. */
public final class ArduinoUno implements Board {
  /** The loader has the last 512 bytes. */
  private static final int FLASH_BYTES = 32 * 1024 - 512;

  /** The usual rates that the divider makes to within 1 %, and 115200, which is 2.1 % fast. */
  private static final List<Integer> BAUD_RATES =
      List.of(
          300, 600, 1200, 2400, 4800, 9600, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600, 115_200,
          250_000, 500_000, 1_000_000);

  private static final Hardware HARDWARE =
      new Hardware(
          "ArduinoUno",
          "Arduino Uno",
          "Microchip ATmega328P",
          PinTable.beside(ArduinoUno.class),
          "D0 to D13, A0 to A5 and LED",
          new Hardware.Converter(10, 5.0f),
          1,
          100_000,
          BAUD_RATES);

  /**
   * Optimising at the link turns a driver's call with a constant pin into a few instructions. GCC
   * then takes the results of a task that is not ready for used, and would warn.
   */
  private static final CrossCompiler.Flags FLAGS =
      new CrossCompiler.Flags(
          List.of(
              "-mmcu=atmega328p",
              "-std=gnu99",
              "-Os",
              "-flto",
              "-mrelax",
              "-Wall",
              "-Wextra",
              "-iquote.",
              "-fsigned-char",
              "-DF_CPU=16000000UL",
              "-ffunction-sections",
              "-fdata-sections"),
          List.of(
              "-Wno-maybe-uninitialized",
              "-Wl,--gc-sections",
              "-Wl,--defsym=__TEXT_REGION_LENGTH__=" + FLASH_BYTES),
          List.of("-lm"));

  private static final Driver PWM = new Driver("frp_pwm.c", "frp_pwm_");
  private static final Driver TASKS =
      new Driver(
          List.of("frp_port_board.h", "frp_port_avr.c", "frp_switch.S"),
          List.of(Drivers.TASK_SWITCH));

  @Override
  public String target() {
    return "arduino-uno";
  }

  @Override
  public Hardware hardware() {
    return HARDWARE;
  }

  @Override
  public CrossCompiler compiler() {
    return new CrossCompiler(
        "AVR",
        "avr",
        "sudo apt-get install gcc-avr avr-libc",
        "the Arduino IDE or avr-gcc",
        FLAGS,
        new ImageFormat(".hex", List.of("objcopy -O ihex -j .text -j .data {elf} {image}")),
        Optional.of(new AvrInstructions()));
  }

  /** The slices are those of {@code frp_port_avr.c}. */
  @Override
  public Limits limits() {
    return new Limits(
        FLASH_BYTES,
        2048,
        1000,
        250_000,
        Optional.of(
            "its 2 KiB of RAM cannot hold an interpreter's code and data; the Pico and the GR-SAKURA can"));
  }

  @Override
  public NumberSizes sizes(boolean sketch) {
    return new NumberSizes(16, 32, 32).withInt32();
  }

  @Override
  public Drivers drivers(boolean sketch) {
    if (sketch) {
      String steps =
          """
          1. Open the `.ino` file in the Arduino IDE, and choose the board Arduino Uno.
          2. Upload as usual. `frp_wiring.c` defines `setup` and `loop`. The serial port is `Serial`.
          """;
      return new Drivers(
          List.of("frp_arduino.cpp"),
          List.of(PWM, TASKS),
          Drivers.filesOf(ArduinoUno.class),
          Optional.of(new Drivers.Sketch(true, steps)));
    }
    return new Drivers(
        List.of("frp_system.c"),
        List.of(
            new Driver("frp_pins.c", "frp_pin_"),
            new Driver("frp_analog.c", "frp_analog_"),
            PWM,
            new Driver(
                List.of("frp_serial.c", "frp_uart.h", "frp_byte_queue.h"), List.of("frp_serial_")),
            new Driver("frp_tick.c", "frp_millis", Drivers.TASK_SWITCH),
            TASKS),
        Drivers.filesOf(ArduinoUno.class),
        Optional.empty());
  }

  @Override
  public IterationTime timeIteration(Linked firmware) {
    try {
      return CycleCount.of(
          Files.readAllLines(firmware.image()), firmware.symbols().get(), firmware.baud());
    } catch (IOException failure) {
      throw new UserError(firmware.image() + ": cannot be read", failure);
    }
  }

  @Override
  public Loader loader() {
    return new Avrdude("atmega328p", 115_200);
  }

  @Override
  public String engineName() {
    return "avr";
  }

  @Override
  public Engine engine(Replay.Options options, Consumer<String> log) {
    var avr8js = new NodeEmulation(ArduinoUno.class, "avr8js", "0.21.1", "uint8_t *)0x4A");
    return new EmulatorEngine(this, avr8js, options, log);
  }
}
