package org.frp.lang.tokio.engine;

import org.frp.lang.tokio.term.Struct;

/**
 * When a goal runs, and on whose behalf.
 *
 * @param cut how many choices a cut leaves
 * @param site the nearest goal that the user wrote, for messages; null if there is none
 * @param caller the outermost call of one of the user's predicates, or null
 * @param moment the nearest temporal operator that the user wrote, or null
 */
record Context(
    Interval interval, int time, int cut, Struct site, Struct caller, Role role, Moment moment) {

  /** What the goal's outcome is for. Each is what the one before it is, and more. */
  enum Role {
    STATEMENT,
    /** One of several ways to hold, whose failure is not to be reported. */
    ATTEMPT,
    /** A condition, whose failure is an answer. It sets no input. */
    QUESTION
  }

  /** A temporal operator, and the interval that it started in. */
  record Moment(Struct operator, Interval interval) {}

  static Context atStart(Interval interval, int cut, Struct site) {
    return new Context(interval, 0, cut, site, null, Role.STATEMENT, null);
  }

  boolean trial() {
    return role != Role.STATEMENT;
  }

  boolean asks() {
    return role == Role.QUESTION;
  }

  /** The goal makes a run, and neither tests a condition nor looks back. */
  boolean sets() {
    return !asks() && !interval.isPast;
  }

  Context at(int instant) {
    return new Context(interval, instant, cut, site, caller, role, moment);
  }

  Context in(Interval other) {
    return new Context(other, time, cut, site, caller, role, moment);
  }

  Context cutTo(int choices) {
    return new Context(interval, time, choices, site, caller, role, moment);
  }

  Context running(Struct goal) {
    Moment inner = Temporal.isOperator(goal) ? new Moment(goal, interval) : moment;
    return new Context(interval, time, cut, goal, caller, role, inner);
  }

  Context calledBy(Struct goal) {
    return caller == null ? new Context(interval, time, cut, site, goal, role, moment) : this;
  }

  Context onTrial() {
    return trial() ? this : new Context(interval, time, cut, site, caller, Role.ATTEMPT, moment);
  }

  Context asking() {
    return new Context(interval, time, cut, site, caller, Role.QUESTION, moment);
  }
}
