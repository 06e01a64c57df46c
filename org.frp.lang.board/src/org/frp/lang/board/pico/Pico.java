package org.frp.lang.board.pico;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.board.Board;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.Drivers.Driver;
import org.frp.lang.board.emulation.EmulatorEngine;
import org.frp.lang.board.emulation.NodeEmulation;
import org.frp.lang.board.flash.DriveLoader;
import org.frp.lang.board.flash.Loader;
import org.frp.lang.board.tools.CrossCompiler;
import org.frp.lang.board.tools.ImageFormat;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.PinTable;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Replay;

/** The Raspberry Pi Pico, with an RP2040 at 125 MHz. */
public final class Pico implements Board {
  private static final String LINKER_SCRIPT = "pico.ld";
  private static final String UF2_SCRIPT = "pico_uf2.inc";

  private static final List<Integer> BAUD_RATES =
      List.of(
          300, 600, 1200, 2400, 4800, 9600, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600, 115_200,
          230_400, 250_000, 460_800, 500_000, 921_600, 1_000_000);

  private static final Hardware HARDWARE =
      new Hardware(
          "Pico",
          "Raspberry Pi Pico",
          "Raspberry Pi RP2040",
          PinTable.beside(Pico.class),
          "GP0 to GP22, GP26 to GP28 (or A0 to A2) and LED",
          new Hardware.Converter(12, 3.3f),
          12,
          500_000,
          BAUD_RATES);

  /**
   * {@code FRP_BOARD} tells an interpreter's platform code that {@code frp_board.h} is there.
   * {@code int32_t} is made {@code int}, as on a host, so that C that was written for the Uno
   * compiles too.
   */
  private static final List<String> COMPILE_FLAGS =
      List.of(
          "-mcpu=cortex-m0plus",
          "-mthumb",
          "-std=gnu99",
          "-O2",
          "-Wall",
          "-Wextra",
          "-iquote.",
          "-fsigned-char",
          "-DFRP_BOARD",
          "-U__INT32_TYPE__",
          "-D__INT32_TYPE__=int",
          "-U__UINT32_TYPE__",
          "-D__UINT32_TYPE__=unsigned",
          "-ffunction-sections",
          "-fdata-sections");

  private static final ImageFormat UF2 =
      new ImageFormat(
          ".uf2",
          List.of(
              "objcopy -O binary {elf} frp_flash.tmp",
              "as {folder}/" + UF2_SCRIPT + " -o frp_uf2.tmp",
              "objcopy -O binary -j .text frp_uf2.tmp {image}"));

  private static final Driver PWM = new Driver("frp_pwm.c", "frp_pwm_");

  @Override
  public String target() {
    return "pico";
  }

  @Override
  public Hardware hardware() {
    return HARDWARE;
  }

  @Override
  public CrossCompiler compiler() {
    return new CrossCompiler(
        "ARM",
        "arm-none-eabi",
        "sudo apt-get install gcc-arm-none-eabi libnewlib-arm-none-eabi",
        "the Arm GNU Toolchain, or the Arduino IDE with a Pico core,",
        CrossCompiler.Flags.bare(COMPILE_FLAGS, LINKER_SCRIPT),
        UF2,
        Optional.of(new ThumbInstructions()));
  }

  /** The regions of {@code pico.ld}, and the slices of {@code frp_port_arm.c}. */
  @Override
  public Limits limits() {
    return new Limits(2048 * 1024, 264 * 1024, 20, Integer.MAX_VALUE, Optional.empty());
  }

  @Override
  public NumberSizes sizes(boolean sketch) {
    return new NumberSizes(32, 32, 64);
  }

  /** A sketch has no tasks: the core owns the handlers that a switch needs. */
  @Override
  public Drivers drivers(boolean sketch) {
    if (sketch) {
      String steps =
          """
          1. Open the `.ino` file in the Arduino IDE, and choose Raspberry Pi Pico of the core arduino-pico.
          2. Upload as usual. `frp_wiring.c` defines `setup` and `loop`. The serial port is `Serial1`.
          """;
      return new Drivers(
          List.of("frp_rp2040.h", "frp_arduino.cpp"),
          List.of(PWM),
          Drivers.filesOf(Pico.class),
          Optional.of(new Drivers.Sketch(true, steps)));
    }
    return new Drivers(
        List.of("frp_rp2040.h", LINKER_SCRIPT, UF2_SCRIPT, "frp_start.S", "frp_system.c"),
        List.of(
            new Driver("frp_pins.c", "frp_pin_"),
            new Driver("frp_analog.c", "frp_analog_"),
            PWM,
            new Driver(
                List.of("frp_serial.c", "frp_uart.h", "frp_byte_queue.h"), List.of("frp_serial_")),
            new Driver("frp_tick.c", "frp_millis"),
            new Driver(
                List.of("frp_port_board.h", "frp_port_arm.c", "frp_switch.S"),
                List.of(Drivers.TASK_SWITCH))),
        Drivers.filesOf(Pico.class),
        Optional.empty());
  }

  @Override
  public IterationTime timeIteration(Linked firmware) {
    return new IterationTime.Unknown(
        "the Pico runs its code from a serial flash through a cache, whose misses frp cannot count");
  }

  @Override
  public Loader loader() {
    return new DriveLoader(
        "RPI-RP2",
        true,
        "Hold BOOTSEL while you connect the board by USB, so that the drive RPI-RP2 appears.");
  }

  @Override
  public String engineName() {
    return "rp2040";
  }

  @Override
  public Engine engine(Replay.Options options, Consumer<String> log) {
    var rp2040js = new NodeEmulation(Pico.class, "rp2040js", "1.4.1", "uint32_t *)0x40070000u");
    return new EmulatorEngine(this, rp2040js, options, log);
  }
}
