package org.frp.lang.tokio.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.tokio.syntax.Printer;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.NoSuchInstant;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** Remembers the failure that got furthest in time, which best explains why a whole goal fails. */
public final class Blame {
  private static final int MOST_VALUES = 8;
  private static final Set<Key> ABOUT_LENGTH =
      Set.of(new Key("length", 1), new Key("empty", 0), new Key("more", 0), new Key("@", 1));

  private final Machine machine;
  private boolean watching;
  private Failure failure;

  /**
   * A goal that failed, in words, since backtracking takes its values away.
   *
   * @param until the last instant that a {@code <>} tried; else the same as {@code time}
   * @param values such as {@code *fan is false}
   * @param caller the outermost call that led to it, with its place
   */
  public record Failure(
      String goal,
      SourceLine place,
      int time,
      int until,
      List<String> values,
      Optional<String> caller) {}

  Blame(Machine machine) {
    this.machine = machine;
  }

  /** Starts afresh. Failures cost nothing while nobody watches. */
  public void watch(boolean on) {
    watching = on;
    failure = null;
  }

  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** Always false, for the goal to fail with. */
  boolean accuse(Context context) {
    Struct goal = context.site();
    int time = context.time();
    if (watching && !context.trial() && goal != null && (failure == null || time > failure.time)) {
      Printer printer = machine.printer();
      boolean searched = goal.is("<>", 1) && context.interval().isPast;
      failure =
          new Failure(
              printer.excerpt(goal, time),
              goal.place(),
              time,
              searched ? context.interval().latestEnd : time,
              searched ? List.of() : machine.lapses().excusing(() -> valuesIn(goal, context)),
              Optional.ofNullable(context.caller())
                  .filter(caller -> caller != goal)
                  .map(
                      caller ->
                          printer.excerpt(caller, time) + " on line " + caller.place().line()));
    }
    return false;
  }

  /** A goal held, so the machine has got past any failure up to that instant. */
  void passed(Context context) {
    if (failure != null && !context.trial() && context.time() >= failure.time) {
      failure = null;
    }
  }

  /** To run once a goal that starts now has held: its failures were ways that did not matter. */
  Action pardon(Context context) {
    Failure further = failure != null && failure.time > context.time() ? failure : null;
    return () -> {
      failure = further;
      return true;
    };
  }

  /** The ways to cut one interval. What holds in a later one does not excuse an earlier one. */
  final class Attempts {
    private Failure furthest;

    /** After each way that failed. */
    void note() {
      if (failure != null && (furthest == null || failure.time > furthest.time)) {
        furthest = failure;
      }
    }

    /** After the last way. Always false. */
    boolean giveUp(Context context) {
      note();
      failure = furthest;
      return accuse(context);
    }
  }

  private List<String> valuesIn(Struct goal, Context context) {
    int time = context.time();
    Set<String> values = new LinkedHashSet<>();
    for (Term part : Terms.find(goal, time, machine.budget(), Blame::hasValue)) {
      try {
        Term value = machine.values().at(part, time);
        if (!(value instanceof Cell) && values.size() < MOST_VALUES) {
          Printer printer = machine.printer();
          values.add(printer.excerpt(part, time) + " is " + printer.excerpt(value, time));
        }
      } catch (NoSuchInstant missing) {
        boolean isAlways = context.moment() != null && context.moment().operator().is("#", 1);
        values.add(
            "the run ends at t"
                + machine.now()
                + (isAlways ? "; write keep(...) for #, to leave out the last instant" : ""));
      } catch (Fault unreadable) {
        if (unreadable.isFatal()) {
          throw unreadable;
        }
      }
    }
    for (Term part : Terms.find(goal, time, machine.budget(), each -> !isConnective(each))) {
      if (part instanceof Struct question) {
        machine.world().explain(question, time).ifPresent(values::add);
      }
    }
    if (context.interval().isPast && ABOUT_LENGTH.contains(goal.key())) {
      values.add("the interval ends at t" + context.interval().latestEnd);
    }
    return List.copyOf(values);
  }

  private static boolean isConnective(Term goal) {
    return goal.is(",", 2) || goal.is(";", 2) || goal.is("\\+", 1) || goal.is("not", 1);
  }

  private static boolean hasValue(Term term) {
    Term inner = term;
    while (inner instanceof Struct next && next.is("@", 1)) {
      inner = next.argument(0);
    }
    return inner instanceof Var || inner instanceof Struct struct && struct.isReference();
  }
}
