package org.frp.lang.tokio.engine;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Var;
import org.frp.lang.util.Spelling;

/**
 * Runs one goal: by the user's clauses if there are any, else as a built-in or from the library.
 */
final class Resolver {
  private final Machine machine;
  private final Lapses lapses;

  Resolver(Machine machine) {
    this.machine = machine;
    lapses = new Lapses(machine);
  }

  boolean solve(Term term, Context outer) {
    machine.enter(outer);
    Struct goal = callable(term, outer.time());
    boolean inLibrary = Library.holds(goal);
    Context context = goal.place() == null || inLibrary ? outer : outer.running(goal);
    machine.enter(context);
    Key key = goal.key();
    Procedure own = machine.database().procedure(key);
    if (own != null && !(inLibrary && isProvided(key))) {
      return resolve(own, goal, context == outer ? context : context.calledBy(goal));
    }
    Builtin builtin = Builtins.find(key);
    if (builtin == null) {
      builtin = machine.world().predicates().get(key);
    }
    if (builtin != null) {
      lapses.check(goal, context.time());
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

  private static boolean isProvided(Key key) {
    return Builtins.find(key) != null || Library.procedure(key) != null;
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
    return tryClause(clauses, clauses.candidate(0, goal, context.time()), goal, inside);
  }

  private boolean tryClause(Procedure.View clauses, int index, Struct goal, Context context) {
    if (index < 0) {
      return machine.blame().accuse(context);
    }
    int following = clauses.candidate(index + 1, goal, context.time());
    if (following >= 0) {
      machine.choice(() -> tryClause(clauses, following, goal, context));
    }
    machine.enter(context);
    Clause.Instance clause = clauses.get(index).instantiate(machine.budget());
    if (!machine.unifier().unifyForAllTime(clause.head(), goal, context.time())) {
      return machine.blame().accuse(context);
    }
    Term body = clause.body();
    if (body == Struct.TRUE) {
      machine.blame().passed(context);
    } else {
      machine.push(body, context);
    }
    return true;
  }

  private Fault unknown(Key key) {
    List<Key> known =
        Stream.of(
                machine.database().keys(),
                Builtins.keys(),
                Library.keys(),
                machine.world().predicates().keySet())
            .flatMap(keys -> keys.stream())
            .toList();
    Optional<String> meant =
        known.stream()
            .filter(other -> other.name().equals(key.name()))
            .map(Key::toString)
            .sorted()
            .findFirst()
            .or(
                () ->
                    Spelling.nearest(
                        key.name(), new TreeSet<>(known.stream().map(Key::name).toList())));
    return new Fault(
        "no predicate "
            + key
            + " is defined"
            + meant.map(name -> "; did you mean " + name + "?").orElse(""));
  }
}
