package org.frp.lang.tokio.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/** Unifies terms for all time, as a call does with a head. Values of one instant are timeless. */
final class Unifier {
  private final Machine machine;

  Unifier(Machine machine) {
    this.machine = machine;
  }

  /** Unifies only what the terms are at one instant. */
  boolean unifyAt(Term left, Term right, int time) {
    return unifyForAllTime(machine.values().at(left, time), machine.values().at(right, time), time);
  }

  /** For two values. It binds nothing. */
  boolean canUnify(Term left, Term right) {
    int mark = machine.trail().mark();
    boolean unifies = unifyForAllTime(left, right, 0);
    machine.trail().undoTo(mark);
    machine.cut(machine.choiceCount());
    return unifies;
  }

  boolean unifyForAllTime(Term head, Term goal, int time) {
    Deque<Term> pending = new ArrayDeque<>(4);
    boolean unifies = match(head, goal, time, pending);
    for (long parts = 1; unifies && !pending.isEmpty(); parts++) {
      machine.budget().visit(parts);
      unifies = match(pending.pop(), pending.pop(), time, pending);
    }
    return unifies;
  }

  private boolean match(Term head, Term goal, int time, Deque<Term> pending) {
    Term left = head.at(time);
    Term right = goal.at(time);
    if (!isBlank(left, time) && !isBlank(right, time)) {
      left = machine.store().wholeVariable(left, time);
      right = machine.store().wholeVariable(right, time);
    }
    machine.world().compared(left, right);
    if (left == right) {
      return true;
    }
    if (head instanceof Var && isConstantAgainstChanging(left, right, time)) {
      return matchAt(left, right, time, pending);
    }
    if (left instanceof Var variable && (isBlank(left, time) || !isBlank(right, time))) {
      return bind(variable, right, time, pending);
    } else if (right instanceof Var variable) {
      return bind(variable, left, time, pending);
    } else if (isReference(left) || isReference(right)) {
      return matchReference(left, right, time, pending);
    } else if (left instanceof Cell || right instanceof Cell) {
      Cell cell = (Cell) (left instanceof Cell ? left : right);
      cell.bind(machine.values().at(cell == left ? right : left, time), machine.trail());
      return true;
    } else if (left instanceof Struct a && right instanceof Struct b) {
      return matchArguments(a, b, pending);
    } else if (left instanceof Real real) {
      return real.matches(right);
    }
    Int.unitOf(left, right);
    return right instanceof Real real ? real.matches(left) : left.equals(right);
  }

  /** Nothing is known of it from this instant on. */
  private static boolean isBlank(Term term, int time) {
    return term instanceof Var variable && !variable.isBound() && variable.lastCellTime() < time;
  }

  /**
   * A variable that is repeated in a head joins a constant and a variable that has a value. That
   * tests the value and does not freeze it: the paper's memory compares its address so.
   */
  private static boolean isConstantAgainstChanging(Term left, Term right, int time) {
    return left.isGround() && hasValue(right, time) || right.isGround() && hasValue(left, time);
  }

  private static boolean hasValue(Term term, int time) {
    return term instanceof Var variable && variable.hasValueAt(time);
  }

  private static boolean isReference(Term term) {
    return term instanceof Struct struct && !struct.isTimeless() && struct.isReference();
  }

  private boolean bind(Var variable, Term term, int time, Deque<Term> pending) {
    if (variable.isBound()) {
      // It is bound from a later instant on.
      return matchAt(variable, term, time, pending);
    }
    int last = variable.lastCellTime();
    if (last >= 0 && !variable.hasValueAt(time)) {
      machine.lapses().check(variable, time);
    }
    for (int instant = time; instant <= last; instant++) {
      if (variable.existingCell(instant) != null) {
        matchAt(variable, term, instant, pending);
      }
    }
    variable.bind(term, time, machine.trail());
    return true;
  }

  private boolean matchReference(Term left, Term right, int time, Deque<Term> pending) {
    if (left.is("@", 1) && right.is("@", 1)) {
      return matchArguments((Struct) left, (Struct) right, pending);
    }
    if (right.is("@", 1)
        && left.isGround()
        && ((Struct) right).argument(0).at(time + 1) instanceof Var variable) {
      return bind(variable, left, time + 1, pending);
    }
    return matchAt(left, right, time, pending);
  }

  private boolean matchAt(Term left, Term right, int time, Deque<Term> pending) {
    pending.push(machine.values().at(right, time));
    pending.push(machine.values().at(left, time));
    return true;
  }

  private static boolean matchArguments(Struct left, Struct right, Deque<Term> pending) {
    if (!left.is(right.name(), right.arity())) {
      return false;
    }
    for (int i = left.arity() - 1; i >= 0; i--) {
      pending.push(right.argument(i));
      pending.push(left.argument(i));
    }
    return true;
  }
}
