package org.frp.lang.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Length;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;

/** Solves the constraints of one definition or module as they come. */
final class Unifier {
  /** A value of one type is used as another. They are equal, unless they are numbers. */
  record Flow(TypeTerm found, TypeTerm expected, EObject origin) {}

  final NumberGraph numbers;
  private final CoreTypes core;
  private final Map<EObject, Problem> problems = new LinkedHashMap<>();
  private final Deque<Flow> ready = new ArrayDeque<>();
  private final List<Flow> deferred = new ArrayList<>();

  /** Equations between lengths that are not worked out yet. */
  private final List<Flow> postponed = new ArrayList<>();

  /** The types that must have an order, with the uses that say so. */
  private final List<Map.Entry<TypeTerm, EObject>> ordered = new ArrayList<>();

  private int steps;
  private boolean postpones = true;

  Unifier(CoreTypes core) {
    this.core = core;
    numbers = new NumberGraph(core.order(), this::error);
  }

  void requireOrdered(TypeTerm term, EObject use) {
    ordered.add(Map.entry(term, use));
  }

  void flow(TypeTerm found, TypeTerm expected, EObject origin) {
    ready.add(new Flow(found, expected, origin));
    drain();
  }

  /** Makes two types equal, numbers too. */
  void unify(TypeTerm found, TypeTerm expected, EObject origin) {
    unifyOrReport(found, expected, origin);
    drain();
  }

  /** Makes two types equal if they can be, and leaves the wording of a failure to the caller. */
  boolean tryUnify(TypeTerm found, TypeTerm expected, EObject origin) {
    steps = 0;
    boolean equal = equate(found, expected, origin);
    drain();
    return equal;
  }

  /**
   * Settles what stayed open. What is only compared is a number, unless it is written {@code
   * Ordered}.
   */
  void finish(boolean namesOrdered) {
    if (namesOrdered) {
      equateOpenFlows();
    }
    for (Map.Entry<TypeTerm, EObject> use : ordered) {
      if (use.getKey().known() instanceof Open open && !open.isOrdered) {
        asNumber(open);
        drain();
      }
    }
    equateOpenFlows();
    postpones = false;
    postponed.forEach(flow -> unify(flow.found(), flow.expected(), flow.origin()));
    for (Map.Entry<TypeTerm, EObject> use : ordered) {
      TypeTerm term = use.getKey().known();
      if (term == Special.STATE
          || term instanceof Applied applied && !core.isOrdered(applied.definition)) {
        error(
            use.getValue(),
            "expected a number, a Char or an enumeration, found " + printer().print(term));
      }
    }
  }

  private void equateOpenFlows() {
    for (int i = 0; i < deferred.size(); i++) {
      Flow flow = deferred.get(i);
      if (flow.found().known() instanceof Open && flow.expected().known() instanceof Open) {
        unify(flow.found(), flow.expected(), flow.origin());
      }
    }
  }

  void error(EObject at, String message) {
    report(Problem.error(at, Codes.TYPE_MISMATCH, message));
  }

  void report(Problem problem) {
    problems.putIfAbsent(problem.element(), problem);
  }

  Collection<Problem> problems() {
    return problems.values();
  }

  private void drain() {
    while (!ready.isEmpty()) {
      solve(ready.poll());
    }
  }

  private void solve(Flow flow) {
    TypeTerm found = flow.found().known();
    TypeTerm expected = flow.expected().known();
    if (found instanceof Open from && expected instanceof Open to) {
      from.waiting.add(flow);
      to.waiting.add(flow);
      deferred.add(flow);
    } else if (isOpenOrNumeric(found) && isOpenOrNumeric(expected)) {
      numbers.flow(asNumber(found), asNumber(expected), flow.origin());
    } else {
      unifyOrReport(found, expected, flow.origin());
    }
  }

  private static boolean isOpenOrNumeric(TypeTerm term) {
    return term instanceof Open || term instanceof Numeric;
  }

  private Numeric asNumber(TypeTerm term) {
    if (term instanceof Open open) {
      bind(open, numbers.fresh(NumberKind.LITERAL));
    }
    return (Numeric) term.known();
  }

  private void unifyOrReport(TypeTerm found, TypeTerm expected, EObject origin) {
    steps = 0;
    if (!equate(found, expected, origin)) {
      TypeTerms.Printer printer = printer();
      String wanted =
          expected.known() instanceof Numeric number && !number.isFixed()
              ? number.isInteger ? "Int" : "a number"
              : printer.print(expected);
      String got = printer.print(found);
      boolean infinite = found.known() instanceof Open || expected.known() instanceof Open;
      if (expected.known() instanceof Length
          || found.known() instanceof Length
          || Lengths.isFormula(expected.known())) {
        error(origin, "expected a length of " + wanted + ", found " + got);
        return;
      }
      String homonym = wanted.equals(got) ? "; two files each define a type of that name" : "";
      error(
          origin,
          infinite
              ? "this value would have to contain itself"
              : "expected "
                  + wanted
                  + ", found "
                  + got
                  + homonym
                  + remedy(found.known(), expected.known()));
    }
  }

  /** For what C would convert by itself. */
  private String remedy(TypeTerm found, TypeTerm expected) {
    if (found instanceof Numeric && expected instanceof Applied wanted) {
      if (wanted.definition == core.named("Bool")) {
        return "; write True or False, or compare, as in x != 0";
      }
      return wanted.definition == core.named("Char") ? "; convert it with toChar" : "";
    }
    if (expected instanceof Numeric && found instanceof Applied given) {
      if (given.definition == core.named("Bool")) {
        return "; convert it with boolToInt, or join conditions with && and ||";
      }
      return core.isOrdered(given.definition) ? "; convert it with toInt" : "";
    }
    return "";
  }

  private boolean equate(TypeTerm first, TypeTerm second, EObject origin) {
    if (++steps > TypeTerms.SIZE_LIMIT) {
      throw TypeTerms.tooLarge();
    }
    TypeTerm found = Lengths.simplest(first);
    TypeTerm expected = Lengths.simplest(second);
    if (found.equals(expected)) {
      return true;
    }
    if (found instanceof Open open) {
      return bind(open, expected);
    }
    if (expected instanceof Open open) {
      return bind(open, found);
    }
    if (found == Special.BROKEN || expected == Special.BROKEN) {
      TypeTerms.leaves(found == Special.BROKEN ? expected : found)
          .forEach(leaf -> equateOpen(leaf, Special.BROKEN));
      return true;
    }
    if (postpones && (Lengths.isFormula(found) || Lengths.isFormula(expected))) {
      postponed.add(new Flow(found, expected, origin));
      return true;
    }
    if (found instanceof Numeric left && expected instanceof Numeric right) {
      return equateNumbers(left, right, origin);
    }
    if (!(found instanceof Applied left && expected instanceof Applied right)
        || left.definition != right.definition) {
      return false;
    }
    return IntStream.range(0, left.arguments.size())
        .allMatch(i -> equate(left.arguments.get(i), right.arguments.get(i), origin));
  }

  private void equateOpen(TypeTerm leaf, TypeTerm term) {
    if (leaf.known() instanceof Open open) {
      bind(open, term);
    }
  }

  private boolean equateNumbers(Numeric found, Numeric expected, EObject origin) {
    if (found.isFixed()
        && (expected.isFixed() || !numbers.order.widens(expected.kind, found.kind))) {
      return false;
    }
    numbers.flow(found, expected, origin);
    numbers.flow(expected, found, origin);
    return true;
  }

  private boolean bind(Open open, TypeTerm term) {
    if (term instanceof Open other) {
      other.isOrdered |= open.isOrdered;
      boolean keepOthers = other.waiting.size() >= open.waiting.size();
      (keepOthers ? other : open).waiting.addAll((keepOthers ? open : other).waiting);
      other.waiting = keepOthers ? other.waiting : open.waiting;
    } else if (term instanceof Applied && TypeTerms.leaves(term).contains(open)) {
      return false;
    } else {
      ready.addAll(open.waiting);
    }
    open.binding = term;
    open.waiting = List.of();
    return true;
  }

  /** Spells types as far as they are known now. */
  static TypeTerms.Printer printer() {
    return new TypeTerms.Printer(number -> NumberGraph.concrete(number.kind).typeName);
  }
}
