package org.frp.lang.tokio.engine;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Trail;

/** Which of the user's goals have run. Every copy of a goal shares its place with no other goal. */
public final class Exercise {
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

  void note(Struct goal) {
    goals += goal.is("!", 0) || goal.is(",", 2) ? 0 : 1;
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
