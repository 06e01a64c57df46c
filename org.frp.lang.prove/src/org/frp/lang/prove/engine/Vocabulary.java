package org.frp.lang.prove.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.prove.model.TransitionSystem.Latch;

/**
 * What guessed facts are made of. All of it reads only latches.
 *
 * @param guards each has facts of its own, which hold when it does; the first is true
 * @param conditions may be always true, or always false
 * @param measures may have bounds: the integer latches, then differences of two
 * @param coordinates may be tied by linear equalities
 * @param thresholds where a bound is likely to lie
 */
record Vocabulary(
    List<Term> guards,
    List<Term> conditions,
    List<Term> measures,
    List<Term> coordinates,
    NavigableSet<Long> thresholds) {
  private static final int MOST_CONDITIONS = 150;
  private static final int PLAIN_GUARDS = 4;
  private static final int MOST_GUARDS = 64;
  private static final int MOST_PAIRED = 10;
  private static final int MOST_COORDINATES = 48;
  private static final int MOST_CASES = 24;

  /** How much is guessed. */
  enum Kind {
    PLAIN,
    RICH
  }

  /** Few guesses, which most proofs need. Only the first flags guard them. */
  static Vocabulary plain(TransitionSystem system, List<Term> hints) {
    List<Term> flags = variables(system).filter(Term::isBool).toList();
    List<Term> guards = new ArrayList<>(List.of(system.terms().truth(true)));
    system.latches().stream()
        .filter(latch -> latch.variable().isBool())
        .sorted(Comparator.comparing(latch -> !latch.next().isConstant()))
        .limit(PLAIN_GUARDS)
        .forEach(latch -> guards.add(latch.variable()));
    return of(
        system,
        guards,
        Stream.of(hints, claimed(system), flags).flatMap(List::stream).toList(),
        List.of());
  }

  /** The comparisons in the question, as they read in the iteration after. */
  private static List<Term> claimed(TransitionSystem system) {
    Map<Term, Term> remembered = new HashMap<>();
    for (Latch latch : system.latches()) {
      if (!latch.next().isConstant()) {
        remembered.putIfAbsent(latch.next(), latch.variable());
      }
    }
    List<Term> question = List.of(system.bad());
    Term later = system.terms().substitute(question, remembered).get(system.bad());
    return comparisonsOfLatches(system, Term.closure(List.of(later))).stream()
        .limit(MOST_CASES)
        .toList();
  }

  /** Facts for each state and each flag, and on the differences between counters. */
  static Vocabulary rich(TransitionSystem system, List<Term> hints) {
    Terms terms = system.terms();
    List<Term> conditions = conditions(system);
    Set<Term> guards = new LinkedHashSet<>(List.of(terms.truth(true)));
    for (Term condition : conditions) {
      guards.add(condition);
      if (!isCase(condition)) {
        guards.add(terms.not(condition));
      }
    }
    List<Term> paired =
        variables(system)
            .filter(term -> term.isInteger() && isNarrow(term) && !isEnumeration(term))
            .limit(MOST_PAIRED)
            .map(term -> terms.convert(term, Term.WIDE))
            .toList();
    List<Term> differences = new ArrayList<>();
    for (int i = 0; i < paired.size(); i++) {
      for (Term other : paired.subList(0, i)) {
        differences.add(terms.binary(BinaryOperator.SUBTRACT, paired.get(i), other));
      }
    }
    return of(
        system,
        guards.stream().limit(MOST_GUARDS).toList(),
        Stream.concat(hints.stream(), conditions.stream().limit(MOST_CONDITIONS)).toList(),
        differences);
  }

  private static Vocabulary of(
      TransitionSystem system, List<Term> guards, List<Term> conditions, List<Term> differences) {
    NavigableSet<Long> thresholds = new TreeSet<>(List.of(-1L, 0L, 1L));
    for (Term term : system.parts()) {
      if (term.isConstant() && term.isInteger()) {
        thresholds.addAll(List.of(term.value() - 1, term.value(), term.value() + 1));
      }
    }
    Stream<Term> integers =
        variables(system)
            .filter(Term::isInteger)
            .filter(term -> isNarrow(term) || term.sort().kind() == Representation.Kind.SIGNED);
    List<Term> coordinates =
        Stream.concat(
                variables(system).filter(term -> term.isInteger() && isNarrow(term)),
                variables(system).filter(Term::isBool))
            .limit(MOST_COORDINATES)
            .toList();
    return new Vocabulary(
        guards,
        conditions,
        Stream.concat(integers, differences.stream()).toList(),
        coordinates,
        thresholds);
  }

  /** The cases of enumerations, the flags, and the system's own comparisons of latches. */
  private static List<Term> conditions(TransitionSystem system) {
    Set<Term> conditions = new LinkedHashSet<>();
    for (Term latch : variables(system).filter(Vocabulary::isEnumeration).toList()) {
      for (int i = 0; i <= latch.bounds().high().intValue(); i++) {
        conditions.add(system.terms().equal(latch, i));
      }
    }
    variables(system).filter(Term::isBool).forEach(conditions::add);
    conditions.addAll(claimed(system));
    conditions.addAll(comparisonsOfLatches(system, system.parts()));
    return List.copyOf(conditions);
  }

  /** The parts come each after its operands. */
  private static List<Term> comparisonsOfLatches(TransitionSystem system, List<Term> parts) {
    Set<Term> ofLatches = new HashSet<>(variables(system).toList());
    List<Term> comparisons = new ArrayList<>();
    for (Term term : parts) {
      if (term.kind() != Term.Kind.VARIABLE && ofLatches.containsAll(term.operands())) {
        ofLatches.add(term);
        if (term.isComparison()) {
          comparisons.add(term);
        }
      }
    }
    return comparisons;
  }

  private static Stream<Term> variables(TransitionSystem system) {
    return system.latches().stream().map(Latch::variable);
  }

  private static boolean isNarrow(Term term) {
    return term.sort().bits() <= Integer.SIZE;
  }

  /** Whether a condition says which state a machine is in, or the like. */
  static boolean isCase(Term condition) {
    return condition.isComparison()
        && condition.operator() == BinaryOperator.EQUAL
        && isEnumeration(condition.operand(0));
  }

  static boolean isEnumeration(Term term) {
    return term.isInteger()
        && term.bounds().low().signum() == 0
        && term.bounds().high().doubleValue() < MOST_CASES;
  }

  List<Term> terms() {
    return Stream.of(guards, conditions, measures, coordinates).flatMap(List::stream).toList();
  }
}
