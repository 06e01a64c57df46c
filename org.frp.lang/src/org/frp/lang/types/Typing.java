package org.frp.lang.types;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.Named;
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
  final Unifier unifier;
  final ExpressionTyper expressions;
  final LengthTyper lengths = new LengthTyper(this);
  final FieldTyper fields = new FieldTyper(this);

  /** The function, constant or module; null for anything else. */
  final EObject owner;

  /** Of expressions, patterns and names. */
  final Map<EObject, TypeTerm> terms = new HashMap<>();

  /** How each call, operator and use of a constant chose its callee's types. */
  final Map<EObject, Signature> uses = new HashMap<>();

  /** Of a function, a constant or a generic module. */
  Signature.Generic generic;

  /** Of a module: its uses choose some of its types or lengths. */
  boolean isGeneric;

  private final Map<String, TypeTerm> variables = new HashMap<>();
  private final boolean allowsVariables;
  private NumberKind[] narrowest;
  private NumberKind[] widest;

  Typing(Types types, EObject owner, boolean allowsVariables) {
    this.owner = owner;
    this.allowsVariables = allowsVariables;
    core = types.core();
    unifier = new Unifier(core);
    expressions = new ExpressionTyper(types, this);
  }

  /** The type that an annotation says, or an open one if there is none. */
  TypeTerm annotated(TypeExpression type) {
    if (type == null) {
      return new Open();
    }
    return Annotations.read(
        type,
        core,
        name ->
            allowsVariables
                ? variables.computeIfAbsent(name, key -> Annotations.variable(key, unifier.numbers))
                : Special.BROKEN,
        array -> array.getLength() == null ? new Open() : lengths.written(array.getLength(), true));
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
    fields.finish();
    lengths.constants.keySet().stream()
        .filter(terms::containsKey)
        .forEach(name -> unifier.flow(terms.get(name), unifier.numbers.freshInteger(), name));
    unifier.finish(variables.keySet().stream().anyMatch(name -> name.startsWith("Ordered")));
    terms.values().stream().map(TypeTerm::known).distinct().forEach(TypeTerms::leaves);
    uses.values().forEach(use -> use.terms().forEach(TypeTerms::leaves));
  }

  /** Makes the signature that each use copies. */
  void generalise(List<? extends Named> names, List<TypeTerm> parameters, TypeTerm result) {
    Map<Integer, TypeTerm> constants = new HashMap<>();
    lengths.constants.forEach((name, length) -> constants.put(names.indexOf(name), length));
    generic = new Signature.Generic(new Signature(parameters, result, constants));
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

  /**
   * A number that depends on the caller's arguments is spelled {@code Num}, {@code Integer} or
   * {@code Real}.
   */
  TypeTerms.Printer printer() {
    return new TypeTerms.Printer(
        number -> {
          NumberKind least = NumberGraph.kindOf(narrowest(), number);
          boolean varies =
              least != NumberGraph.kindOf(widest(), number)
                  || number.kind == NumberKind.REAL && hasParameters();
          if (!varies) {
            return least.typeName;
          }
          return least.isReal()
              ? "Real"
              : NumberGraph.kindOf(widest(), number).isReal() ? "Num" : "Integer";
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
                NumberGraph.downstream(List.of(number)).stream()
                    .filter(bound -> bound.isFixed() || bound.isInteger)
                    .map(bound -> bound.isFixed() ? bound.kind : NumberKind.INT64)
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
