package org.frp.lang.tokio.engine;

import org.frp.lang.tokio.term.Trail;

/** A stretch of instants. Its end is known only as a range, which narrows as goals run. */
final class Interval {
  static final int OPEN = Integer.MAX_VALUE;

  /** The interval that a chop cut this one from, or null. */
  final Interval whole;

  final int start;

  /** All its instants have run, and goals only look back on them. */
  final boolean isPast;

  int earliestEnd;
  int latestEnd;

  /** Where the last part of a chop has length 1; 0 while no such part has started. */
  int preferredEnd;

  /** Goals of the present instant that wait to learn whether it is the last. */
  Chain<Action> postponed;

  /** One of those is an assignment. */
  boolean assigns;

  /** What to do on reaching the end. */
  Chain<Runnable> endings;

  /** A goal has said that it has length 0. */
  boolean declaredEmpty;

  private Interval(Interval whole, int start, int earliestEnd, int latestEnd, boolean isPast) {
    this.whole = whole;
    this.start = start;
    this.earliestEnd = earliestEnd;
    this.latestEnd = latestEnd;
    this.isPast = isPast;
  }

  static Interval open(Interval whole, int start) {
    return new Interval(whole, start, start, OPEN, false);
  }

  static Interval past(int start, int end) {
    return new Interval(null, start, end, end, true);
  }

  /** Call before changing a field: backtracking then restores them all. */
  void save(Trail trail) {
    int earliest = earliestEnd;
    int latest = latestEnd;
    int preferred = preferredEnd;
    Chain<Action> goals = postponed;
    boolean assigned = assigns;
    Chain<Runnable> hooks = endings;
    boolean empty = declaredEmpty;
    trail.record(
        () -> {
          earliestEnd = earliest;
          latestEnd = latest;
          preferredEnd = preferred;
          postponed = goals;
          assigns = assigned;
          endings = hooks;
          declaredEmpty = empty;
        });
  }
}
