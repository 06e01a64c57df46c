package org.frp.lang.optimise;

import org.frp.lang.ir.Program;
import org.frp.lang.optimise.arrays.ArrayStorage;
import org.frp.lang.optimise.arrays.ShiftsInPlace;
import org.frp.lang.optimise.flatten.Flattening;
import org.frp.lang.optimise.flatten.Handover;
import org.frp.lang.optimise.motion.BranchMerging;
import org.frp.lang.optimise.motion.DirectReads;
import org.frp.lang.optimise.motion.ExpressionNesting;
import org.frp.lang.optimise.motion.Sinking;
import org.frp.lang.optimise.motion.StateJumps;
import org.frp.lang.optimise.motion.StoreSinking;
import org.frp.lang.optimise.prune.DeadCode;
import org.frp.lang.optimise.ranges.Absorption;
import org.frp.lang.optimise.ranges.Invariants;
import org.frp.lang.optimise.ranges.Narrowing;
import org.frp.lang.optimise.ranges.RawTruths;
import org.frp.lang.optimise.ranges.SmallIntegers;
import org.frp.lang.optimise.ranges.StagedUpdates;
import org.frp.lang.optimise.ranges.Tightening;
import org.frp.lang.optimise.share.CommonHeads;
import org.frp.lang.optimise.share.CommonTails;
import org.frp.lang.scalar.PowerChange;
import org.frp.lang.scalar.ScalarProgram;

/** Runs the passes. Each takes time in proportion to the program. */
public final class Optimiser {
  private Optimiser() {}

  /** For C. Call it, like the others, on a {@link DeepStack}. */
  public static ScalarProgram optimise(Program program) {
    ScalarProgram code = optimise(new Flattening(program, true));
    DirectReads.rewrite(code.iterate(), code.memory());
    if (!code.powerChanges().isEmpty()) {
      StateJumps.add(code.iterate());
    }
    return code;
  }

  /** For a back end that knows no {@link PowerChange}: each iteration calls only its own hooks. */
  public static ScalarProgram optimiseStepwise(Program program) {
    return optimise(new Flattening(program, false));
  }

  /** For a program that replaces a running one, and may be replaced in turn. */
  public static ScalarProgram optimise(Program program, Handover handover) {
    return optimise(new Flattening(program, handover));
  }

  private static ScalarProgram optimise(Flattening flattening) {
    ScalarProgram flat = DeadCode.remove(flattening.run());
    flat.assumed().survey(flat);
    ShiftsInPlace.rewrite(flat);
    CommonHeads.share(flat);
    CommonTails.share(flat);
    Invariants invariants = Tightening.tighten(flat);
    Absorption.absorb(flat, invariants);
    StagedUpdates.store(flat, invariants);
    SmallIntegers.retype(flat, invariants);
    RawTruths.keep(flat);
    ArrayStorage.assign(flat);
    StoreSinking.sink(DeadCode.remove(flat).iterate(), flat.memory());
    ScalarProgram code = DeadCode.remove(flat);
    code.iterate().body = BranchMerging.merge(code.iterate().body, code.memory());
    code.memory().separateBytes();
    Narrowing.mark(code, invariants);
    code.routines()
        .forEach(routine -> routine.body = ExpressionNesting.restore(Sinking.sink(routine.body)));
    return code;
  }
}
