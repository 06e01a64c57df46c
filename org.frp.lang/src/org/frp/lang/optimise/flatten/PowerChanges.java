package org.frp.lang.optimise.flatten;

import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Emitter;

/** A way to switch the devices whose modes change, at the start of the next iteration. */
interface PowerChanges {
  /** Sets its own memory, before the first iteration. */
  void start(Emitter out);

  /** Called where a machine goes from one state to another, or to the same. */
  void note(Emitter out, Step.Machine machine, int from, int to);

  /** Calls the hooks that are due. */
  void follow(Emitter out, ActiveStates active, BlockMemory memory);
}
