package org.frp.lang.tasks;

import java.util.List;
import org.frp.lang.ir.TaskSlot;

/**
 * The C names of a tasknode's static data.
 *
 * @param symbol its variable, and the start of its other names
 * @param instance the variable of its resource instance
 * @param arguments where each argument is saved when the task is issued
 * @param results where the task leaves each result
 */
public record SlotCode(
    TaskSlot slot, String symbol, String instance, List<String> arguments, List<String> results) {}
