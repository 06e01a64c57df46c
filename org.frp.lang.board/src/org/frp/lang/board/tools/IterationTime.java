package org.frp.lang.board.tools;

/** How long one iteration of a firmware's loop can take. */
public sealed interface IterationTime {
  /** There is no bound, for a reason that completes "no bound: ". */
  record Unknown(String reason) implements IterationTime {}

  /**
   * What an iteration sends.
   *
   * @param bytes the most
   * @param cycles the longest that it waits for them, when the queue is full from its start
   * @param leastCycles what the line needs for those that every iteration sends
   * @param queueCycles what the line needs for a full queue; 0 if the port may be stopped
   */
  record Serial(long bytes, long cycles, long leastCycles, long queueCycles) {
    public boolean mayStop() {
      return queueCycles == 0;
    }
  }

  /**
   * Bounds, all in cycles of the CPU.
   *
   * @param least that any iteration computes
   * @param cycles the most that it computes, with the interrupts that can fall within it
   * @param converter the longest that it waits for conversions
   * @param settling the longest that it waits for devices
   * @param jitter how much too early the clock may end a period
   */
  record Bounded(
      int hertz, long least, long cycles, long converter, Serial serial, long settling, long jitter)
      implements IterationTime {
    public long waits() {
      return converter + serial.cycles() + settling;
    }

    /** From the start of an iteration until the next could start. */
    public long total() {
      return cycles + waits();
    }
  }
}
