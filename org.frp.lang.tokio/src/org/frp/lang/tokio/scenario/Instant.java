package org.frp.lang.tokio.scenario;

import java.util.List;
import org.frp.lang.ir.Claim;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** One iteration that has run, and through {@code before} the run that led to it. */
final class Instant {
  /** Null at t0. */
  final Instant before;

  final int time;
  final Value[] inputs;
  final Simulator.Snapshot outcome;
  final List<Claim> broken;

  /** Whether the run so far is one that the program's properties speak of. */
  final boolean keepsAssumptions;

  /** Null until a run through it has been judged. */
  JudgedRuns.Prefix prefix;

  Instant(Instant before, Value[] inputs, Simulator.Snapshot outcome, List<Claim> broken) {
    this.before = before;
    this.time = before == null ? 0 : before.time + 1;
    this.inputs = inputs;
    this.outcome = outcome;
    this.broken = broken;
    keepsAssumptions =
        (before == null || before.keepsAssumptions)
            && broken.stream().noneMatch(claim -> claim.kind() == Claim.Kind.ASSUMPTION);
  }
}
