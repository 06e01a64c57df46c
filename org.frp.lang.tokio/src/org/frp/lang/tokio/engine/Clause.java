package org.frp.lang.tokio.engine;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Rebuilder;
import org.frp.lang.tokio.term.Slot;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** A stored fact or rule. */
final class Clause {
  private static final Set<String> GUARDS =
      Set.of("<", ">", "=<", ">=", "=:=", "=\\=", "==", "\\==", "\\=", "=/=", "not", "\\+");

  private final Struct head;
  private final Term body;
  private final int slots;
  private final boolean repeatsItself;
  private final boolean cuts;
  private final boolean endsInCut;
  private final boolean isGuarded;
  private boolean erased;

  /** A variable that has a value at {@code time} is stored as that value. */
  Clause(Term term, int time, Budget budget) {
    Map<Term, Slot> seen = new IdentityHashMap<>();
    Term stored =
        new Rebuilder(budget) {
          @Override
          protected Term enter(Term part, int instant) {
            Term known = part.at(instant);
            String name = known instanceof Var variable ? variable.name() : "_";
            if (known instanceof Var variable && variable.existingCell(instant) != null) {
              known = variable.existingCell(instant).resolved();
            }
            return known instanceof Var || known instanceof Cell
                ? seen.computeIfAbsent(known, unknown -> new Slot(seen.size(), name))
                : known;
          }

          @Override
          protected boolean opens(Struct struct) {
            return !struct.isGround();
          }
        }.rebuild(term, time);
    boolean isRule = stored.is(":-", 2);
    if (!((isRule ? ((Struct) stored).argument(0) : stored) instanceof Struct name)) {
      throw new Fault("a clause must start with a name, not with a variable or a number");
    }
    head = name;
    body = isRule ? ((Struct) stored).argument(1) : Struct.TRUE;
    slots = seen.size();
    var goals = Terms.unchain(",", body, 0, budget);
    cuts = goals.stream().anyMatch(goal -> goal.is("!", 0));
    // A bare *x before a cut is most likely meant as a question, though it sets x.
    endsInCut =
        goals.get(goals.size() - 1).is("!", 0) && goals.stream().noneMatch(goal -> goal.is("*", 1));
    isGuarded = goals.get(0) instanceof Struct first && GUARDS.contains(first.name());
    var parts = Terms.unchain("&&", body, 0, budget);
    repeatsItself =
        parts.size() > 1
            && parts.get(parts.size() - 1) instanceof Struct last
            && last.key().equals(head.key())
            && last.arguments().equals(head.arguments());
  }

  private Clause(Clause original) {
    head = original.head;
    body = original.body;
    slots = original.slots;
    cuts = original.cuts;
    endsInCut = original.endsInCut;
    isGuarded = original.isGuarded;
    repeatsItself = original.repeatsItself;
  }

  /** One that can be erased by itself. */
  Clause copy() {
    return new Clause(this);
  }

  Key key() {
    return head.key();
  }

  /** It has the form {@code p(X) :- ... && p(X)}. */
  boolean repeatsItself() {
    return repeatsItself;
  }

  boolean isFact() {
    return body == Struct.TRUE;
  }

  boolean cuts() {
    return cuts;
  }

  /**
   * Its head or its guard singles out a case, and its closing cut keeps off the clause for the
   * others, as in {@code press(up) :- *step = 1, !. press(_) :- *step = 0.}
   */
  boolean isCaseBefore(Clause following, Struct goal, int time) {
    return endsInCut
        && (isGuarded
            || IntStream.range(0, head.arity())
                .anyMatch(
                    i ->
                        !(head.argument(i) instanceof Slot)
                            && following.head.argument(i) instanceof Slot
                            && !Terms.isUnset(goal.argument(i), time)));
  }

  /** As {@code Head :- Body}, with a {@link Slot} for each variable. */
  Struct asTerm() {
    return Struct.of(":-", head, body);
  }

  boolean isErased() {
    return erased;
  }

  void erase() {
    erased = true;
  }

  /** A quick look at the first argument, which spares most calls a choice. */
  boolean mayMatch(Struct goal, int time, World world) {
    if (erased || head.arity() == 0) {
      return !erased;
    }
    Term own = head.argument(0);
    Term given = goal.argument(0).at(time);
    if (given instanceof Var variable && variable.existingCell(time) != null) {
      given = variable.existingCell(time).resolved();
    }
    if (own instanceof Struct left && given instanceof Struct right) {
      if (left.isReference() || right.isReference() || left.is(right.name(), right.arity())) {
        return true;
      }
      world.compared(left, right);
      return false;
    }
    return !(own instanceof Int && given instanceof Int) || own.equals(given);
  }

  Instance instantiate(Budget budget) {
    return new Instance(budget);
  }

  /** The clause with new variables. Its body is built only when it is asked for. */
  final class Instance extends Rebuilder {
    private final Var[] variables = new Var[slots];

    private Instance(Budget budget) {
      super(budget);
    }

    Term head() {
      return rebuild(head, 0);
    }

    Term body() {
      return rebuild(body, 0);
    }

    @Override
    protected Term enter(Term term, int time) {
      if (!(term instanceof Slot slot)) {
        return term;
      }
      if (variables[slot.index()] == null) {
        variables[slot.index()] = new Var(slot.name());
      }
      return variables[slot.index()];
    }

    @Override
    protected boolean opens(Struct struct) {
      return !struct.isGround();
    }
  }
}
