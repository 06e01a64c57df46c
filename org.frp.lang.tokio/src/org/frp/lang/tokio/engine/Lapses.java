package org.frp.lang.tokio.engine;

import java.util.Map;
import java.util.WeakHashMap;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/**
 * Refuses a claim such as {@code *n = N, fin(*n = N)}. It reads as a comparison, but N has its
 * value at one instant only, so the second goal would match anything.
 */
final class Lapses {
  private final Machine machine;

  /** The goal that gave each variable its first value, and may give it a new one each instant. */
  private final Map<Var, SourceLine> origins = new WeakHashMap<>();

  Lapses(Machine machine) {
    this.machine = machine;
  }

  /** For a built-in goal. Only those that ask about a module, or set its inputs, are refused. */
  void check(Struct goal, int time) {
    if (goal.isGround() || machine.world() == World.NONE || !asksWorld(goal, time)) {
      return;
    }
    for (Term unknown : Terms.unknowns(goal, time, machine.budget())) {
      if (unknown instanceof Var variable
          && !variable.hasValueAt(time)
          && !variable.name().startsWith("_")
          && origins.get(variable) != goal.place()) {
        if (variable.hadValueBefore(time)) {
          throw new Fault(
              ("%s had a value earlier, but has none now and would match anything; keep it with"
                      + " stable(%1$s), or use another name")
                  .formatted(variable.name()));
        }
        origins.put(variable, goal.place());
      }
    }
  }

  private boolean asksWorld(Struct goal, int time) {
    return machine.world().predicates().containsKey(goal.key())
        || goal.is("=", 2) && !Terms.find(goal, time, machine.budget(), this::isPort).isEmpty();
  }

  private boolean isPort(Term term) {
    return term instanceof Struct reference
        && reference.is("*", 1)
        && reference.argument(0) instanceof Struct name
        && machine.world().variables().contains(name.name());
  }
}
