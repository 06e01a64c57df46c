package org.frp.lang.prove.engine;

import org.frp.lang.prove.model.Run;

/** Whether a system can be bad. */
public sealed interface Outcome {
  /** It never is. */
  record Never(String method) implements Outcome {}

  /** It is in the last iteration of this run, and in no earlier one. */
  record Reached(Run run, boolean shortest) implements Outcome {}

  /**
   * Nobody knows.
   *
   * @param cleared it is not in so many first iterations
   * @param suspectedAt if above 0, it seems to be in this iteration, which is too late to replay
   */
  record Open(int cleared, long suspectedAt) implements Outcome {}
}
