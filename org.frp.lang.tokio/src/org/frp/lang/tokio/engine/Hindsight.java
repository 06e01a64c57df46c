package org.frp.lang.tokio.engine;

import java.util.List;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/**
 * Judges goals on instants that have already run: a scenario's expectation, and the negation of a
 * temporal goal. Time does not pass, so each operator goes straight to the instants that it means.
 */
final class Hindsight implements Timeline {
  private final Machine machine;

  Hindsight(Machine machine) {
    this.machine = machine;
  }

  private static int end(Context context) {
    return context.interval().latestEnd;
  }

  @Override
  public boolean length(int length, Context context) {
    Interval interval = context.interval();
    if (end(context) - context.time() != length) {
      return false;
    }
    if (interval.start == interval.latestEnd) {
      interval.save(machine.trail());
      interval.declaredEmpty = true;
    }
    return true;
  }

  @Override
  public boolean more(Context context) {
    return context.time() < end(context);
  }

  @Override
  public boolean next(Task task, Context context) {
    return !more(context) || task.run(context.at(context.time() + 1));
  }

  @Override
  public boolean always(Task task, Context context) {
    return each(task, context, end(context));
  }

  @Override
  public boolean keep(Task task, Context context) {
    return each(task, context, end(context) - 1);
  }

  /**
   * Keeps each instant's first solution, or one late failure would retry them all. In a question it
   * keeps the others too if they may differ, for there a solution that is lost would be a "no".
   */
  private boolean each(Task task, Context context, int last) {
    if (context.time() > last) {
      return true;
    }
    machine.push(() -> each(task, context.at(context.time() + 1), last));
    Struct operator = context.site();
    pushCommit(!context.asks() || operator != null && isClosed(operator, context), context);
    return task.run(context);
  }

  private void pushCommit(boolean dropsChoices, Context context) {
    machine.push(machine.blame().pardon(context));
    if (dropsChoices) {
      int choices = machine.choiceCount();
      machine.push(() -> machine.cut(choices));
    }
  }

  /** A goal without variables binds nothing, so a second way for it to hold is of no use. */
  private boolean isClosed(Term goal, Context context) {
    Database database = machine.database();
    return Terms.unknowns(goal, context.time(), machine.budget()).isEmpty()
        && (!context.asks() || database.globals().isEmpty() && database.statics().isEmpty());
  }

  @Override
  public boolean fin(Task task, Context context) {
    return task.run(context.at(end(context)));
  }

  @Override
  public boolean sometime(Term goal, Context context) {
    pushCommit(isClosed(goal, context), context);
    return sometimeFrom(context.time(), goal, context);
  }

  private boolean sometimeFrom(int time, Term goal, Context context) {
    if (time > end(context)) {
      return machine.blame().accuse(context);
    }
    machine.choice(() -> sometimeFrom(time + 1, goal, context));
    return machine.call(goal, context.at(time).onTrial());
  }

  @Override
  public boolean chop(Term first, Term second, Context context) {
    pushCommit(isClosed(first, context) && isClosed(second, context), context);
    List<Term> parts = Terms.unchain(",", first, context.time(), machine.budget());
    for (Term part : parts) {
      if (part instanceof Struct stated
          && stated.is("length", 1)
          && stated.argument(0).at(context.time()) instanceof Int length
          && length.value().signum() >= 0
          && length.value().bitLength() < Integer.SIZE) {
        int instants = new Call(machine, stated, context).instants(0);
        return instants <= end(context) - context.time()
            ? split(context.time() + instants, first, second, context)
            : machine.blame().accuse(context.running(stated));
      }
    }
    Blame.Attempts attempts = machine.blame().new Attempts();
    machine.choice(() -> attempts.giveUp(context));
    return splitFrom(context.time() + 1, first, second, context, attempts);
  }

  private boolean splitFrom(
      int time, Term first, Term second, Context context, Blame.Attempts attempts) {
    attempts.note();
    if (time > end(context)) {
      return split(context.time(), first, second, context);
    }
    machine.choice(() -> splitFrom(time + 1, first, second, context, attempts));
    return split(time, first, second, context);
  }

  private boolean split(int time, Term first, Term second, Context context) {
    Interval part = Interval.past(context.time(), time);
    machine.push(
        () ->
            (time > part.start || part.declaredEmpty)
                && (time == end(context) && machine.database().isServer(second.at(time))
                    || machine.call(second, context.at(time))));
    machine.push(first, context.in(part));
    return true;
  }
}
