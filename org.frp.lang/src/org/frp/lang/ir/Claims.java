package org.frp.lang.ir;

import java.util.List;
import java.util.Set;

/**
 * A program's claims, and the variables that only they read. Those are set before the body runs.
 */
public record Claims(List<Claim> all, List<ModeTest> modes, List<StateTest> active) {
  public static final Claims NONE = new Claims(List.of(), List.of(), List.of());

  /** Whether a device is in one of these modes. */
  public record ModeTest(Variable variable, Device device, Set<Integer> modes) {}

  /** Whether the {@link Step.Machine} of this name runs this state. */
  public record StateTest(Variable variable, String machine, int state) {}
}
