package org.frp.lang.board.tools;

/** Follows a build. Its methods are called on the thread that builds. */
@FunctionalInterface
public interface BuildMonitor {
  /** A line that the compiler or the linker has printed. */
  void output(String line);

  /** A stage begins. */
  default void progress(String activity, int done, int total) {}

  /** Asked ten times a second; true ends the build with a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
