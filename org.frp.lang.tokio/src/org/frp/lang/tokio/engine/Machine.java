package org.frp.lang.tokio.engine;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.frp.lang.tokio.syntax.Printer;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.NoSuchInstant;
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
  private Database database;
  private final Budget budget;
  private final Transcript transcript;
  private final Trail trail = new Trail();
  private final Exercise exercise = new Exercise(trail);
  private final Choices<Frame> choices = new Choices<>(trail, exercise);
  private final Forward forward = new Forward(this);
  private final Hindsight hindsight = new Hindsight(this);
  private final Blame blame = new Blame(this);
  private final Lapses lapses = new Lapses(this);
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
  private long solutions;
  private boolean onlyReads;

  /** While an expectation is judged, the program as it was before; else null. */
  private Database beforeJudging;

  private record Frame(Action action, Frame next, int depth) {}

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
    latest = Context.atStart(Interval.open(null, 0), 0, site);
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
    solutions += solved ? 1 : 0;
    return solved;
  }

  /** Whether a goal holds of the solution just found, which it leaves as it is. */
  public boolean holdsInHindsight(Term goal) {
    int floor = choices.size();
    choice(() -> false);
    int mark = trail.mark();
    beforeJudging = database;
    push(goal, Context.atStart(Interval.past(0, now()), floor + 1, null));
    boolean holds = run(floor + 1, true);
    if (holds) {
      exercise.keepProof();
    }
    database = beforeJudging;
    beforeJudging = null;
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
    } catch (NoSuchInstant missing) {
      return blame.accuse(latest);
    } catch (Thrown thrown) {
      if (!handle(thrown.ball)) {
        throw error("nothing catches " + printer.excerpt(thrown.ball, 0));
      }
    }
    return true;
  }

  private Action retry() {
    Choices.Choice<Frame> choice = choices.pop();
    frames = choice.frames();
    return choice.alternative();
  }

  private boolean handle(Term ball) {
    for (Frame frame = frames; frame != null; frame = frame.next) {
      if (frame.action instanceof Handler handler) {
        if (latest.sets() && choices.holdOffers(handler.choices + 1)) {
          world.droppingRuns("a throw");
        }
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
  void choice(Action alternative) {
    choice(Choices.Kind.BRANCH, alternative);
  }

  void choice(Choices.Kind kind, Action alternative) {
    choices.push(kind, alternative, frames);
    budget.hold(choices.size());
  }

  Choices<?> choices() {
    return choices;
  }

  /** How many solutions have been found. */
  long solutions() {
    return solutions;
  }

  public int choiceCount() {
    return choices.size();
  }

  /** Drops all but the oldest choices. Always true. */
  public boolean cut(int kept) {
    choices.cut(kept);
    return true;
  }

  /** The cell got its value before any choice between runs, so it has it in all of them. */
  public boolean isCommonToRuns(Cell cell) {
    return !choices.holdRunsBefore(cell.settledAt());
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

  /** An expectation is running. */
  public boolean isJudging() {
    return beforeJudging != null;
  }

  /** The goal that is running wants to know an input's value, and not to give it one. */
  public boolean isAsking() {
    return (onlyReads || latest.asks()) && !Structures.isProbe(latest.site());
  }

  /** The goal that is running is part of a condition. */
  public boolean isInCondition() {
    return latest.asks();
  }

  /** Works out something that can set no input, such as an operand of {@code <}. */
  <T> T reading(Supplier<T> work) {
    boolean before = onlyReads;
    onlyReads = true;
    try {
      return work.get();
    } finally {
      onlyReads = before;
    }
  }

  /** That of the goal that is running. */
  Context context() {
    return latest;
  }

  public Lapses lapses() {
    return lapses;
  }

  public Exercise exercise() {
    return exercise;
  }

  /** What an expectation changes in the program is lost with it, and makes no later run. */
  Database databaseToChange() {
    if (database == beforeJudging) {
      database = database.copy();
    }
    return database;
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
