package org.frp.lang.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.frp.lang.types.TypeTerm.Applied;
import org.frp.lang.types.TypeTerm.Numeric;
import org.frp.lang.types.TypeTerm.Open;
import org.frp.lang.util.LimitExceeded;

/** Walks over terms, all bounded by the limit on a type's size. */
final class TypeTerms {
  /** The most type names that an inferred type may have when written out. */
  static final int SIZE_LIMIT = 2000;

  private TypeTerms() {}

  static LimitExceeded tooLarge() {
    return new LimitExceeded("a type here has more than the limit of " + SIZE_LIMIT + " parts");
  }

  /** The parts of a term that have no parts of their own, with repeats. */
  static List<TypeTerm> leaves(TypeTerm term) {
    List<TypeTerm> leaves = new ArrayList<>();
    Deque<TypeTerm> pending = new ArrayDeque<>(List.of(term));
    for (int size = 1; !pending.isEmpty(); size++) {
      if (size > SIZE_LIMIT) {
        throw tooLarge();
      }
      TypeTerm part = pending.poll().known();
      if (part instanceof Applied applied) {
        pending.addAll(applied.arguments);
      } else {
        leaves.add(part);
      }
    }
    return leaves;
  }

  /** A copy of a term with each leaf replaced. */
  static TypeTerm map(TypeTerm term, Function<TypeTerm, TypeTerm> replacement) {
    TypeTerm known = term.known();
    if (known instanceof Applied applied) {
      return applied.arguments.isEmpty()
          ? applied
          : new Applied(
              applied.definition,
              applied.arguments.stream().map(part -> map(part, replacement)).toList());
    }
    return replacement.apply(known);
  }

  /** Spells terms as a program would, giving each open type a letter. */
  static final class Printer {
    private static final int LETTERS = 26;

    private final Function<Numeric, String> numbers;
    private final Map<Open, String> letters = new HashMap<>();

    Printer(Function<Numeric, String> numbers) {
      this.numbers = numbers;
    }

    String print(TypeTerm term) {
      leaves(term);
      return spell(term);
    }

    private String spell(TypeTerm term) {
      TypeTerm known = Lengths.simplest(term);
      if (known instanceof TypeTerm.Length length) {
        return Long.toString(length.value());
      }
      if (known instanceof Open open && open.isOrdered) {
        return "Ordered";
      }
      if (known instanceof Numeric number) {
        return numbers.apply(number);
      }
      if (known instanceof Open open) {
        int count = letters.size();
        return letters.computeIfAbsent(
            open, key -> (char) ('a' + count % LETTERS) + "'".repeat(count / LETTERS));
      }
      if (!(known instanceof Applied applied)) {
        return known == TypeTerm.Special.STATE ? "a state" : "?";
      }
      String name = applied.definition.getName();
      List<String> parts = applied.arguments.stream().map(this::spell).toList();
      if (applied.definition == Lengths.ARRAY) {
        return "[" + String.join("; ", parts) + "]";
      }
      String list = String.join(", ", parts);
      if (Lengths.isFormula(applied)) {
        return Character.isLetter(name.charAt(0))
            ? name + "(" + list + ")"
            : "(" + String.join(" " + name + " ", parts) + ")";
      }
      if (name.equals(CoreTypes.tupleName(applied.arguments.size()))) {
        return "(" + list + ")";
      }
      return list.isEmpty() ? name : name + "[" + list + "]";
    }
  }
}
