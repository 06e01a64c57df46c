package org.frp.lang.tokio.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.frp.lang.tokio.syntax.Printer;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Trail;
import org.frp.lang.util.UserError;

/**
 * Solves one query. What is left to do is a linked list of frames, and what is left to try is a
 * stack of choices; both are on the heap. The passing of time is a step like any other, so
 * backtracking goes into the past by itself.
 */
public final class Machine {
  private final Database database;
  private final Budget budget;
  private final Transcript transcript;
  private final Trail trail = new Trail();
  private final List<Choice> choices = new ArrayList<>();
  private final Forward forward = new Forward(this);
  private final Hindsight hindsight = new Hindsight(this);
  private final Blame blame = new Blame(this);
  private final Resolver resolver = new Resolver(this);
  private final Printer printer;
  private final Store store;
  private final Values values;
  private final Unifier unifier;
  private final Arithmetic arithmetic;
  private final World world;
  private Frame frames;
  private Context latest;
  private boolean backtracks;

  private record Frame(Action action, Frame next, int depth) {}

  private record Choice(Action alternative, Frame frames, int mark) {}

  /** Stands among the frames while the goal of a {@code catch/3} runs. */
  record Handler(int choices, Predicate<Term> recover) implements Action {
    @Override
    public boolean run() {
      return true;
    }
  }

  /** A term on its way from {@code throw/1} to a {@link Handler}. */
  static final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Term ball;

    Thrown(Term ball) {
      super(null, null, false, false);
      this.ball = ball;
    }
  }

  public Machine(
      Database database, Budget budget, Transcript transcript, Function<Machine, World> worlds) {
    this.database = database;
    this.budget = budget;
    this.transcript = transcript;
    printer = new Printer(database.operators(), budget);
    store = new Store(this);
    values = new Values(this);
    unifier = new Unifier(this);
    arithmetic = new Arithmetic(this);
    world = worlds.apply(this);
  }

  /** Sets the goal that {@link #solve} runs from t0. */
  public void start(Term goal) {
    Struct site = goal instanceof Struct written && written.place() != null ? written : null;
    latest = new Context(Interval.open(null, 0), 0, 0, site, null, false);
    Context context = latest;
    push(
        () ->
            forward.start(
                goal,
                context,
                end -> {
                  world.leave(end.time());
                  return true;
                }));
  }

  /**
   * Finds the first solution, or the next.
   *
   * @throws UserError that names the goal's place and instant, on a fault or at a limit
   */
  public boolean solve() {
    boolean solved = run(0, !backtracks);
    backtracks = true;
    return solved;
  }

  /** Whether a goal holds of the solution just found, which it leaves as it is. */
  public boolean holdsInHindsight(Term goal) {
    int floor = choices.size();
    choice(() -> false);
    int mark = trail.mark();
    push(goal, new Context(Interval.past(0, now()), 0, floor + 1, null, null, false));
    boolean holds = run(floor + 1, true);
    trail.undoTo(mark);
    frames = null;
    cut(floor);
    return holds;
  }

  private boolean run(int floor, boolean fresh) {
    boolean going = fresh;
    try {
      while (going ? frames != null : choices.size() > floor) {
        going = step(going);
      }
      return going;
    } catch (OutOfMemoryError full) {
      frames = null;
      cut(0);
      throw error("out of memory; look for a goal that never ends");
    }
  }

  private boolean step(boolean going) {
    try {
      budget.step();
      if (!going) {
        return retry().run();
      }
      Action action = frames.action;
      frames = frames.next;
      return action.run();
    } catch (Fault fault) {
      Term ball = Struct.of("error", Struct.of(fault.getMessage()), new Cell());
      if (fault.isFatal() || !handle(ball)) {
        throw error(fault.getMessage());
      }
    } catch (Thrown thrown) {
      if (!handle(thrown.ball)) {
        throw error("nothing catches " + printer.excerpt(thrown.ball, 0));
      }
    }
    return true;
  }

  private Action retry() {
    Choice choice = choices.get(choices.size() - 1);
    trail.undoTo(choice.mark);
    frames = choice.frames;
    cut(choices.size() - 1);
    return choice.alternative;
  }

  private boolean handle(Term ball) {
    for (Frame frame = frames; frame != null; frame = frame.next) {
      if (frame.action instanceof Handler handler) {
        cut(handler.choices + 1);
        retry();
        if (handler.recover.test(ball)) {
          return true;
        }
      }
    }
    return false;
  }

  private UserError error(String message) {
    String place = latest.site() == null ? "" : latest.site().place() + ": ";
    return new UserError(place + "error at t" + latest.time() + ": " + message);
  }

  /** Names the goal that a fault is to be laid to. */
  void enter(Context context) {
    latest = context;
  }

  /** The action runs before everything that was pushed earlier. */
  public void push(Action action) {
    frames = new Frame(action, frames, frames == null ? 0 : frames.depth + 1);
    budget.hold(frames.depth);
  }

  void push(Term goal, Context context) {
    push(() -> resolver.solve(goal, context));
  }

  /** Pushes a goal whose cuts stay inside it. Always true. */
  boolean call(Term goal, Context context) {
    push(goal, context.cutTo(choices.size()));
    return true;
  }

  Task task(Term goal) {
    return context -> call(goal, context);
  }

  /** On backtracking, the machine comes back to its present state and runs the alternative. */
  public void choice(Action alternative) {
    choices.add(new Choice(alternative, frames, trail.mark()));
    budget.hold(choices.size());
  }

  int choiceCount() {
    return choices.size();
  }

  /** Drops all but the oldest choices. Always true. */
  boolean cut(int kept) {
    for (int i = choices.size() - 1; i >= kept; i--) {
      choices.remove(i);
    }
    if (choices.isEmpty()) {
      trail.release();
    }
    return true;
  }

  /** The instant that time has reached. */
  public int now() {
    return forward.now();
  }

  /** The instant of the goal that ran last. */
  public int instantInQuestion() {
    return latest.time();
  }

  /** The goal that is running only looks back on a run. */
  public boolean isLookingBack() {
    return latest.interval().isPast;
  }

  Timeline timeline(Context context) {
    return context.interval().isPast ? hindsight : forward;
  }

  Forward forward() {
    return forward;
  }

  Database database() {
    return database;
  }

  public Budget budget() {
    return budget;
  }

  Transcript transcript() {
    return transcript;
  }

  public Trail trail() {
    return trail;
  }

  public Blame blame() {
    return blame;
  }

  public Printer printer() {
    return printer;
  }

  Store store() {
    return store;
  }

  public Values values() {
    return values;
  }

  /** For two values. It binds nothing. */
  public boolean canUnify(Term left, Term right) {
    return unifier.canUnify(left, right);
  }

  Unifier unifier() {
    return unifier;
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  public World world() {
    return world;
  }
}
