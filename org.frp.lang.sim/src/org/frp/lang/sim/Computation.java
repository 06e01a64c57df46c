package org.frp.lang.sim;

/**
 * A compiled expression. A value of one slot is returned as it is: an integer, the bits of a real
 * as a {@code double}, 0 or 1, or a constructor's number. For a wider value the result is the index
 * of its first slot.
 */
@FunctionalInterface
interface Computation {
  long run(long[] slots);
}
