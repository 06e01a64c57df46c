package org.frp.lang.sim.engine;

/** Runs once: when asked, or else when the JVM ends, as it does on Ctrl-C. */
final class Cleanup {
  private final Runnable action;
  private final Thread hook;

  Cleanup(Runnable action) {
    this.action = action;
    this.hook = new Thread(action);
    Runtime.getRuntime().addShutdownHook(hook);
  }

  void run() {
    try {
      if (Runtime.getRuntime().removeShutdownHook(hook)) {
        action.run();
      }
    } catch (IllegalStateException shuttingDown) {
      // The hook is running it.
    }
  }
}
