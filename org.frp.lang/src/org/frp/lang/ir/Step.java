package org.frp.lang.ir;

import java.util.List;
import java.util.Optional;

/**
 * One part of an iteration. It may read what earlier steps of its block and those around define.
 */
public sealed interface Step {
  Origin origin();

  /** Gives a node its current value. */
  record Define(Variable target, Expr value, Origin origin) implements Step {}

  /**
   * A switch module: runs the active state's body, then its {@link State#next}. The change takes
   * effect after the iteration. Entering a state sets its parameters, then enters its body:
   * memories take their initial values, machines enter their initial states, and tasks are
   * abandoned.
   *
   * @param name the module's name for the top module, else the instance's path; unique
   * @param initial its arguments read only constants
   * @param results the variables that every state defines for the block around the machine: outputs
   *     and shared nodes. A state may define output devices and virtual devices besides. Several
   *     steps of a block may define one output device, and at most one of them does at a time.
   * @param device the virtual device that this machine computes. Then it has the states {@link
   *     #OFF}, which is initial and empty, and {@link #ON}, and both stay. Instead, before it runs
   *     it moves to {@code ON}, entering it if it was off, exactly if the device is on in this
   *     iteration. What it needs of other devices, the blocks that have it on ask for.
   */
  record Machine(
      String name,
      List<State> states,
      Expr.Goto initial,
      List<Variable> results,
      Origin origin,
      Optional<Device> device)
      implements Step {
    public static final int OFF = 0;
    public static final int ON = 1;

    /** Of a switch module. */
    public Machine(
        String name, List<State> states, Expr.Goto initial, List<Variable> results, Origin origin) {
      this(name, states, initial, results, origin, Optional.empty());
    }

    public boolean isVirtualDevice() {
      return device.isPresent();
    }

    public Machine with(List<State> otherStates, List<Variable> otherResults) {
      return new Machine(name, otherStates, initial, otherResults, origin, device);
    }
  }

  /**
   * A {@code tasknode}: sets each result to {@code Pending}, {@code NotStarted} or, for one
   * iteration, {@code Ready}; then, unless the task is pending, issues it if the trigger holds.
   * When its block is entered, an earlier issue is abandoned: a finished result is dropped at once,
   * and an unfinished task stays pending, runs to its end, and is then not started.
   *
   * @param results a {@code Future} for each result of the task; find its constructors by name
   */
  record Issue(
      TaskSlot slot, List<Expr> arguments, Expr trigger, List<Variable> results, Origin origin)
      implements Step {}
}
