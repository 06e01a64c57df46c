package org.frp.lang.tokio.term;

/**
 * A term. One that holds a {@link Var} or a reference such as {@code *x} has a different value at
 * each instant; such a value is again a term, in which only {@link Cell}s are unknown.
 */
public sealed interface Term permits Struct, Int, Real, Var, Cell, Slot {
  /** It is the same at every instant. */
  default boolean isTimeless() {
    return true;
  }

  /** It was built without variables of any kind. */
  default boolean isGround() {
    return true;
  }

  /** What a chain of bound cells leads to. */
  default Term resolved() {
    return this;
  }

  /** What bound cells, and variables that are bound for all time, lead to at an instant. */
  default Term at(int time) {
    Term term = resolved();
    while (term instanceof Var variable && variable.isBoundAt(time)) {
      term = variable.binding().resolved();
    }
    return term;
  }

  default boolean is(String name, int arity) {
    return false;
  }

  default boolean isNumber() {
    return this instanceof Int || this instanceof Real;
  }
}
