package org.frp.lang.tokio.engine;

import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/**
 * Runs goals as time passes. What belongs to the next instant waits on an agenda, in the order in
 * which it was met. The last entry of each interval decides whether that interval ends.
 */
final class Forward implements Timeline {
  private static final Set<String> OUTPUT = Set.of("write", "print", "writeq", "writeln", "nl");

  private final Machine machine;
  private Chain<Action> agenda;

  /** The later parts of conditions, which wait until this instant's inputs have been set. */
  private Chain<Action> questions;

  private int now;
  private long commitments;

  Forward(Machine machine) {
    this.machine = machine;
  }

  int now() {
    return now;
  }

  /** Grows whenever a goal asks something of the future. Backtracking leaves it as it is. */
  long commitments() {
    return commitments;
  }

  /** Starts a goal at t0, in an interval of its own; {@code atEnd} follows its last instant. */
  boolean start(Term goal, Context context, Task atEnd) {
    Interval whole = context.interval();
    machine.push(() -> advance(whole));
    machine.push(
        () -> {
          boolean isProlog = agenda == null && whole.earliestEnd == 0 && whole.postponed == null;
          return (!isProlog || length(0, context)) && decide(context, atEnd);
        });
    return machine.call(goal, context);
  }

  private boolean advance(Interval whole) {
    if (questions != null) {
      machine.push(() -> advance(whole));
      pushAll(questions);
      setQuestions(null);
      return true;
    }
    if (whole.latestEnd == now) {
      return true;
    }
    Chain<Action> due = agenda;
    machine.world().leave(now);
    machine.budget().reach(now + 1);
    machine.transcript().advance(now);
    int before = now++;
    agenda = null;
    machine
        .trail()
        .record(
            () -> {
              now = before;
              agenda = due;
            });
    machine.push(() -> advance(whole));
    pushAll(due);
    return true;
  }

  /** Always true. */
  private boolean setQuestions(Chain<Action> waiting) {
    Chain<Action> before = questions;
    questions = waiting;
    machine.trail().record(() -> questions = before);
    return true;
  }

  private void pushAll(Chain<Action> latestFirst) {
    for (Chain<Action> link = latestFirst; link != null; link = link.rest) {
      machine.push(link.item);
    }
  }

  @Override
  public boolean next(Task task, Context context) {
    if (context.interval().latestEnd > now) {
      Chain<Action> before = agenda;
      Context later = context.at(now + 1);
      Action action = () -> later.interval().latestEnd < now || task.run(later);
      boolean waits = context.asks() && machine.world() != World.NONE;
      agenda =
          new Chain<>(waits ? () -> setQuestions(new Chain<>(action, questions)) : action, before);
      machine.trail().record(() -> agenda = before);
      commitments++;
    }
    return true;
  }

  @Override
  public boolean length(int length, Context context) {
    Interval interval = context.interval();
    int end = (int) Math.min((long) now + length, Interval.OPEN - 1);
    if (end < interval.earliestEnd || !lastsUntil(interval, end)) {
      return false;
    }
    if (interval.latestEnd != end) {
      change(interval).latestEnd = end;
    }
    return true;
  }

  @Override
  public boolean more(Context context) {
    return lastsUntil(context.interval(), now + 1);
  }

  private boolean lastsUntil(Interval interval, int end) {
    if (end > bound(interval)) {
      return false;
    }
    for (Interval part = interval; part != null && part.earliestEnd < end; part = part.whole) {
      change(part).earliestEnd = end;
    }
    return true;
  }

  /** The latest end that an interval and those around it allow. */
  private int bound(Interval interval) {
    int bound = Interval.OPEN;
    int depth = 0;
    for (Interval part = interval; part != null; part = part.whole) {
      machine.budget().visit(depth++);
      bound = Math.min(bound, part.latestEnd);
    }
    return bound;
  }

  private Interval change(Interval interval) {
    interval.save(machine.trail());
    commitments++;
    return interval;
  }

  private boolean endsNow(Context context) {
    return bound(context.interval()) == now;
  }

  /** Runs an action as soon as it is known whether this instant is the interval's last. */
  private boolean onceDecided(Context context, Action action) {
    Interval interval = context.interval();
    if (interval.earliestEnd > now || endsNow(context)) {
      return action.run();
    }
    change(interval).postponed = new Chain<>(action, interval.postponed);
    return true;
  }

  @Override
  public boolean always(Task task, Context context) {
    machine.push(() -> next(later -> always(task, later), context));
    return task.run(context);
  }

  /** As {@link #always}; but output waits for a postponed assignment, to show what it assigns. */
  boolean always(Term goal, Context context) {
    if (!onlyWrites(goal)) {
      return always(machine.task(goal), context);
    }
    return always(
        here ->
            here.interval().assigns
                ? onceDecided(here, () -> machine.call(goal, here))
                : machine.call(goal, here),
        context);
  }

  private boolean onlyWrites(Term goal) {
    return Terms.unchain(",", goal, now, machine.budget()).stream()
        .allMatch(part -> part instanceof Struct struct && OUTPUT.contains(struct.name()));
  }

  @Override
  public boolean keep(Task task, Context context) {
    return always(here -> onceDecided(here, () -> endsNow(here) || task.run(here)), context);
  }

  @Override
  public boolean fin(Task task, Context context) {
    return always(here -> onceDecided(here, () -> !endsNow(here) || task.run(here)), context);
  }

  /** As {@link #fin}, for {@code <-} and {@code <=}. */
  boolean assign(Task task, Context context) {
    return always(
        here -> {
          Interval interval = here.interval();
          if (interval.earliestEnd <= now && !endsNow(here)) {
            change(interval).assigns = true;
          }
          return onceDecided(here, () -> !endsNow(here) || task.run(here));
        },
        context);
  }

  /**
   * Tries each later instant, and then this one: if the goal held at none of them, or if every run
   * is wanted.
   */
  @Override
  public boolean sometime(Term goal, Context context) {
    AtomicBoolean held = new AtomicBoolean();
    boolean isWanted = context.sets() && machine.world().wantsEveryRun();
    machine.choice(
        Choices.Kind.OFFER,
        () -> (isWanted || !held.get()) && machine.call(goal, context.onTrial()));
    return afterNow(goal, held, context);
  }

  private boolean afterNow(Term goal, AtomicBoolean held, Context context) {
    return more(context)
        && next(
            here -> {
              machine.choice(Choices.Kind.OFFER, () -> afterNow(goal, held, here));
              Interval interval = here.interval();
              change(interval).endings = new Chain<>(() -> held.set(true), interval.endings);
              return machine.call(goal, here.onTrial());
            },
            context);
  }

  @Override
  public boolean chop(Term first, Term second, Context context) {
    Context part = context.in(Interval.open(context.interval(), now));
    machine.push(() -> decide(part, end -> resume(second, context.at(now))));
    machine.push(first, part);
    return true;
  }

  private boolean resume(Term second, Context context) {
    Interval interval = context.interval();
    Term goal = second.at(now);
    if (machine.database().isServer(goal)) {
      if (endsNow(context)) {
        return true;
      }
      if (interval.preferredEnd > 0
          && Math.max(interval.preferredEnd, interval.earliestEnd) <= now) {
        offerLonger(interval, () -> machine.call(goal, context));
        return length(0, context);
      }
    } else if (!goal.is("&&", 2)) {
      change(interval).preferredEnd = now + 1;
    }
    return machine.call(goal, context);
  }

  /** Lengths are tried as 1, 2, 3 and so on; 0 comes last, and only for a chop's second part. */
  private boolean decide(Context context, Task atEnd) {
    machine.enter(context);
    Interval interval = context.interval();
    Action stop = () -> length(0, context) && settle(interval, () -> end(context, atEnd));
    Action goOn =
        () -> more(context) && settle(interval, () -> next(here -> decide(here, atEnd), context));
    if (interval.latestEnd == now) {
      return stop.run();
    }
    if (interval.earliestEnd > now || interval.start == now) {
      return goOn.run();
    }
    int bound = bound(interval);
    if (bound == now) {
      return stop.run();
    }
    if (now >= interval.preferredEnd) {
      if (bound == Interval.OPEN) {
        machine.world().choosingWithoutEnd();
      }
      offerLonger(interval, goOn);
      return stop.run();
    }
    if (bound != Interval.OPEN) {
      machine.choice(Choices.Kind.OFFER, stop);
    }
    return goOn.run();
  }

  private void offerLonger(Interval interval, Action goOn) {
    if (bound(interval) == Interval.OPEN && machine.world().takesShortest()) {
      long solutions = machine.solutions();
      machine.choice(Choices.Kind.INCIDENTAL, () -> machine.solutions() == solutions && goOn.run());
    } else {
      machine.choice(Choices.Kind.OFFER, goOn);
    }
  }

  private boolean settle(Interval interval, Action afterwards) {
    machine.push(afterwards);
    if (interval.postponed != null) {
      pushAll(interval.postponed);
      change(interval).postponed = null;
      interval.assigns = false;
    }
    return true;
  }

  private static boolean end(Context context, Task atEnd) {
    for (Chain<Runnable> link = context.interval().endings; link != null; link = link.rest) {
      link.item.run();
    }
    return atEnd.run(context);
  }
}
