package org.frp.lang.tokio.engine;

import java.util.List;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;

/**
 * Runs one goal: by the user's clauses if there are any, else as a built-in or from the library.
 */
final class Resolver {
  private final Machine machine;

  Resolver(Machine machine) {
    this.machine = machine;
  }

  boolean solve(Term term, Context outer) {
    machine.enter(outer);
    Struct goal = callable(term, outer.time());
    boolean inLibrary = Library.holds(goal);
    Context context = goal.place() == null || inLibrary ? outer : outer.running(goal);
    machine.enter(context);
    if (context != outer) {
      machine.exercise().note(goal);
    }
    Key key = goal.key();
    Procedure own = machine.database().procedure(key);
    if (own != null && !(inLibrary && Predicates.isProvided(key))) {
      return resolve(own, goal, context == outer ? context : context.calledBy(goal));
    }
    Builtin builtin = Builtins.find(key);
    if (builtin == null) {
      builtin = machine.world().predicates().get(key);
    }
    if (builtin != null) {
      if (!builtin.run(new Call(machine, goal, context))) {
        return machine.blame().accuse(context);
      }
      if (!Builtins.isControl(key)) {
        machine.blame().passed(context);
      }
      return true;
    }
    Procedure shared = Library.procedure(key);
    if (shared == null) {
      throw unknown(key);
    }
    Term asked = Library.takesValues(key) ? machine.values().at(goal, context.time()) : goal;
    return resolve(shared, (Struct) asked, context);
  }

  private Struct callable(Term term, int time) {
    Term goal = term.at(time);
    if (goal instanceof Var) {
      goal = machine.values().at(goal, time);
    }
    if (goal instanceof Struct struct) {
      return struct;
    }
    String problem = goal instanceof Cell ? " has no value, so it is no goal" : " is no goal";
    throw new Fault(machine.printer().excerpt(term, time) + problem);
  }

  private boolean resolve(Procedure procedure, Struct goal, Context context) {
    Context inside = context.cutTo(machine.choiceCount());
    Procedure.View clauses = procedure.view();
    return tryClause(
        clauses, clauses.candidate(0, goal, context.time(), machine.world()), goal, inside);
  }

  private boolean tryClause(Procedure.View clauses, int index, Struct goal, Context context) {
    if (index < 0) {
      return machine.blame().accuse(context);
    }
    int following = clauses.candidate(index + 1, goal, context.time(), machine.world());
    if (following >= 0) {
      machine.choice(
          picks(goal, clauses.get(index), context) ? Choices.Kind.PICK : Choices.Kind.BRANCH,
          () -> tryClause(clauses, following, goal, context));
    }
    machine.enter(context);
    Clause.Instance clause = clauses.get(index).instantiate(machine.budget());
    if (!machine.unifier().unifyForAllTime(clause.head(), goal, context.time())) {
      return machine.blame().accuse(context);
    }
    if (following >= 0 && clauses.get(index).cuts()) {
      // Its head only passes a result, as in level(low, 1) :- !.
      machine.choices().excuseNewest();
    }
    Term body = clause.body();
    if (body == Struct.TRUE) {
      machine.blame().passed(context);
    } else {
      machine.push(body, context);
    }
    return true;
  }

  /** The goal takes whatever comes first: a list's first member, or a table's first fact. */
  private static boolean picks(Struct goal, Clause clause, Context context) {
    if (!context.sets() || goal.arity() == 0 || !clause.isFact()) {
      return false;
    }
    List<Term> results = goal.is("$member", 3) ? List.of(goal.argument(1)) : goal.arguments();
    return results.stream()
        .map(result -> result.at(context.time()))
        .allMatch(
            result ->
                result instanceof Cell
                    || result instanceof Var variable && !variable.hasValueAt(context.time()));
  }

  private Fault unknown(Key key) {
    return Predicates.unknown(key, machine.database(), machine.world().predicates().keySet());
  }
}
