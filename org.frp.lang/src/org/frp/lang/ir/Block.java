package org.frp.lang.ir;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The body of the program or of a state, with plain instances expanded into it. A device runs in
 * the highest mode that any active block asks for, or else in mode 0; for modes without an order,
 * exactly one active block asks. An output device in a usable mode has been defined by an active
 * block, and is written; an input device is read only when an active block samples it, and is then
 * in a usable mode.
 *
 * @param steps in the order in which they run
 * @param modes the mode that it asks of each device, if it asks for one
 */
public record Block(
    List<Memory> memories, List<Step> steps, Map<Device, Integer> modes, Set<Device> sampled) {
  /** The mode that it asks of a device, or 0. */
  public int mode(Device device) {
    return modes.getOrDefault(device, 0);
  }

  public Block withSteps(List<Step> others) {
    return new Block(memories, others, modes, sampled);
  }
}
