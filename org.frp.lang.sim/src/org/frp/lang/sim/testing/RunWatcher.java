package org.frp.lang.sim.testing;

import java.util.function.Consumer;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.sim.Simulator;

/** Looks on while tests run a module. */
@FunctionalInterface
public interface RunWatcher {
  RunWatcher NONE = compilation -> simulator -> {};

  /**
   * Hears of a program without errors that is about to be tested. The result is given the simulator
   * after each iteration of each run, perhaps more than once.
   */
  Consumer<Simulator> watch(Compilation compilation);
}
