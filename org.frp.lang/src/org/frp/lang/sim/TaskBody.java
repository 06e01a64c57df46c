package org.frp.lang.sim;

import java.util.List;
import java.util.Optional;

/** Does the real work of one task on one instance, in place of a script. */
public interface TaskBody {
  /** The task is issued. It may not touch its resource before its first slice. */
  void start(List<Value> arguments);

  /** Runs for one slice, and gives the results if that finished the task. */
  Optional<List<Value>> slice();
}
