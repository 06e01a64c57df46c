package org.frp.lang.tokio.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Walks over terms. */
public final class Terms {
  private Terms() {}

  /** The parts that pass a test, from left to right. It does not look inside those. */
  public static List<Term> find(Term root, int time, Budget budget, Predicate<Term> wanted) {
    List<Term> found = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    for (long parts = 1; !pending.isEmpty(); parts++) {
      budget.visit(parts);
      Term term = pending.pop().at(time);
      if (wanted.test(term)) {
        found.add(term);
      } else if (term instanceof Struct struct) {
        for (int i = struct.arity() - 1; i >= 0; i--) {
          pending.push(struct.argument(i));
        }
      }
    }
    return found;
  }

  /** Each occurrence of a variable or an empty cell. */
  public static List<Term> unknowns(Term root, int time, Budget budget) {
    return root.isGround()
        ? List.of()
        : find(root, time, budget, term -> term instanceof Var || term instanceof Cell);
  }

  /** The links of {@code f(a, f(b, last))}, with {@code last} as the last. */
  public static List<Term> unchain(String name, Term chain, int time, Budget budget) {
    List<Term> links = new ArrayList<>();
    Term rest = chain.at(time);
    while (rest instanceof Struct link && link.is(name, 2)) {
      budget.visit(links.size());
      links.add(link.argument(0).at(time));
      rest = link.argument(1).at(time);
    }
    links.add(rest);
    return links;
  }

  /** The items of a list that ends in {@code []}. */
  public static List<Term> items(Term list, int time, Budget budget) {
    List<Term> items = unchain(Struct.CONS, list, time, budget);
    if (!items.remove(items.size() - 1).is(Struct.NIL.name(), 0)) {
      throw new Fault("expected a list, such as [a, b]");
    }
    return items;
  }

  /** Whether it is a variable that has no value at that instant. */
  public static boolean isUnset(Term term, int time) {
    Term known = term.at(time);
    return known instanceof Cell || known instanceof Var variable && !variable.hasValueAt(time);
  }
}
