package org.frp.lang.tokio.engine;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** What runs beside a goal, instant by instant. It records its changes on the machine's trail. */
public interface World {
  /** For a program that names no module. */
  World NONE = new World() {};

  /** The names that {@link #read} knows. */
  default Set<String> variables() {
    return Set.of();
  }

  /** The value of {@code *name} at an instant, or null if it has no such variable. */
  default Term read(String name, int time) {
    return null;
  }

  /** Throws a fault if {@code *name} is one of its variables, and can never have this value. */
  default void checkComparison(String name, Term value, boolean isLast) {}

  /** Two values have been held against each other; their arguments follow by themselves. */
  default void compared(Term left, Term right) {}

  /** What an empty cell reads as: itself, unless a question has come upon an unset input. */
  default Term answer(Cell cell) {
    return cell;
  }

  /** A condition is over. Backtracking out of it has not taken its answers back. */
  default void answered() {}

  /** A cut or a condition drops alternatives that would have made other runs. */
  default void droppingRuns(String how) {}

  /** Every run that a goal allows is wanted, and so no choice may be passed over. */
  default boolean wantsEveryRun() {
    return false;
  }

  /** Once a length that nothing bounds has given a solution, no longer one is to be tried. */
  default boolean takesShortest() {
    return false;
  }

  /** The milliseconds that an instant stands for. */
  default int period() {
    throw new Fault("a duration needs a module with a period, as in every 10 ms");
  }

  /** A goal that is no condition says that {@code *name} has this value at the present instant. */
  default void setting(String name, Term value) {}

  /** {@code in}, {@code between} or the like is about to try several values. */
  default void choosingValue() {}

  /** Lengths are about to be tried for an interval that nothing bounds. */
  default void choosingWithoutEnd() {}

  /** The instant has no goals left. */
  default void leave(int time) {}

  default Map<Key, Builtin> predicates() {
    return Map.of();
  }

  /** What is so instead, when one of its predicates fails. */
  default Optional<String> explain(Struct goal, int time) {
    return Optional.empty();
  }
}
