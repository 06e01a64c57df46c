package org.frp.lang.optimise.ranges;

import java.util.Map;
import org.frp.lang.scalar.Range;
import org.frp.lang.scalar.ScalarProgram;
import org.frp.lang.scalar.Widths;

/**
 * What each cell, parameter and carried local holds in every run. Passes keep those values, so one
 * more walk finds the ranges in the code that they leave.
 */
public final class Invariants {
  private final Widths widths;
  private final Map<Object, Range> slots;

  Invariants(Widths widths, Map<Object, Range> slots) {
    this.widths = widths;
    this.slots = slots;
  }

  RangeWalk walk(ScalarProgram code) {
    return new RangeWalk(code, widths, slots);
  }
}
