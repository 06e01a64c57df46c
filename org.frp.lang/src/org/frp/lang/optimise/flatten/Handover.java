package org.frp.lang.optimise.flatten;

import org.frp.lang.ir.Device;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Memory;
import org.frp.lang.ir.Step;

/**
 * How a program takes over from another that ran before it, and leaves its own values to the next.
 * Values come and go through {@code primfunc}s, so the optimiser assumes nothing of them, and the
 * two programs share no layout. Only what is active is asked for.
 */
public interface Handover {
  /** Asked before each iteration. If it holds, the program saves its values instead. */
  Expr isDue();

  /** Reads the memory's last value. */
  Expr save(Memory memory);

  /** Reads the parameters of the machine's active state. */
  Expr save(Step.Machine machine, int state);

  Expr save(Step.Issue issue);

  /** Whether the memory takes its {@link #kept} value, rather than its initial one. */
  Expr keeps(Memory memory);

  Expr kept(Memory memory);

  /**
   * Results in an {@link Expr.Goto}: to the state that goes on, or the machine's own {@link
   * Step.Machine#initial}, which starts it afresh.
   */
  Expr resume(Step.Machine machine);

  /** Whether a task in flight is still awaited. */
  Expr keeps(Step.Issue issue);

  /** The number of the mode that a device is in, as an integer. */
  Expr modeOf(Device device);

  /** Notes the mode that a device is to be in, and tells whether it was in another. */
  Expr turn(Device device, int mode);
}
