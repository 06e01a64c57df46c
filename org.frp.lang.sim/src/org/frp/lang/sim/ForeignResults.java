package org.frp.lang.sim;

import org.frp.lang.ir.ForeignFunction;

/** Gives the results of calls of C, in place of the simulator's own evaluation. */
@FunctionalInterface
public interface ForeignResults {
  /** Asked once for each call, in the order in which the program makes them. */
  Value next(ForeignFunction function);
}
