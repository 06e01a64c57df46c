package org.frp.lang.tokio.engine;

import java.util.List;
import java.util.Set;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** The predicates that change the program, or look at it. */
final class Declarations {
  private Declarations() {}

  static void addTo(Builtins table) {
    table.add("global", 1, call -> declare(call, true));
    table.add("static", 1, call -> declare(call, false));
    table.add("fields", 1, Declarations::fields);
    table.add("op", 3, Declarations::operator);
    table.add("dynamic", 1, Declarations::dynamic);
    table.add("assert assertz", 1, call -> add(call, true));
    table.add("asserta", 1, call -> add(call, false));
    table.add("clause", 2, call -> search(call, call.value(0), call.argument(1), false));
    table.add("retract", 1, Declarations::retract);
  }

  /** One item, a list of them, or several with commas between. */
  private static List<Term> several(Call call, int index) {
    Term all = call.argument(index) instanceof Var ? call.value(index) : call.argument(index);
    return all.is(Struct.CONS, 2) || all.is("[]", 0)
        ? Terms.items(all, call.time(), call.machine.budget())
        : Terms.unchain(",", all, call.time(), call.machine.budget());
  }

  private static String name(Call call, Term item, int index) {
    if (item instanceof Struct struct && !struct.isReference()) {
      return struct.name();
    }
    String given = call.machine.printer().excerpt(call.argument(index), call.time());
    throw new Fault(call.goal.name() + " needs names, as in [a, b], but is given " + given);
  }

  private static boolean declare(Call call, boolean global) {
    Database database = call.machine.database();
    Set<String> others = global ? database.statics() : database.globals();
    for (Term item : several(call, 0)) {
      String name = name(call, item.is("..", 2) ? ((Struct) item).argument(0) : item, 0);
      if (others.contains(name)) {
        throw new Fault(name + " is already " + (global ? "static" : "global"));
      }
      if (call.machine.world().variables().contains(name)) {
        if (!global) {
          throw new Fault(name + " belongs to the module; choose another name");
        }
      } else {
        (global ? database.globals() : database.statics()).add(name);
      }
    }
    return true;
  }

  private static boolean fields(Call call) {
    List<Term> names = several(call, 0);
    for (int i = 0; i < names.size(); i++) {
      call.machine.database().fields().put(name(call, names.get(i), 0), i);
    }
    return true;
  }

  private static boolean operator(Call call) {
    for (Term item : several(call, 2)) {
      call.machine.database().operators().define(call.count(0), call.atom(1), name(call, item, 2));
    }
    return true;
  }

  private static boolean dynamic(Call call) {
    for (Term item : several(call, 0)) {
      if (!(item instanceof Struct pair
          && pair.is("/", 2)
          && pair.argument(1).resolved() instanceof Int arity)) {
        throw call.needs("name/arity", 0);
      }
      String name = name(call, pair.argument(0).resolved(), 0);
      call.machine.database().declare(new Key(name, arity.value().intValue()));
    }
    return true;
  }

  /** A rule keeps its {@code @} and {@code *} for when it runs; a fact holds present values. */
  private static boolean add(Call call, boolean last) {
    Term term = call.argument(0).is(":-", 2) ? call.argument(0) : call.value(0);
    Clause clause = new Clause(term, call.time(), call.machine.budget());
    Procedure procedure = call.machine.databaseToChange().declare(clause.key());
    if (last) {
      procedure.addLast(clause);
    } else {
      procedure.addFirst(clause);
    }
    return true;
  }

  private static boolean retract(Call call) {
    Struct clause = call.compound(0);
    return clause.is(":-", 2)
        ? search(call, clause.argument(0).resolved(), clause.argument(1), true)
        : search(call, clause, Struct.TRUE, true);
  }

  private static boolean search(Call call, Term head, Term body, boolean removes) {
    if (!(head instanceof Struct pattern)) {
      throw call.needs("the head of a clause", 0);
    }
    Procedure procedure =
        removes
            ? call.machine.databaseToChange().declare(pattern.key())
            : call.machine.database().procedure(pattern.key());
    return procedure != null
        && new Search(call, procedure, procedure.view(), pattern, body, removes).from(0);
  }

  private record Search(
      Call call,
      Procedure procedure,
      Procedure.View clauses,
      Struct head,
      Term body,
      boolean removes) {
    boolean from(int start) {
      Machine machine = call.machine;
      int index = clauses.candidate(start, head, call.time(), World.NONE);
      if (index < 0) {
        return false;
      }
      machine.choice(Choices.Kind.INCIDENTAL, () -> from(index + 1));
      Clause.Instance clause = clauses.get(index).instantiate(machine.budget());
      if (!machine.unifier().unifyForAllTime(clause.head(), head, call.time())
          || !machine.unifier().unifyForAllTime(clause.body(), body, call.time())) {
        return false;
      }
      if (removes) {
        procedure.remove(clauses.get(index));
      }
      return true;
    }
  }
}
