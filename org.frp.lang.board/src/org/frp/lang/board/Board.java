package org.frp.lang.board;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.frp.lang.board.flash.Loader;
import org.frp.lang.board.tools.CrossCompiler;
import org.frp.lang.board.tools.IterationTime;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Replay;

/**
 * A board that firmware can be made for. Implementations are stateless, and {@link Boards} finds
 * them.
 */
public interface Board {
  /** As {@code --target} and the names of folders spell it: {@code gr-sakura}. */
  String target();

  Hardware hardware();

  CrossCompiler compiler();

  Limits limits();

  /** What its firmware is compiled with. */
  NumberSizes sizes(boolean sketch);

  /** What a module whose first block names this board is checked and simulated with. */
  default NumberSizes simulatedSizes() {
    return sizes(false);
  }

  /**
   * The C that a project gets: with start-up code of its own, or for the board's sketch library.
   */
  Drivers drivers(boolean sketch);

  /**
   * Firmware that frp has written wholly.
   *
   * @param symbols gives the lines of {@code objdump -t}
   */
  record Linked(Path image, Supplier<List<String>> symbols, int baud) {}

  /** A safe bound, or why there is none. */
  IterationTime timeIteration(Linked firmware);

  /** How an image gets onto the board. */
  Loader loader();

  /** The name of {@link #engine}, as {@code --engine} spells it. */
  String engineName();

  /**
   * Runs a program as this board's code, in an emulator.
   *
   * @param log is given warnings and each line that a tool or a task's fault prints, on any thread
   */
  Engine engine(Replay.Options options, Consumer<String> log);

  /**
   * What a program may ask of the board.
   *
   * @param shortestSlice of a task, in microseconds, like {@code longestSlice}
   * @param whyNoInterpreter why neither Scheme nor another machine can run there; empty if they can
   */
  record Limits(
      int flashBytes,
      int ramBytes,
      int shortestSlice,
      int longestSlice,
      Optional<String> whyNoInterpreter) {}

  /** The message that refuses {@code what}, such as "Scheme", if the board has no room for it. */
  default Optional<String> refusalOfInterpreter(String what) {
    return limits()
        .whyNoInterpreter()
        .map(reason -> "%s cannot run on the %s: %s".formatted(what, hardware().title(), reason));
  }
}
