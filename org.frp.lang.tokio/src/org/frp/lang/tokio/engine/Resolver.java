package org.frp.lang.tokio.engine;

import java.util.List;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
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
    Key key = goal.key();
    Procedure own = machine.database().procedure(key);
    // The library's gets judges something only where it comes to compare.
    if (context != outer && own == null && goal.is("gets", 2)) {
      machine.exercise().noteAttempt(goal);
    } else if (context != outer) {
      machine.exercise().note(goal, context.time());
    } else if (goal.is("=", 2) && context.site() != null && context.site().is("gets", 2)) {
      machine.exercise().noteJudging(context.site());
    }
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
          kind(goal, clauses.get(index), clauses.get(following), context),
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

  private static Choices.Kind kind(Struct goal, Clause clause, Clause following, Context context) {
    if (!context.sets()) {
      return Choices.Kind.BRANCH;
    } else if (clause.isCaseBefore(following, goal, context.time())) {
      return Choices.Kind.INCIDENTAL;
    }
    return picks(goal, clause, context.time()) ? Choices.Kind.PICK : Choices.Kind.BRANCH;
  }

  /** The goal takes whatever comes first: a list's first member, or a table's first entry. */
  private static boolean picks(Struct goal, Clause clause, int time) {
    List<Term> results = goal.is("$member", 3) ? List.of(goal.argument(1)) : goal.arguments();
    return !results.isEmpty()
        && (clause.isFact() || !clause.cuts() && !Library.holds(goal))
        && results.stream().allMatch(result -> Terms.isUnset(result, time));
  }

  private Fault unknown(Key key) {
    return Predicates.unknown(key, machine.database(), machine.world().predicates().keySet());
  }
}
