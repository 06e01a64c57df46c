package org.frp.lang.tokio.engine;

/** A piece of work for the machine. It may push more; false makes the machine backtrack. */
@FunctionalInterface
public interface Action {
  boolean run();
}
