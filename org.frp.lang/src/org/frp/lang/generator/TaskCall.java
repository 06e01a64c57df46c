package org.frp.lang.generator;

/** A function of a module's task tables, which the module calls. */
public enum TaskCall {
  /** Takes the resources, once, before anything else. */
  START,
  /** Gives one task a slice. */
  SLICE,
  /** For a slot: returns 0 for not started, 1 for pending, or 2 and stores the results. */
  POLL,
  /** For a slot that is not pending: takes the arguments. */
  ISSUE,
  /** For a slot: drops the result of an earlier issue, if there is one. */
  ABANDON
}
