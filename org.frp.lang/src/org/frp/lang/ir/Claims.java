package org.frp.lang.ir;

import java.util.List;
import java.util.Map;

/**
 * A program's claims, and the variables that only they read. Those are set before the body runs.
 *
 * @param powered for a device, whether it is on or warm
 */
public record Claims(List<Claim> all, Map<Device, Variable> powered, List<StateTest> active) {
  public static final Claims NONE = new Claims(List.of(), Map.of(), List.of());

  /** Whether the {@link Step.Machine} of this name runs this state. */
  public record StateTest(Variable variable, String machine, int state) {}
}
