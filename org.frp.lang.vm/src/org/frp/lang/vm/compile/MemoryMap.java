package org.frp.lang.vm.compile;

import java.util.List;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Step;

/**
 * What a live image has in its store. To take over from another image: load it, copy each slot that
 * is to be kept and set its {@link Slot#keptFlag} to 1, and then start it.
 *
 * @param slots each name once for each kind
 * @param machines outer ones first
 */
public record MemoryMap(List<Slot> slots, List<Machine> machines) {
  /**
   * A machine. If its state is not kept, or a parameter of that state is not, it starts afresh with
   * all that is in it.
   *
   * @param state the number of the state that the next iteration runs
   * @param taken the address of a word that is 0 if the last iteration took no transition, and else
   *     one more than its place in {@code transitions}
   */
  public record Machine(
      Step.Machine machine, Slot state, int taken, List<Transition> transitions) {}

  /** A jump out of the state with the number {@code from}. */
  public record Transition(int from, Expr.Goto jump) {}
}
