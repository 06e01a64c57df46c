package org.frp.lang.board.grsakura;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.frp.lang.board.Board;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.emulation.Emulation;
import org.frp.lang.board.emulation.EmulatorEngine;
import org.frp.lang.board.firmware.FirmwareImage;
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

/** The GR-SAKURA, with a Renesas RX63N. */
public final class GrSakura implements Board {
  /** The usual rates that the serial port's divider makes to within 1 %. */
  private static final List<Integer> BAUD_RATES =
      List.of(
          300, 600, 1200, 2400, 4800, 9600, 14_400, 19_200, 28_800, 31_250, 38_400, 57_600, 115_200,
          230_400, 250_000, 500_000, 1_000_000);

  private static final Hardware HARDWARE =
      new Hardware(
          "GrSakura",
          "GR-SAKURA",
          "Renesas RX63N",
          PinTable.beside(GrSakura.class),
          "D0 to D60, A0 to A7, LED0 to LED3 and SW",
          new Hardware.Converter(12, 3.3f),
          12,
          100_000,
          BAUD_RATES);

  /** The RX back end inlines a {@code strncmp} that is wrong for a length of 0. */
  private static final List<String> COMPILE_FLAGS =
      List.of(
          "-mcpu=rx600",
          "-std=gnu99",
          "-O2",
          "-Wall",
          "-Wextra",
          "-iquote.",
          "-fsigned-char",
          "-fno-builtin-strncmp",
          "-ffunction-sections",
          "-fdata-sections");

  @Override
  public String target() {
    return "gr-sakura";
  }

  @Override
  public Hardware hardware() {
    return HARDWARE;
  }

  @Override
  public CrossCompiler compiler() {
    return new CrossCompiler(
        "RX",
        "rx-elf",
        "releng/rx-toolchain in frp's folder, which builds one.",
        "GCC for Renesas RX",
        CrossCompiler.Flags.bare(COMPILE_FLAGS, SakuraDrivers.LINKER_SCRIPT),
        new ImageFormat(".bin", List.of("objcopy -O binary {elf} {image}")),
        Optional.empty());
  }

  /** The regions of {@code gr_sakura.ld}, and the slices of {@code frp_port_rx.c}. */
  @Override
  public Limits limits() {
    return new Limits(448 * 1024, 120 * 1024, 10, 699_000, Optional.empty());
  }

  @Override
  public NumberSizes sizes(boolean sketch) {
    return new NumberSizes(32, 32, sketch ? Double.SIZE : Float.SIZE);
  }

  /** Its modules have always been simulated with these, and their traces must stay. */
  @Override
  public NumberSizes simulatedSizes() {
    return NumberSizes.HOST;
  }

  @Override
  public Drivers drivers(boolean sketch) {
    return SakuraDrivers.of(HARDWARE.pins(), sketch);
  }

  @Override
  public IterationTime timeIteration(Linked firmware) {
    return new IterationTime.Unknown("frp does not know the timing of the RX's instructions");
  }

  @Override
  public Loader loader() {
    return new DriveLoader(
        "GR-SAKURA",
        false,
        "Connect the board by USB and press its reset button, so that the drive GR-SAKURA appears.");
  }

  @Override
  public String engineName() {
    return "rx";
  }

  @Override
  public Engine engine(Replay.Options options, Consumer<String> log) {
    return new EmulatorEngine(this, new Qemu(), options, log);
  }

  private static final class Qemu implements Emulation {
    @Override
    public void require() {
      Emulator.find();
    }

    @Override
    public String transport() {
      return Drivers.filesOf(GrSakura.class).apply("frp_replay_qemu.c");
    }

    @Override
    public Running start(FirmwareImage image, Consumer<String> log) {
      return Emulator.start(image, List.of(), log);
    }
  }
}
