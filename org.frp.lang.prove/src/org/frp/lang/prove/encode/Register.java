package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/** Latches for one value, which may start as something that only C knows. */
final class Register {
  private final Encoding out;
  private final List<Term> variables;
  private final List<Term> resting = new ArrayList<>();
  private final List<Term> value = new ArrayList<>();

  Register(Encoding out, List<Term> variables, List<Term> initial) {
    this.out = out;
    this.variables = variables;
    for (int i = 0; i < variables.size(); i++) {
      Term start = initial.get(i);
      Term variable = variables.get(i);
      resting.add(start.isConstant() ? start : out.terms().constant(0, variable.sort()));
      value.add(start.isConstant() ? variable : out.terms().choose(out.first(), start, variable));
    }
  }

  /** For a number from 0 to {@code cases - 1}. */
  static Register ofCases(Encoding out, String name, int cases, int initial) {
    Representation sort = Scalars.tagSort(cases);
    return new Register(
        out,
        List.of(out.terms().variable(name, sort, Bounds.of(0, cases - 1))),
        List.of(out.terms().constant(initial, sort)));
  }

  /** At the start of the iteration. */
  List<Term> value() {
    return value;
  }

  Term scalar() {
    return value.get(0);
  }

  /** A constant for it to hold while nothing can read it, so that it has few reachable values. */
  List<Term> resting() {
    return resting;
  }

  /** Call it once. */
  void setNext(List<Term> next) {
    for (int i = 0; i < variables.size(); i++) {
      out.latches.add(new Latch(variables.get(i), resting.get(i), next.get(i)));
    }
  }
}
