package org.frp.lang.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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

  private record Arrival(Numeric source, Edge edge) {}

  final NumberOrder order;
  private final List<Numeric> numbers = new ArrayList<>();
  private final BiConsumer<EObject, String> errors;

  NumberGraph(NumberOrder order, BiConsumer<EObject, String> errors) {
    this.order = order;
    this.errors = errors;
  }

  Numeric fresh(NumberKind atLeast) {
    Numeric number = new Numeric(atLeast, numbers.size());
    numbers.add(number);
    return number;
  }

  /** A number that no real may flow into. */
  Numeric freshInteger() {
    Numeric number = fresh(NumberKind.LITERAL);
    number.isInteger = true;
    return number;
  }

  void flow(Numeric from, Numeric to, EObject origin) {
    Edge edge = new Edge(to, origin);
    if (!from.isFixed() && from != to) {
      from.edges.add(edge);
    }
    Deque<Arrival> pending = new ArrayDeque<>(List.of(new Arrival(from, edge)));
    while (!pending.isEmpty()) {
      Arrival next = pending.poll();
      Numeric target = next.edge().target();
      if (!order.widens(next.source().kind, target.kind)
          && widen(target, next.source(), next.edge().origin())) {
        target.edges.forEach(onward -> pending.add(new Arrival(target, onward)));
      }
    }
  }

  private boolean widen(Numeric target, Numeric source, EObject origin) {
    if (target.isFixed() || target.isInteger && source.kind.isReal()) {
      errors.accept(origin, narrowing(source, target.kind));
      return false;
    }
    NumberKind joined = order.join(source.kind, target.kind);
    if (joined == null) {
      errors.accept(
          origin,
          "no type holds every value of both %s; convert one with to%s or the like"
              .formatted(pair(source.kind, target.kind), concrete(target.kind).typeName));
      return false;
    }
    target.mixture = joined == source.kind ? source.mixture : pair(source.kind, target.kind);
    target.kind = joined;
    return true;
  }

  private static String pair(NumberKind first, NumberKind second) {
    return concrete(second).typeName + " and " + concrete(first).typeName;
  }

  /** The type that a message names for a kind. */
  static NumberKind concrete(NumberKind kind) {
    return switch (kind) {
      case LITERAL -> NumberKind.INT;
      case REAL -> NumberKind.DOUBLE;
      default -> kind;
    };
  }

  private static String narrowing(Numeric source, NumberKind to) {
    NumberKind from = source.kind;
    String prefix = from == NumberKind.FLOAT ? "floatTo" : "doubleTo";
    return "expected %s, found %s%s; nothing narrows by itself, so convert %s with %s"
        .formatted(
            to.typeName,
            from == NumberKind.REAL ? "a real number" : from.typeName,
            source.mixture == null ? "" : ", in which " + source.mixture + " meet",
            source.mixture == null ? "it" : "one",
            (from.isReal() && !to.isSized() ? prefix : "to") + to.typeName);
  }

  /** The kind of every number, by index, once some are given. */
  NumberKind[] decide(Map<Numeric, NumberKind> given, NumberKind defaultReal) {
    NumberKind[] kinds = numbers.stream().map(number -> number.kind).toArray(NumberKind[]::new);
    given.forEach((number, kind) -> raise(kinds, number, kind));
    Arrays.setAll(kinds, i -> kinds[i] == NumberKind.WIDE ? NumberKind.INT64 : kinds[i]);
    decideReals(kinds, defaultReal);
    new LiteralKinds(numbers, order, kinds).decide();
    return kinds;
  }

  /**
   * A real made of literals is a Float if it meets one, directly or through others like it, and
   * else of the program's default kind.
   */
  private void decideReals(NumberKind[] kinds, NumberKind defaultReal) {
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
  }

  static NumberKind kindOf(NumberKind[] kinds, Numeric number) {
    return number.isFixed() ? number.kind : kinds[number.index];
  }

  /** The numbers that some flow into, directly or not, and themselves. */
  static List<Numeric> downstream(List<Numeric> sources) {
    return Graphs.<Numeric>sorted(sources, from -> from.edges.stream().map(Edge::target).toList());
  }

  private void raise(NumberKind[] kinds, Numeric start, NumberKind kind) {
    Deque<Map.Entry<Numeric, NumberKind>> pending =
        new ArrayDeque<>(List.of(Map.entry(start, kind)));
    while (!pending.isEmpty()) {
      Map.Entry<Numeric, NumberKind> next = pending.poll();
      Numeric number = next.getKey();
      NumberKind joined = order.join(next.getValue(), kindOf(kinds, number));
      if (!number.isFixed() && joined != null && joined != kinds[number.index]) {
        kinds[number.index] = joined;
        number.edges.forEach(edge -> pending.add(Map.entry(edge.target(), joined)));
      }
    }
  }
}
