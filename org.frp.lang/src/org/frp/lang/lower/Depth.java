package org.frp.lang.lower;

import org.frp.lang.util.LimitExceeded;

/**
 * How many instances and states stand around a frame. Names grow with the one and the code that
 * enters a state with the other, so the cost of a chain is the square of its length.
 */
record Depth(int instances, int states) {
  static final Depth TOP = new Depth(0, 0);

  private static final int INSTANCE_LIMIT = 2000;
  private static final int STATE_LIMIT = 400;

  Depth inInstance() {
    return new Depth(deeper(instances, INSTANCE_LIMIT, "instances"), states);
  }

  Depth inState() {
    return new Depth(instances, deeper(states, STATE_LIMIT, "switch modules"));
  }

  private static int deeper(int depth, int limit, String what) {
    if (depth >= limit) {
      throw new LimitExceeded(what + " nest deeper here than the limit of " + limit + " levels");
    }
    return depth + 1;
  }
}
