package org.frp.lang.types;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.TypeExpression;
import org.frp.lang.problem.Codes;
import org.frp.lang.problem.Problem;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.types.TypeTerm.Special;
import org.frp.lang.util.LimitExceeded;

/** What inference found in one function, one constant, or the nodes of one module. */
final class Typing {
  final CoreTypes core;
  final Unifier unifier = new Unifier();

  /** Of expressions, patterns and names. */
  final Map<EObject, TypeTerm> terms = new HashMap<>();

  /** How each call, operator and use of a constant chose its callee's types. */
  final Map<EObject, Signature> uses = new HashMap<>();

  /** Of a function or a constant. */
  Signature.Generic generic;

  private final Map<String, TypeTerm> variables = new HashMap<>();
  private final boolean allowsVariables;
  private NumberKind[] narrowest;
  private NumberKind[] widest;

  Typing(CoreTypes core, boolean allowsVariables) {
    this.core = core;
    this.allowsVariables = allowsVariables;
  }

  /** The type that an annotation says, or an open one if there is none. */
  TypeTerm annotated(TypeExpression type) {
    if (type == null) {
      return new Open();
    }
    return allowsVariables
        ? Annotations.read(
            type,
            core,
            name ->
                variables.computeIfAbsent(name, key -> Annotations.variable(key, unifier.numbers)))
        : Annotations.closed(type, core);
  }

  TypeTerm record(EObject element, TypeTerm term) {
    terms.put(element, term);
    return term;
  }

  /** Runs a step of inference. Past a limit, blames {@code place} and forgets all types. */
  boolean attempt(EObject place, Runnable step) {
    try {
      step.run();
      return true;
    } catch (LimitExceeded limit) {
      unifier.report(Problem.error(place, Codes.LIMIT, limit.getMessage()));
      terms.clear();
      uses.clear();
      return false;
    }
  }

  /** A type may outgrow the limit through parts that become known after it was last measured. */
  void finish() {
    unifier.finish();
    terms.values().stream().map(TypeTerm::known).distinct().forEach(TypeTerms::leaves);
    uses.values().forEach(use -> use.terms().forEach(TypeTerms::leaves));
  }

  NumberKind[] narrowest() {
    if (narrowest == null) {
      narrowest = unifier.numbers.decide(Map.of(), core.defaultReal());
    }
    return narrowest;
  }

  /** The type of a port as other modules see it, with nothing left to decide. */
  TypeTerm settled(Port port) {
    return TypeTerms.map(
        terms.getOrDefault(port, Special.BROKEN),
        leaf ->
            leaf instanceof Open
                ? core.term("Unit")
                : leaf instanceof Numeric number
                    ? Numeric.fixed(NumberGraph.kindOf(narrowest(), number))
                    : leaf);
  }

  /** A number that depends on the caller's arguments is spelled {@code Num} or {@code Real}. */
  TypeTerms.Printer printer() {
    return new TypeTerms.Printer(
        number -> {
          NumberKind least = NumberGraph.kindOf(narrowest(), number);
          boolean varies =
              least != NumberGraph.kindOf(widest(), number)
                  || number.kind == NumberKind.REAL && hasParameters();
          return !varies ? least.typeName : least == NumberKind.INT ? "Num" : "Real";
        });
  }

  private boolean hasParameters() {
    return generic != null && !generic.signature.parameters().isEmpty();
  }

  private NumberKind[] widest() {
    if (widest == null) {
      Map<Numeric, NumberKind> given = new HashMap<>();
      for (TypeTerm parameter :
          hasParameters() ? generic.signature.parameters() : List.<TypeTerm>of()) {
        for (TypeTerm leaf : TypeTerms.leaves(parameter)) {
          if (leaf instanceof Numeric number) {
            given.put(
                number,
                NumberGraph.downstream(number).stream()
                    .filter(Numeric::isFixed)
                    .map(bound -> bound.kind)
                    .min(Comparator.naturalOrder())
                    .orElse(NumberKind.DOUBLE));
          }
        }
      }
      widest = unifier.numbers.decide(given, core.defaultReal());
    }
    return widest;
  }
}
