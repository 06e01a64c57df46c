package org.frp.lang.types;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;

/**
 * The types that a function, constant, constructor or state takes and gives.
 *
 * @param constants by position, the lengths that parameters which need a constant stand for
 */
record Signature(List<TypeTerm> parameters, TypeTerm result, Map<Integer, TypeTerm> constants) {
  Signature(List<TypeTerm> parameters, TypeTerm result) {
    this(parameters, result, Map.of());
  }

  static Signature broken(int parameterCount) {
    return new Signature(
        Collections.nCopies(parameterCount, TypeTerm.Special.BROKEN), TypeTerm.Special.BROKEN);
  }

  /** The parameters, then the result. */
  List<TypeTerm> terms() {
    return Stream.concat(parameters.stream(), Stream.of(result)).toList();
  }

  /**
   * A signature that each use copies. Of the numbers inside the definition it keeps only what
   * callers can notice, so that it does not grow with the functions that the definition calls.
   */
  static final class Generic {
    /**
     * Some of the signature's numbers all flow into {@code target}, or into a number of its kind.
     */
    private record Meeting(BitSet sources, Numeric target) {}

    final Signature signature;
    private final List<Numeric> numbers;
    private final List<Meeting> meetings = new ArrayList<>();

    Generic(Signature signature) {
      this.signature = signature;
      Set<Numeric> own = new LinkedHashSet<>();
      for (TypeTerm term : signature.terms()) {
        for (TypeTerm leaf : TypeTerms.leaves(term)) {
          if (leaf instanceof Numeric number && !number.isFixed()) {
            own.add(number);
          }
        }
      }
      numbers = List.copyOf(own);
      Map<Numeric, BitSet> sources = new LinkedHashMap<>();
      for (int i = 0; i < numbers.size(); i++) {
        for (Numeric reached : NumberGraph.downstream(List.of(numbers.get(i)))) {
          sources.computeIfAbsent(reached, key -> new BitSet()).set(i);
        }
      }
      Set<List<Object>> seen = new HashSet<>();
      sources.forEach(
          (target, from) -> {
            boolean matters =
                from.cardinality() > 1 || target.kind != NumberKind.LITERAL || target.isInteger;
            if (target.isFixed()
                || matters
                    && (own.contains(target)
                        || seen.add(List.of(from, target.kind, target.isInteger)))) {
              meetings.add(new Meeting(from, target));
            }
          });
    }

    /** Whether a use can decide the type of some number. */
    boolean leavesNumbersOpen() {
      return !numbers.isEmpty();
    }

    private static TypeTerm fresh(TypeTerm original, Unifier unifier, EObject use) {
      if (original instanceof Open open) {
        Open copy = new Open();
        if (open.isOrdered) {
          unifier.requireOrdered(copy, use);
        }
        return copy;
      }
      if (original instanceof Numeric number && !number.isFixed()) {
        Numeric copy = unifier.numbers.fresh(number.kind);
        copy.isInteger = number.isInteger;
        return copy;
      }
      return original;
    }

    Signature instantiate(Unifier unifier, EObject use) {
      NumberGraph graph = unifier.numbers;
      Map<TypeTerm, TypeTerm> copies = new HashMap<>();
      Function<TypeTerm, TypeTerm> copy =
          leaf -> copies.computeIfAbsent(leaf, original -> fresh(original, unifier, use));
      for (Meeting meeting : meetings) {
        Numeric target = (Numeric) copy.apply(meeting.target());
        meeting.sources().stream()
            .forEach(i -> graph.flow((Numeric) copy.apply(numbers.get(i)), target, use));
      }
      Map<Integer, TypeTerm> constants = new TreeMap<>();
      signature.constants.forEach((i, length) -> constants.put(i, TypeTerms.map(length, copy)));
      return new Signature(
          signature.parameters.stream().map(term -> TypeTerms.map(term, copy)).toList(),
          TypeTerms.map(signature.result, copy),
          constants);
    }
  }
}
