package org.frp.lang.tokio.engine;

import org.frp.lang.tokio.term.Struct;

/**
 * When a goal runs, and on whose behalf.
 *
 * @param cut how many choices a cut leaves
 * @param site the nearest goal that the user wrote, for messages; null if there is none
 * @param caller the outermost call of one of the user's predicates, or null
 * @param trial a failure here is an answer, as in a condition, and not to be reported
 */
record Context(Interval interval, int time, int cut, Struct site, Struct caller, boolean trial) {
  Context at(int instant) {
    return new Context(interval, instant, cut, site, caller, trial);
  }

  Context in(Interval other) {
    return new Context(other, time, cut, site, caller, trial);
  }

  Context cutTo(int choices) {
    return new Context(interval, time, choices, site, caller, trial);
  }

  Context running(Struct goal) {
    return new Context(interval, time, cut, goal, caller, trial);
  }

  Context calledBy(Struct goal) {
    return caller == null ? new Context(interval, time, cut, site, goal, trial) : this;
  }

  Context onTrial() {
    return new Context(interval, time, cut, site, caller, true);
  }
}
