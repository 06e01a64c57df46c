package org.frp.lang.prove.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A question about all runs: can {@code bad} be true in an iteration, if {@code constraint} is true
 * in that one and in all before? A variable that is no latch is an input, free in each iteration.
 */
public final class TransitionSystem {
  /** A scalar of memory: it starts as a constant, and takes {@code next} after each iteration. */
  public record Latch(Term variable, Term initial, Term next) {}

  private final Terms terms;
  private final List<Latch> latches;
  private final List<Term> inputs;
  private final List<Term> parts;
  private final Set<Term> needed = new HashSet<>();
  private final Term constraint;
  private final Term bad;

  /** Keeps only the latches that the constraint and the bad term depend on. */
  public TransitionSystem(Terms terms, Collection<Latch> allLatches, Term constraint, Term bad) {
    this(terms, allLatches, constraint, bad, List.of());
  }

  /** Also keeps what the {@code watched} terms depend on. */
  public TransitionSystem(
      Terms terms, Collection<Latch> allLatches, Term constraint, Term bad, List<Term> watched) {
    this.terms = terms;
    this.constraint = constraint;
    this.bad = bad;
    Map<Term, Latch> byVariable = new HashMap<>();
    allLatches.forEach(latch -> byVariable.put(latch.variable(), latch));
    Deque<Term> work = new ArrayDeque<>(watched);
    work.addAll(List.of(constraint, bad));
    while (!work.isEmpty()) {
      Term term = work.pop();
      if (needed.add(term)) {
        work.addAll(term.operands());
        if (byVariable.containsKey(term)) {
          work.addAll(List.of(byVariable.get(term).next(), byVariable.get(term).initial()));
        }
      }
    }
    parts = Term.closure(needed);
    latches = allLatches.stream().filter(latch -> needed.contains(latch.variable())).toList();
    inputs =
        parts.stream()
            .filter(term -> term.kind() == Term.Kind.VARIABLE && !byVariable.containsKey(term))
            .toList();
  }

  public Terms terms() {
    return terms;
  }

  public List<Latch> latches() {
    return latches;
  }

  public List<Term> inputs() {
    return inputs;
  }

  /** Every term of the system, each after its operands. */
  public List<Term> parts() {
    return parts;
  }

  public Term constraint() {
    return constraint;
  }

  public Term bad() {
    return bad;
  }

  /** Whether a term reads only variables of this system. */
  public boolean canExpress(Term term) {
    return Term.closure(List.of(term)).stream()
        .allMatch(part -> part.kind() != Term.Kind.VARIABLE || needed.contains(part));
  }

  public boolean contains(Term term) {
    return needed.contains(term);
  }

  /** What an iteration computes: the constraint, the bad term and the next values. */
  public List<Term> roots() {
    List<Term> roots = new ArrayList<>(List.of(constraint, bad));
    latches.forEach(latch -> roots.add(latch.next()));
    return roots;
  }

  /** With some terms replaced, and constrained further by a term in which they are replaced too. */
  public TransitionSystem replacing(Map<Term, Term> replacements, Term further) {
    List<Term> roots = roots();
    roots.add(further);
    Map<Term, Term> image = terms.substitute(roots, replacements);
    return new TransitionSystem(
        terms,
        latches.stream()
            .map(latch -> new Latch(latch.variable(), latch.initial(), image.get(latch.next())))
            .toList(),
        terms.and(image.get(constraint), image.get(further)),
        image.get(bad));
  }
}
