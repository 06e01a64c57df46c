package org.frp.lang.sim;

/** Where a task stands after an iteration's slice. */
public enum TaskStatus {
  NOT_STARTED,
  /** Issued, and in its instance's wait queue. */
  WAITING,
  /** In the run list. */
  RUNNING,
  /** Finished; its nodes are {@code Ready} when they are next computed. */
  READY;

  public boolean isPending() {
    return this == WAITING || this == RUNNING;
  }
}
