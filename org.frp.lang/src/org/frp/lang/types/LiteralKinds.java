package org.frp.lang.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.frp.lang.types.TypeTerm.Numeric;

/**
 * Gives each integer that is made of literals the type of its use. Where that is a real, or where
 * nothing decides, it is an {@code Int}.
 */
final class LiteralKinds {
  private final NumberOrder order;
  private final NumberKind[] kinds;
  private final List<Numeric> literals;
  private final Map<Numeric, List<Numeric>> sources = new HashMap<>();

  /** Changes the literals among {@code kinds}, which are those of the numbers by index. */
  LiteralKinds(List<Numeric> numbers, NumberOrder order, NumberKind[] kinds) {
    this.order = order;
    this.kinds = kinds;
    literals = numbers.stream().filter(this::isUndecided).toList();
    for (Numeric literal : literals) {
      literal.edges.forEach(
          edge -> sources.computeIfAbsent(edge.target(), key -> new ArrayList<>()).add(literal));
    }
  }

  /** The second round is for what is only compared with a literal that the first one decided. */
  void decide() {
    takeFromUses();
    passOn();
    takeFromUses();
    literals.stream()
        .filter(this::isUndecided)
        .forEach(literal -> kinds[literal.index] = NumberKind.INT);
  }

  private void takeFromUses() {
    Deque<Numeric> pending = new ArrayDeque<>();
    for (Numeric literal : literals) {
      literal.edges.forEach(edge -> narrow(literal, edge.target(), pending));
    }
    while (!pending.isEmpty()) {
      Numeric use = pending.poll();
      sources.getOrDefault(use, List.of()).forEach(source -> narrow(source, use, pending));
    }
  }

  private void narrow(Numeric literal, Numeric use, Deque<Numeric> changed) {
    if (!isUndecided(use)) {
      NumberKind used = NumberGraph.kindOf(kinds, use);
      NumberKind wanted = used.isReal() ? NumberKind.INT : used;
      set(
          literal,
          isUndecided(literal) ? wanted : order.meet(kinds[literal.index], wanted),
          changed);
    }
  }

  private void passOn() {
    Set<Numeric> unused = literals.stream().filter(this::isUndecided).collect(Collectors.toSet());
    Deque<Numeric> pending = new ArrayDeque<>(literals);
    while (!pending.isEmpty()) {
      Numeric source = pending.poll();
      for (NumberGraph.Edge edge : source.edges) {
        if (unused.contains(edge.target())) {
          set(edge.target(), order.join(kinds[source.index], kinds[edge.target().index]), pending);
        }
      }
    }
  }

  /** Where uses have no kind in common, lowering reports the one that would lose a value. */
  private void set(Numeric number, NumberKind kind, Deque<Numeric> changed) {
    if (kind != null && kind != kinds[number.index]) {
      kinds[number.index] = kind;
      changed.add(number);
    }
  }

  private boolean isUndecided(Numeric number) {
    return NumberGraph.kindOf(kinds, number) == NumberKind.LITERAL;
  }
}
