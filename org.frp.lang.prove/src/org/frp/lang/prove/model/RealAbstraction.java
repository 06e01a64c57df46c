package org.frp.lang.prove.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/**
 * Arithmetic on reals is what a solver does worst. These systems have all the runs of the original
 * and more, so what they never do, it never does.
 */
public final class RealAbstraction {
  private RealAbstraction() {}

  /** Whether a term rounds, or turns a real into an integer. */
  public static boolean isArithmetic(Term term) {
    return switch (term.kind()) {
      case BINARY -> term.isReal();
      case CONVERT -> term.isReal() != term.operand(0).isReal() || narrows(term);
      case MATH -> !term.name().equals(Term.NEGATE) && !term.name().equals("fabs");
      default -> false;
    };
  }

  private static boolean narrows(Term conversion) {
    return conversion.isReal() && conversion.sort().bits() < conversion.operand(0).sort().bits();
  }

  /** Knows of each operation only that operands in certain intervals give a result in another. */
  public static TransitionSystem byIntervals(TransitionSystem system) {
    List<Term> operations = system.parts().stream().filter(RealAbstraction::isArithmetic).toList();
    if (operations.isEmpty()) {
      return system;
    }
    Terms terms = system.terms();
    IntervalAnalysis analysis = new IntervalAnalysis(system);
    Map<Term, Term> unknowns = new HashMap<>();
    List<Term> lemmas = new ArrayList<>();
    for (Term operation : operations) {
      unknowns.put(operation, terms.variable("rounded", operation.sort()));
      for (List<Interval> operands : analysis.operands(operation)) {
        List<Term> premises = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
          premises.add(operands.get(i).holds(operation.operand(i), terms));
        }
        Term result = unknowns.get(operation);
        Interval bound = Interval.result(operation, operands).orElseThrow();
        lemmas.add(terms.implies(terms.all(premises), bound.holds(result, terms)));
      }
    }
    return system.replacing(unknowns, terms.all(lemmas));
  }

  /** Has no reals at all: a comparison of two may come out either way. */
  public static TransitionSystem withoutReals(TransitionSystem system) {
    Map<Term, Term> unknowns = new HashMap<>();
    for (Term term : system.parts()) {
      if (!term.isReal() && term.operands().stream().anyMatch(Term::isReal)) {
        unknowns.put(term, system.terms().variable("compared", term.sort()));
      }
    }
    return unknowns.isEmpty() ? system : system.replacing(unknowns, system.terms().truth(true));
  }

  /** Conditions that the latches of a system with reals are likely to keep. */
  public static List<Term> likelyBounds(TransitionSystem system) {
    List<Term> bounds = new ArrayList<>();
    if (system.parts().stream().anyMatch(Term::isReal)) {
      Map<Term, Interval> guesses = new IntervalAnalysis(system).latches();
      for (Latch latch : system.latches()) {
        Term variable = latch.variable();
        if (!variable.isBool() && guesses.get(variable).isExactFor(variable)) {
          bounds.add(guesses.get(variable).holds(variable, system.terms()));
        }
        if (variable.isReal()) {
          bounds.add(system.terms().equal(variable, variable));
        }
      }
    }
    return bounds;
  }
}
