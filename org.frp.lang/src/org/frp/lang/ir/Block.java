package org.frp.lang.ir;

import java.util.List;
import java.util.Set;

/**
 * The body of the program or of a state, with plain instances expanded into it. A device is on when
 * any active block powers it. An output device that is on has been defined by an active block, and
 * is written; an input device is read only when an active block samples it.
 *
 * @param steps in the order in which they run
 */
public record Block(
    List<Memory> memories, List<Step> steps, Set<Device> powered, Set<Device> sampled) {}
