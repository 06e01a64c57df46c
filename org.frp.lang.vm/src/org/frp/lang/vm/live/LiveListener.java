package org.frp.lang.vm.live;

import org.frp.lang.board.Board;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.vm.live.code.Report;

/** Hears a {@link LiveSession}, on its thread. */
public interface LiveListener {
  void inform(String message);

  void warn(String message);

  /** The board has confirmed that this program runs. Iterations count from here. */
  default void started(Compilation compilation, Board board) {}

  /** The board no longer runs that program. */
  default void stopped() {}

  /** The board has not been heard for a while, so its latest report may no longer hold. */
  default void silent() {}

  /** So many iterations in a row were alike. */
  default void reported(Report report, int count) {}

  /** Nothing is known of so many iterations. */
  default void dropped(int count) {}

  /** What the program has written to the serial port. */
  default void wrote(byte[] bytes) {}
}
