package org.frp.lang.optimise;

import org.frp.lang.ir.Program;

/** Runs the passes. Each takes time in proportion to the program. */
public final class Optimiser {
  private Optimiser() {}

  /** Call it on a {@link DeepStack}. */
  public static Code optimise(Program program) {
    Code flat = DeadCode.remove(new Flattening(program).run());
    Tightening.tighten(flat);
    flat.iterate().body = StoreSinking.sink(flat.iterate().body);
    Code code = DeadCode.remove(flat);
    code.routines()
        .forEach(routine -> routine.body = Expressions.restore(Sinking.sink(routine.body)));
    return code;
  }
}
