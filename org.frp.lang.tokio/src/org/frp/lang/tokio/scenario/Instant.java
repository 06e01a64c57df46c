package org.frp.lang.tokio.scenario;

import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** One iteration that has run, and through {@code before} the run that led to it. */
final class Instant {
  /** Null at t0. */
  final Instant before;

  final int time;
  final Value[] inputs;
  final Simulator.Snapshot outcome;

  /** Null until a run through it has been judged. */
  JudgedRuns.Prefix prefix;

  Instant(Instant before, Value[] inputs, Simulator.Snapshot outcome) {
    this.before = before;
    this.time = before == null ? 0 : before.time + 1;
    this.inputs = inputs;
    this.outcome = outcome;
  }
}
