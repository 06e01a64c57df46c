package org.frp.lang.tokio.engine;

/** What a temporal operator runs, at an instant of its choosing. */
@FunctionalInterface
interface Task {
  boolean run(Context context);
}
