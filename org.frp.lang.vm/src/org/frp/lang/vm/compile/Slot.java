package org.frp.lang.vm.compile;

import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;

/**
 * A value in the store. Slots with the same signature have the same layout and meaning, so one may
 * be copied to another word by word.
 *
 * @param name the qualified name of the node, parameter, machine or device
 * @param variable null for a machine's state
 * @param type for a state, an enumeration of the states' names
 * @param address in words
 * @param keptFlag the address of the word that tells the start to leave this slot alone; {@link
 *     #NO_FLAG} where it always does
 */
public record Slot(
    Kind kind,
    String name,
    Variable variable,
    Type type,
    String signature,
    int address,
    int words,
    int keptFlag) {
  public static final int NO_FLAG = -1;

  /** What a slot holds. One within a state means something only while that state is active. */
  public enum Kind {
    /** A node's last value. Timers are such nodes. */
    LAST,
    PARAMETER,
    STATE,
    /** Whether a device is on. The next iteration calls the hooks that it takes from there. */
    POWER,
    /** The value that a node, an input or a device had in the last iteration that computed it. */
    WATCHED
  }
}
