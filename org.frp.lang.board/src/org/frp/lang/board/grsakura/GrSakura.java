package org.frp.lang.board.grsakura;

import java.util.List;
import java.util.function.Consumer;
import org.frp.lang.board.Board;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.tools.CrossCompiler;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.PinTable;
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
          12,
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
        "releng/rx-toolchain",
        "GCC for Renesas RX",
        COMPILE_FLAGS,
        SakuraDrivers.LINKER_SCRIPT,
        List.of("-Wl,--start-group", "-lm", "-lc", "-lgcc", "-Wl,--end-group"));
  }

  /** The regions of {@code gr_sakura.ld}. */
  @Override
  public Capacity capacity() {
    return new Capacity(448 * 1024, 120 * 1024);
  }

  /** The range of {@code frp_port_rx.c}. */
  @Override
  public Slices slices() {
    return new Slices(10, 699_000);
  }

  @Override
  public int doubleBits(boolean sketch) {
    return sketch ? Double.SIZE : Float.SIZE;
  }

  @Override
  public Drivers drivers(boolean sketch) {
    return SakuraDrivers.of(HARDWARE.pins(), sketch);
  }

  @Override
  public String instructions(String imageName, boolean sketch) {
    return sketch
        ? """
        1. Add the `.c`, `.cpp`, `.S` and `.h` files of this folder to a project of Renesas' sketch library.
        2. Remove `setup` and `loop` from the project's own sketch: `frp_wiring.c` defines them.
        3. Build as usual, with `-std=gnu99` or later for C. The serial port is `Serial1`.
        """
        : """
        1. Run `make`. It needs `rx-elf-gcc` with newlib, and nothing else.
        2. Connect the board by USB and press its reset button. A drive named GR-SAKURA appears.
        3. Copy `%s.bin` to that drive. The board stores the program and starts it.
        """
            .formatted(imageName);
  }

  @Override
  public String engineName() {
    return "rx";
  }

  @Override
  public Engine engine(Replay.Options options, Consumer<String> log) {
    return new RxEngine(this, options, log);
  }
}
