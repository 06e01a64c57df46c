package org.frp.lang.lower;

import org.frp.lang.util.LimitExceeded;

/** Stops a program that would take without end to expand or to run. */
final class Budget {
  private static final int SIZE_LIMIT = 1_000_000;
  private static final int INSTANCE_LIMIT = 10_000;
  private static final long WORK_LIMIT = 100_000_000;

  private int size;
  private int instances;

  /** Counts an operation or a node of the expanded program. */
  void grow() {
    if (++size > SIZE_LIMIT) {
      throw new LimitExceeded(
          "expanded, the program has more than the limit of " + SIZE_LIMIT + " operations");
    }
  }

  void addInstance() {
    if (++instances > INSTANCE_LIMIT) {
      throw new LimitExceeded(
          "this expands to more than the limit of " + INSTANCE_LIMIT + " instances");
    }
  }

  /**
   * Returns the operations that one evaluation takes, calls included, if they are within the limit.
   */
  static long requireFeasible(long work) {
    if (work > WORK_LIMIT) {
      throw new LimitExceeded(
          "computing this once takes more than the limit of " + WORK_LIMIT + " operations");
    }
    return work;
  }
}
