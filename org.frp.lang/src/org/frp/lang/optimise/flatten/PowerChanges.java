package org.frp.lang.optimise.flatten;

import java.util.List;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Emitter;

/** A way to switch the devices that are on in some states only. */
interface PowerChanges {
  /** Sets its own memory, given the devices that are on in the first iteration. */
  void start(Emitter out, List<Device> on);

  /** Called where a machine goes from one state to another, or to the same. */
  void note(Emitter out, Step.Machine machine, int from, int to);

  /** Calls the hooks that are due. What goes off does so before anything comes on. */
  void follow(Emitter out);
}
