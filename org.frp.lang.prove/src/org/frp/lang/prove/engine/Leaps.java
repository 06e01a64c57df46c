package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.prove.model.Bounds;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/**
 * A system whose step stands for many iterations of another. During a leap the inputs are held,
 * counters move by a constant, and nothing else changes. Only its first and last iterations are
 * examined, so its runs are guesses, to be replayed.
 */
final class Leaps {
  private static final long LONGEST_LEAP = 1L << 40;
  private static final long LARGEST_STRIDE = 1 << 20;
  private static final int MOST_STRIDES = 6;

  private final TransitionSystem plain;
  private final Terms terms;
  private final Map<Term, Set<Long>> strides = new LinkedHashMap<>();
  private final Term rows;
  private final Term elapsed;

  Leaps(TransitionSystem plain) {
    this.plain = plain;
    terms = plain.terms();
    rows = terms.variable("rows", Term.WIDE, Bounds.of(1, LONGEST_LEAP));
    elapsed = terms.variable("elapsed", Term.WIDE, Bounds.of(0, LONGEST_LEAP << 10));
    for (Latch latch : plain.latches()) {
      if (latch.variable().isInteger() && !Vocabulary.isEnumeration(latch.variable())) {
        Set<Long> found = strides(latch);
        if (!found.isEmpty()) {
          strides.put(latch.variable(), found);
        }
      }
    }
  }

  /** The constants that the way from a latch to its next value adds or subtracts. */
  private static Set<Long> strides(Latch latch) {
    Set<Long> found = new LinkedHashSet<>();
    Set<Term> derived = new LinkedHashSet<>(List.of(latch.variable()));
    for (Term term : Term.closure(List.of(latch.next()))) {
      if (term.isInteger() && term.operands().stream().anyMatch(derived::contains)) {
        derived.add(term);
        boolean adds = term.operator() == BinaryOperator.ADD;
        if (adds || term.operator() == BinaryOperator.SUBTRACT) {
          Term other = term.operand(derived.contains(term.operand(0)) ? 1 : 0);
          amounts(other, MOST_STRIDES).forEach(amount -> found.add(adds ? amount : -amount));
        }
      }
    }
    found.removeIf(stride -> stride == 0 || Math.abs(stride) > LARGEST_STRIDE);
    return new LinkedHashSet<>(found.stream().limit(MOST_STRIDES).toList());
  }

  /** The likely values of what is added to a counter. */
  private static List<Long> amounts(Term term, int depth) {
    if (term.kind() != Term.Kind.IF || depth == 0) {
      return term.isConstant() ? List.of(term.value()) : List.of(1L, -1L);
    }
    List<Long> both = new ArrayList<>(amounts(term.operand(1), depth - 1));
    both.addAll(amounts(term.operand(2), depth - 1));
    return both;
  }

  boolean hasCounters() {
    return !strides.isEmpty();
  }

  /** The input that says how many iterations a step stands for. */
  Term rows() {
    return rows;
  }

  /** How many iterations came before this step. */
  Term elapsed() {
    return elapsed;
  }

  TransitionSystem system() {
    Term single = terms.equal(rows, 1);
    Map<Term, Term> atLastRow = new HashMap<>();
    List<Term> conditions = new ArrayList<>();
    for (Latch latch : plain.latches()) {
      if (strides.containsKey(latch.variable())) {
        atLastRow.put(latch.variable(), atLastRow(latch, conditions));
      } else {
        conditions.add(terms.same(latch.next(), latch.variable()));
      }
    }
    List<Term> watched = plain.roots();
    List<Term> decisions = decisions();
    watched.addAll(decisions);
    Map<Term, Term> last = terms.substitute(watched, atLastRow);
    decisions.forEach(decision -> conditions.add(terms.equal(decision, last.get(decision))));
    conditions.add(last.get(plain.constraint()));
    List<Latch> latches = new ArrayList<>();
    for (Latch latch : plain.latches()) {
      Term next = terms.choose(single, latch.next(), last.get(latch.next()));
      latches.add(new Latch(latch.variable(), latch.initial(), next));
    }
    Term zero = terms.constant(0, Term.WIDE);
    latches.add(new Latch(elapsed, zero, terms.binary(BinaryOperator.ADD, elapsed, rows)));
    Term constraint = terms.and(plain.constraint(), terms.or(single, terms.all(conditions)));
    return new TransitionSystem(terms, latches, constraint, plain.bad(), List.of(elapsed));
  }

  /** A counter's value in the last iteration of a leap. Adds what must hold for that. */
  private Term atLastRow(Latch latch, List<Term> conditions) {
    Term start = terms.convert(latch.variable(), Term.WIDE);
    Term next = terms.convert(latch.next(), Term.WIDE);
    List<Term> cases = new ArrayList<>(List.of(terms.equal(next, start)));
    Term end = start;
    for (long stride : strides.get(latch.variable())) {
      Term moves = terms.equal(next, terms.plus(start, stride));
      Term way =
          terms.binary(
              BinaryOperator.MULTIPLY, terms.plus(rows, -1), terms.constant(stride, Term.WIDE));
      cases.add(moves);
      end = terms.choose(moves, terms.binary(BinaryOperator.ADD, start, way), end);
    }
    Term held = terms.variable("leapt", latch.variable().sort());
    conditions.addAll(List.of(terms.any(cases), terms.equal(terms.convert(held, Term.WIDE), end)));
    return held;
  }

  /** If these come out alike at both ends of a leap, they most likely do in between. */
  private List<Term> decisions() {
    List<Term> decisions = new ArrayList<>();
    for (Term term : plain.parts()) {
      if (term.kind() == Term.Kind.OVERFLOWS || term.isComparison()) {
        decisions.add(term);
      }
      if (term.isComparison() && term.operator() == BinaryOperator.EQUAL) {
        decisions.add(terms.binary(BinaryOperator.LESS, term.operand(0), term.operand(1)));
      }
    }
    return decisions;
  }
}
