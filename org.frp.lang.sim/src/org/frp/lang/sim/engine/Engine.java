package org.frp.lang.sim.engine;

/** A way to run a program. */
@FunctionalInterface
public interface Engine {
  /**
   * Runs one iteration for each row of the stimulus, and leaves no process or file behind.
   *
   * @throws org.frp.lang.util.UserError if the program cannot be built or stops early
   */
  void run(Run run);
}
