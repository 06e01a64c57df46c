package org.frp.lang.board;

import java.util.function.Consumer;
import org.frp.lang.board.tools.CrossCompiler;
import org.frp.lang.board.wiring.Hardware;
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

  /** What an image may take. */
  Capacity capacity();

  /**
   * The C that a project gets: with start-up code of its own, or for the board's sketch library.
   */
  Drivers drivers(boolean sketch);

  /** The Markdown that says how a project gets onto the board. */
  String instructions(String imageName, boolean sketch);

  /** The name of {@link #engine}, as {@code --engine} spells it. */
  String engineName();

  /**
   * Runs a program as this board's code, in an emulator.
   *
   * @param log is given warnings and each line that a tool or a task's fault prints, on any thread
   */
  Engine engine(Replay.Options options, Consumer<String> log);

  /** The bytes that the board has for an image, and for its static data. */
  record Capacity(int flashBytes, int ramBytes) {}

  /** The lengths of a task's slice that the board's timer can make. */
  Slices slices();

  /** In microseconds, both included. */
  record Slices(int shortest, int longest) {}

  /** The bits of C's {@code double}. */
  int doubleBits(boolean sketch);
}
