package org.frp.lang.tokio.engine;

import java.util.List;
import java.util.function.LongFunction;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/** One call of a built-in predicate. Arguments are counted from 0. */
public final class Call {
  final Machine machine;
  final Struct goal;
  final Context context;

  Call(Machine machine, Struct goal, Context context) {
    this.machine = machine;
    this.goal = goal;
    this.context = context;
  }

  public int time() {
    return context.time();
  }

  /** As it is written. */
  public Term argument(int index) {
    return goal.argument(index).at(time());
  }

  /** As it is at this instant. */
  public Term value(int index) {
    return machine.values().at(goal.argument(index), time());
  }

  public boolean unify(int index, Term value) {
    return machine.unifier().unifyAt(goal.argument(index), value, time());
  }

  /** The goal makes a run, and neither tests a condition nor looks back. */
  public boolean sets() {
    return context.sets();
  }

  /** Unifies an argument with each of some values in turn. */
  public boolean unifyEach(int index, long count, LongFunction<Term> values) {
    if (count > 1 && sets() && value(index) instanceof Cell) {
      machine.world().choosingValue();
    }
    if (count > 1) {
      announce(argument(index), values.apply(0));
      announce(argument(index), values.apply(1));
    }
    return unifyFrom(0, index, count, values);
  }

  /** Tells the world if the term is a {@code *name} that this goal gives a value. */
  void announce(Term written, Term value) {
    if (sets()
        && written instanceof Struct reference
        && reference.is("*", 1)
        && reference.argument(0).at(time()) instanceof Struct name) {
      machine.world().setting(name.name(), value);
    }
  }

  private boolean unifyFrom(long position, int index, long count, LongFunction<Term> values) {
    if (position + 1 < count) {
      machine.enter(context);
      machine.choice(
          kindOfChoice(position, index), () -> unifyFrom(position + 1, index, count, values));
    }
    machine.enter(context);
    if (position < count && unify(index, values.apply(position))) {
      machine.blame().passed(context);
      return true;
    }
    return machine.blame().accuse(context);
  }

  /** {@code between} may be a search; {@code in} is one if a later goal has refused a value. */
  private Choices.Kind kindOfChoice(long position, int index) {
    if (value(index).isGround()) {
      return Choices.Kind.INCIDENTAL;
    }
    boolean maySearch = goal.is("between", 3) || goal.is("in", 2) && position > 0;
    return maySearch && !Library.holds(goal) ? Choices.Kind.PICK : Choices.Kind.OFFER;
  }

  public String atom(int index) {
    if (value(index) instanceof Struct struct && struct.arity() == 0) {
      return struct.name();
    }
    throw needs("a name", index);
  }

  Struct compound(int index) {
    if (value(index) instanceof Struct struct) {
      return struct;
    }
    throw needs("a name or a compound term", index);
  }

  Term number(int index) {
    return machine.arithmetic().evaluate(goal.argument(index), time());
  }

  long integer(int index) {
    if (number(index) instanceof Int whole && whole.value().bitLength() < Long.SIZE - 2) {
      return whole.value().longValue();
    }
    throw needs("an integer of ordinary size", index);
  }

  /** Not negative. One that is too large for an {@code int} becomes the largest. */
  int count(int index) {
    if (integer(index) < 0) {
      throw needs("a number that is not negative", index);
    }
    return (int) Math.min(integer(index), Integer.MAX_VALUE);
  }

  /** A count of instants, or as many as it takes for a duration to pass. */
  int instants(int index) {
    int count = count(index);
    if (Int.unitOf(number(index)) != Int.Unit.MILLISECONDS) {
      return count;
    }
    int period = machine.world().period();
    return (int) Math.min((integer(index) + period - 1) / period, Integer.MAX_VALUE);
  }

  List<Term> items(int index) {
    List<Term> links = Terms.unchain(Struct.CONS, value(index), time(), machine.budget());
    if (!links.remove(links.size() - 1).is("[]", 0)) {
      throw needs("a list", index);
    }
    return links;
  }

  Timeline timeline() {
    return machine.timeline(context);
  }

  Task task(int index) {
    return machine.task(goal.argument(index));
  }

  public Fault needs(String what, int index) {
    Term value = value(index);
    String given =
        value instanceof Cell
            ? machine.printer().excerpt(argument(index), time()) + " has no value"
            : "is given " + machine.printer().excerpt(value, time());
    return new Fault(goal.name() + " needs " + what + ", but " + given);
  }
}
