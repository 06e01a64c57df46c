package org.frp.lang.prove.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/**
 * Guesses the intervals in which a system's numbers stay. Nothing rests on the guesses: they become
 * candidates for facts, and premises of lemmas, which the solver must both establish.
 */
final class IntervalAnalysis {
  private static final int EXACT_ROUNDS = 4;
  private static final int ROUNDS = 40;

  /** How far below a condition its knowledge is carried. */
  private static final int DEPTH = 4;

  private final TransitionSystem system;
  private final TreeSet<Double> thresholds = new TreeSet<>();
  private final Map<Term, Interval> latches = new LinkedHashMap<>();
  private final Map<Term, Interval> values = new HashMap<>();
  private final Map<Term, Set<List<Interval>>> operandsSeen = new LinkedHashMap<>();

  IntervalAnalysis(TransitionSystem system) {
    this.system = system;
    for (Term term : system.parts()) {
      if (term.isConstant() && Double.isFinite(term.approximate(term.value()))) {
        thresholds.add(term.approximate(term.value()));
      }
    }
    for (double large = 1e3; large < 1e19; large *= 1e3) {
      thresholds.addAll(List.of((double) (float) large, (double) (float) -large));
    }
    system.latches().forEach(latch -> latches.put(latch.variable(), Interval.of(latch.initial())));
    int round = 0;
    while (grow(round)) {
      round++;
    }
    for (Term term : system.parts()) {
      if (term.kind() == Term.Kind.AND || term.kind() == Term.Kind.OR) {
        Map<Term, Interval> known = new HashMap<>();
        learn(term.operand(0), term.kind() == Term.Kind.AND, known, DEPTH * DEPTH);
        examine(term.operand(1), known, known.isEmpty() ? 0 : DEPTH);
      }
    }
  }

  /** Notes the operands in a condition that matters only when something else is known. */
  private void examine(Term condition, Map<Term, Interval> known, int depth) {
    for (Term operand : depth == 0 ? List.<Term>of() : condition.operands()) {
      if (operand.isBool()) {
        examine(operand, known, depth - 1);
      } else {
        under(operand, known, 2 * DEPTH);
      }
    }
  }

  Map<Term, Interval> latches() {
    return latches;
  }

  /** The intervals of an operation's operands: one list in general, and more under conditions. */
  Set<List<Interval>> operands(Term operation) {
    return operandsSeen.getOrDefault(operation, Set.of());
  }

  private boolean grow(int round) {
    values.clear();
    operandsSeen.clear();
    system.parts().forEach(term -> values.put(term, latches.getOrDefault(term, Interval.of(term))));
    Map<Term, Interval> assumed = new HashMap<>();
    learn(system.constraint(), true, assumed, DEPTH * DEPTH);
    for (Term term : system.parts()) {
      Interval value = term.isBool() ? values.get(term) : compute(term, Map.of(), DEPTH);
      values.put(term, value.meet(assumed.getOrDefault(term, Interval.ANY)));
    }
    boolean grown = false;
    for (Latch latch : system.latches()) {
      Interval old = latches.get(latch.variable());
      Interval joined = old.join(values.get(latch.next()));
      if (!joined.equals(old)) {
        Interval wide =
            round < EXACT_ROUNDS
                ? joined
                : widen(old, joined).roundedFor(latch.variable()).join(joined);
        Interval type = Interval.of(latch.variable());
        Interval next = round < ROUNDS ? wide.meet(type) : type;
        grown |= !next.equals(latches.put(latch.variable(), next));
      }
    }
    return grown && round <= ROUNDS + latches.size();
  }

  private Interval widen(Interval old, Interval now) {
    Double low = now.low() < old.low() ? thresholds.floor(now.low()) : Double.valueOf(old.low());
    Double high =
        now.high() > old.high() ? thresholds.ceiling(now.high()) : Double.valueOf(old.high());
    return new Interval(
        Objects.requireNonNullElse(low, Double.NEGATIVE_INFINITY),
        Objects.requireNonNullElse(high, Double.POSITIVE_INFINITY),
        now.nan());
  }

  private Interval under(Term term, Map<Term, Interval> known, int depth) {
    Interval value = values.get(term);
    if (!known.isEmpty() && depth > 0) {
      value = value.meet(compute(term, known, depth));
    }
    return value.meet(known.getOrDefault(term, Interval.ANY));
  }

  private Interval compute(Term term, Map<Term, Interval> known, int depth) {
    if (term.operands().isEmpty()) {
      return values.get(term);
    }
    if (term.kind() == Term.Kind.IF) {
      return branch(term, true, known, depth).join(branch(term, false, known, depth));
    }
    List<Interval> operands = new ArrayList<>();
    term.operands()
        .forEach(operand -> operands.add(under(operand, known, depth - 1).roundedFor(operand)));
    if (operands.stream().anyMatch(Interval::isEmpty)) {
      return Interval.NONE;
    }
    Optional<Interval> result = Interval.result(term, operands);
    if (result.isPresent()) {
      operandsSeen.computeIfAbsent(term, key -> new LinkedHashSet<>()).add(operands);
    }
    return result.orElse(Interval.of(term));
  }

  private Interval branch(Term choice, boolean taken, Map<Term, Interval> known, int depth) {
    Map<Term, Interval> more = new HashMap<>(known);
    learn(choice.operand(0), taken, more, DEPTH);
    return under(choice.operand(taken ? 1 : 2), more, depth - 1);
  }

  private void learn(Term condition, boolean truth, Map<Term, Interval> known, int depth) {
    if (condition.kind() == Term.Kind.NOT) {
      learn(condition.operand(0), !truth, known, depth);
    } else if (condition.kind() == (truth ? Term.Kind.AND : Term.Kind.OR) && depth > 0) {
      condition.operands().forEach(part -> learn(part, truth, known, depth - 1));
    } else if (condition.isComparison()) {
      Term left = condition.operand(0);
      Term right = condition.operand(1);
      boolean strict = condition.operator() == BinaryOperator.LESS;
      if (condition.operator() != BinaryOperator.EQUAL) {
        order(truth ? left : right, truth ? right : left, strict == truth, !truth, known);
      } else if (truth) {
        order(left, right, false, false, known);
        order(right, left, false, false, known);
      }
    }
  }

  /** Learns that one term lies below another, or else perhaps that one is NaN. */
  private void order(
      Term lower, Term upper, boolean strict, boolean orNan, Map<Term, Interval> known) {
    Interval below = under(lower, known, 0);
    Interval above = under(upper, known, 0);
    int gap = strict && !lower.isReal() ? 1 : 0;
    if (!orNan || !above.nan()) {
      narrow(lower, new Interval(Double.NEGATIVE_INFINITY, above.high() - gap, orNan), known);
    }
    if (!orNan || !below.nan()) {
      narrow(upper, new Interval(below.low() + gap, Double.POSITIVE_INFINITY, orNan), known);
    }
  }

  private static void narrow(Term term, Interval bound, Map<Term, Interval> known) {
    known.merge(term, bound, Interval::meet);
    if (term.kind() == Term.Kind.CONVERT && term.isReal() && term.operand(0).isReal()) {
      narrow(term.operand(0), bound, known);
    }
  }
}
