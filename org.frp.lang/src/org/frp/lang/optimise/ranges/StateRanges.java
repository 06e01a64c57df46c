package org.frp.lang.optimise.ranges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.frp.lang.optimise.ranges.StateChanges.Path;
import org.frp.lang.optimise.ranges.StateChanges.Turn;
import org.frp.lang.scalar.Lvalue.Cell;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.ScalarProgram;

/**
 * Guesses what each cell holds in each state of one machine. A shared counter is then bounded by
 * the transition that leaves the state in which it grows.
 */
final class StateRanges {
  /** A cell, at the start of an iteration in the state with that number. */
  record InState(Cell cell, int state) {}

  final StateChanges machine;

  /** A state that has no entry has not been reached. */
  final Map<InState, Range> guesses = new HashMap<>();

  StateRanges(StateChanges machine) {
    this.machine = machine;
  }

  /** What a cell holds in some of the states; null if none of them has been reached. */
  Range in(Cell cell, Range states) {
    return numbers(states)
        .mapToObj(state -> guesses.get(new InState(cell, state)))
        .filter(range -> range != null)
        .reduce(Range::union)
        .orElse(null);
  }

  /** What the start and the iteration leave in each state, if the guesses are right. */
  Map<InState, Range> outcome(ScalarProgram code, RangeWalk walk) {
    Map<InState, Range> left = new HashMap<>();
    for (Scalar first : machine.firstStates(code)) {
      for (Cell cell : machine.cells) {
        put(left, cell, walk.facts.range(first), walk.initially(cell));
      }
    }
    machine.paths.forEach(path -> follow(path, 0, walk, left));
    return left;
  }

  private Void follow(Path path, int turns, RangeWalk walk, Map<InState, Range> left) {
    LocalRanges facts = walk.facts;
    if (turns < path.turns.size()) {
      Turn turn = path.turns.get(turns);
      Scalar subject = turn.branch().subject();
      Range values = facts.leadingTo(turn.arm(), turn.branch().arms(), subject);
      return !walk.reaches(turn.arm()) || values != null && values.isEmpty()
          ? null
          : facts.assuming(subject, values, () -> follow(path, turns + 1, walk, left));
    }
    for (int state : numbers(facts.range(machine.state)).toArray()) {
      Range next = atEnd(machine.tag, Range.of(state, state), path, facts);
      for (Cell cell : machine.cells) {
        Range before = guesses.get(new InState(cell, state));
        if (before != null) {
          put(left, cell, next, atEnd(cell, before, path, facts));
        }
      }
    }
    return null;
  }

  private static Range atEnd(Cell cell, Range before, Path path, LocalRanges facts) {
    Range values = path.overwritten.contains(cell) ? null : before;
    for (Scalar value : path.stored.getOrDefault(cell, List.of())) {
      values = values == null ? facts.range(value) : values.union(facts.range(value));
    }
    return values;
  }

  private static void put(Map<InState, Range> ranges, Cell cell, Range states, Range values) {
    numbers(states).forEach(state -> ranges.merge(new InState(cell, state), values, Range::union));
  }

  private static IntStream numbers(Range states) {
    return IntStream.rangeClosed(states.low().intValue(), states.high().intValue());
  }
}
