package org.frp.lang.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.util.Graphs;

/**
 * Where numbers flow within one definition or module. Each number is as narrow as what flows into
 * it allows.
 */
final class NumberGraph {
  /** A flow into {@code target}, which {@code origin} is to blame for. */
  record Edge(Numeric target, EObject origin) {}

  /** Told when a number would have to narrow. */
  interface Narrowing {
    void found(NumberKind from, NumberKind to, EObject origin);
  }

  private final List<Numeric> numbers = new ArrayList<>();
  private final Narrowing narrowing;

  NumberGraph(Narrowing narrowing) {
    this.narrowing = narrowing;
  }

  Numeric fresh(NumberKind atLeast) {
    Numeric number = new Numeric(atLeast, numbers.size());
    numbers.add(number);
    return number;
  }

  void flow(Numeric from, Numeric to, EObject origin) {
    Edge edge = new Edge(to, origin);
    if (!from.isFixed() && from != to) {
      from.edges.add(edge);
    }
    NumberKind kind = from.kind;
    Deque<Edge> pending = new ArrayDeque<>(List.of(edge));
    while (!pending.isEmpty()) {
      Edge next = pending.poll();
      Numeric target = next.target();
      if (kind.isWiderThan(target.kind)) {
        if (target.isFixed()) {
          narrowing.found(kind, target.kind, next.origin());
        } else {
          target.kind = kind;
          pending.addAll(target.edges);
        }
      }
    }
  }

  /**
   * The kind of every number, by index, once some are given. A real made of literals is a Float if
   * it meets one, directly or through others like it, and else of the program's default kind.
   */
  NumberKind[] decide(Map<Numeric, NumberKind> given, NumberKind defaultReal) {
    NumberKind[] kinds = numbers.stream().map(number -> number.kind).toArray(NumberKind[]::new);
    given.forEach((number, kind) -> raise(kinds, number, kind));
    Map<Numeric, List<Numeric>> neighbours = new HashMap<>();
    List<Numeric> besideFloat = new ArrayList<>();
    for (Numeric number : numbers) {
      for (Edge edge : kinds[number.index] == NumberKind.REAL ? number.edges : List.<Edge>of()) {
        NumberKind met = kindOf(kinds, edge.target());
        if (met == NumberKind.FLOAT) {
          besideFloat.add(number);
        } else if (met == NumberKind.REAL) {
          neighbours.computeIfAbsent(number, key -> new ArrayList<>()).add(edge.target());
          neighbours.computeIfAbsent(edge.target(), key -> new ArrayList<>()).add(number);
        }
      }
    }
    for (Numeric number :
        Graphs.<Numeric>sorted(besideFloat, from -> neighbours.getOrDefault(from, List.of()))) {
      kinds[number.index] = NumberKind.FLOAT;
    }
    Arrays.setAll(kinds, index -> kinds[index] == NumberKind.REAL ? defaultReal : kinds[index]);
    return kinds;
  }

  static NumberKind kindOf(NumberKind[] kinds, Numeric number) {
    return number.isFixed() ? number.kind : kinds[number.index];
  }

  /** The numbers that a number flows into, directly or not, and itself. */
  static List<Numeric> downstream(Numeric number) {
    return Graphs.<Numeric>sorted(
        List.of(number), from -> from.edges.stream().map(Edge::target).toList());
  }

  private static void raise(NumberKind[] kinds, Numeric start, NumberKind kind) {
    Deque<Numeric> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Numeric number = pending.poll();
      if (!number.isFixed() && kind.isWiderThan(kinds[number.index])) {
        kinds[number.index] = kind;
        number.edges.forEach(edge -> pending.add(edge.target()));
      }
    }
  }
}
