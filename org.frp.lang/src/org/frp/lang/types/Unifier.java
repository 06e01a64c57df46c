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
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;

/** Solves the constraints of one definition or module as they come. */
final class Unifier {
  /** A value of one type is used as another. They are equal, unless they are numbers. */
  record Flow(TypeTerm found, TypeTerm expected, EObject origin) {}

  final NumberGraph numbers = new NumberGraph(this::reportNarrowing);
  private final Map<EObject, Problem> problems = new LinkedHashMap<>();
  private final Deque<Flow> ready = new ArrayDeque<>();
  private final List<Flow> deferred = new ArrayList<>();
  private int steps;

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

  /** Flows between types that stayed open become equations. */
  void finish() {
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
      bind(open, numbers.fresh(NumberKind.INT));
    }
    return (Numeric) term.known();
  }

  private void unifyOrReport(TypeTerm found, TypeTerm expected, EObject origin) {
    steps = 0;
    if (!equate(found, expected, origin)) {
      TypeTerms.Printer printer = printer();
      String wanted =
          expected.known() instanceof Numeric number && !number.isFixed()
              ? "a number"
              : printer.print(expected);
      String got = printer.print(found);
      boolean infinite = found.known() instanceof Open || expected.known() instanceof Open;
      String homonym = wanted.equals(got) ? "; two files each define a type of that name" : "";
      error(
          origin,
          infinite
              ? "this value would have to contain itself"
              : "expected " + wanted + ", found " + got + homonym);
    }
  }

  private boolean equate(TypeTerm first, TypeTerm second, EObject origin) {
    if (++steps > TypeTerms.SIZE_LIMIT) {
      throw TypeTerms.tooLarge();
    }
    TypeTerm found = first.known();
    TypeTerm expected = second.known();
    if (found == expected) {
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
    if (found.isFixed() && (expected.isFixed() || expected.kind.isWiderThan(found.kind))) {
      return false;
    }
    numbers.flow(found, expected, origin);
    numbers.flow(expected, found, origin);
    return true;
  }

  private boolean bind(Open open, TypeTerm term) {
    if (term instanceof Open other) {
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

  private void reportNarrowing(NumberKind from, NumberKind to, EObject origin) {
    String convert = (from == NumberKind.FLOAT ? "float" : "double") + "To" + to.typeName;
    error(
        origin,
        "expected "
            + to.typeName
            + ", found "
            + (from == NumberKind.REAL ? "a real number" : from.typeName)
            + "; nothing narrows by itself, so convert it with "
            + convert);
  }

  /** Spells types as far as they are known now. */
  static TypeTerms.Printer printer() {
    return new TypeTerms.Printer(
        number -> (number.kind == NumberKind.REAL ? NumberKind.DOUBLE : number.kind).typeName);
  }
}
