package org.frp.lang.optimise.flatten;

import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.ir.Step;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Scalar.Constant;

/**
 * Chooses how much of an iteration each state of one machine has a copy of. A state's own path
 * reads and writes its devices with no further test, and one that runs to the end of the iteration
 * calls the hooks of its transitions. Only that one machine gets paths, and they add only a few
 * operations to each state, so the code stays in proportion to the program.
 */
final class StatePaths {
  /** How many operations each state may repeat before the machine, and again after it. */
  private static final int FOR_EACH_STATE = 8;

  /** How many the states may repeat between them, however few they are. */
  private static final int FOR_ALL_STATES = 24;

  /** The first phase of the paths, and the one after their last. */
  final int from;

  final int to;

  /** Whether the transitions come last, with their hooks. */
  final boolean callHooks;

  private final List<Phase> phases;
  private final Step.Machine machine;
  private final ActiveStates probe;

  /** The machine is the phase {@code at}. */
  StatePaths(
      List<Phase> phases, int at, Step.Machine machine, ActiveStates probe, boolean mayCallHooks) {
    this.phases = phases;
    this.machine = machine;
    this.probe = probe;
    int[] decided =
        IntStream.range(0, phases.size())
            .filter(i -> i == at || isDecided(phases.get(i)))
            .toArray();
    int first = decided[0];
    int end = decided[decided.length - 1] + 1;
    callHooks = mayCallHooks && affords(at + 1, phases.size());
    to = callHooks ? phases.size() : affords(at + 1, end) ? end : at + 1;
    // If the paths share nothing, a C compiler jumps from one to the next, and keeps no state.
    from = callHooks && affords(0, at) ? 0 : affords(first, at) ? first : at;
  }

  /** Whether a phase has a test that some state of the machine does without. */
  private boolean isDecided(Phase phase) {
    return !(phase.condition().apply(probe) instanceof Constant)
        && conditions(phase).stream().anyMatch(Constant.class::isInstance);
  }

  private boolean affords(int start, int end) {
    long left = Math.max(FOR_ALL_STATES, FOR_EACH_STATE * (machine.states().size() - 1L));
    for (int i = start; i < end && left >= 0; i++) {
      Phase phase = phases.get(i);
      if (phase.size() > 0) {
        long copies =
            conditions(phase).stream().filter(each -> !each.equals(Constant.FALSE)).count();
        left -= Math.max(0, copies - 1) * phase.size();
      }
    }
    return left >= 0;
  }

  private List<Scalar> conditions(Phase phase) {
    return IntStream.range(0, machine.states().size())
        .mapToObj(state -> probe.inState(machine, state, () -> phase.condition().apply(probe)))
        .toList();
  }
}
