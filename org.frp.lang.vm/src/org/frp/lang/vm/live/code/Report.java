package org.frp.lang.vm.live.code;

import java.util.Map;
import org.frp.lang.sim.Value;

/**
 * What a board tells of one iteration.
 *
 * @param values by the names of a trace's columns, and the qualified names of nodes
 * @param choices for each state column whose machine takes a transition after this iteration: where
 *     the text names the target, or -1
 */
public record Report(Map<String, Value> values, Map<String, Integer> choices) {}
