package org.frp.lang.tokio.engine;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Trail;

/** Which of the user's goals have run. Every copy of a goal shares its place with no other goal. */
public final class Exercise {
  /** They say nothing about a value that was picked before them. */
  private static final Set<String> NO_TESTS =
      Set.of("!", ",", ";", "&&", "#", "@", "stable", "skip", "throw");

  private static final Set<String> INEQUALITIES = Set.of("\\=", "=/=", "\\==");

  private final Trail trail;
  private final Set<SourceLine> tried = places();
  private final Set<SourceLine> standing = places();
  private final Set<SourceLine> proved = places();

  private long goals;

  Exercise(Trail trail) {
    this.trail = trail;
  }

  private static Set<SourceLine> places() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  void note(Struct goal, int time) {
    goals += mayTest(goal, time) ? 1 : 0;
    if (time == 0 && differsFromLast(goal)) {
      noteAttempt(goal);
    } else {
      noteJudging(goal);
    }
  }

  private static boolean mayTest(Struct goal, int time) {
    if (goal.is("=", 2) || goal.is("is", 2)) {
      return goal.arguments().stream().noneMatch(side -> Terms.isUnset(side, time));
    }
    return !NO_TESTS.contains(goal.name()) && !goal.is("length", 1);
  }

  /** At t0 this holds whatever the module does, since there is no last value. */
  public static boolean differsFromLast(Struct goal) {
    return INEQUALITIES.contains(goal.name())
        && goal.arguments().stream().anyMatch(side -> side instanceof Struct it && it.isLast());
  }

  /** The goal has run, but has judged nothing yet. */
  void noteAttempt(Struct goal) {
    tried.add(goal.place());
  }

  void noteJudging(Struct goal) {
    SourceLine place = goal.place();
    if (standing.add(place)) {
      tried.add(place);
      trail.record(() -> standing.remove(place));
    }
  }

  /** Grows with each goal that may test something. */
  long goals() {
    return goals;
  }

  /** An expectation has just held. */
  void keepProof() {
    proved.addAll(standing);
  }

  public boolean wasTried(Struct goal) {
    return tried.contains(goal.place());
  }

  /** It held on the way by which a whole scenario held, and not only on one that was given up. */
  public boolean wasProved(Struct goal) {
    return proved.contains(goal.place());
  }
}
