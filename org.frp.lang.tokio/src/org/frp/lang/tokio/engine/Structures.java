package org.frp.lang.tokio.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.frp.lang.tokio.syntax.Printer.Style;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;

/** Testing, building, taking apart and sorting present values. */
final class Structures {
  private static final Set<String> PROBES =
      Set.of("var", "nonvar", "ground", "write", "print", "writeq", "writeln", "format");

  private Structures() {}

  /** It is content with an argument that has no value, and gives it none. Null is no probe. */
  static boolean isProbe(Struct goal) {
    return goal != null && PROBES.contains(goal.name());
  }

  static void addTo(Builtins table) {
    test(table, "var", term -> term instanceof Cell);
    test(table, "nonvar", term -> !(term instanceof Cell));
    test(table, "integer", term -> term instanceof Int);
    test(table, "float", term -> term instanceof Real);
    test(table, "number", Term::isNumber);
    test(table, "atom", Structures::isAtom);
    test(table, "atomic", term -> term.isNumber() || isAtom(term));
    test(table, "callable", term -> term instanceof Struct);
    test(table, "compound", term -> term instanceof Struct && !isAtom(term));
    table.add(
        "ground", 1, call -> Terms.unknowns(call.value(0), 0, call.machine.budget()).isEmpty());
    table.add("is_list", 1, Structures::isList);
    table.add("functor", 3, Structures::functor);
    table.add("arg", 3, Structures::argument);
    table.add("=..", 2, Structures::spread);
    table.add(
        "copy_term",
        2,
        call -> call.unify(1, call.machine.values().copy(call.value(0), call.time())));
    table.add("atom_codes", 2, call -> codes(call, false));
    table.add("name", 2, call -> codes(call, true));
    table.add("msort", 2, call -> sorted(call, call.items(0).stream().sorted(order(call))));
    table.add("sort", 2, Structures::sortUnique);
    table.add("keysort", 2, Structures::sortPairs);
  }

  private static void test(Builtins table, String name, Predicate<Term> test) {
    table.add(name, 1, call -> test.test(call.value(0)));
  }

  private static boolean isAtom(Term term) {
    return term instanceof Struct struct && struct.arity() == 0;
  }

  private static boolean isList(Call call) {
    List<Term> links = Terms.unchain(Struct.CONS, call.value(0), 0, call.machine.budget());
    return links.get(links.size() - 1).is("[]", 0);
  }

  private static boolean functor(Call call) {
    Term whole = call.value(0);
    if (whole instanceof Struct struct) {
      return call.unify(1, Struct.of(struct.name())) && call.unify(2, Int.of(struct.arity()));
    } else if (whole.isNumber()) {
      return call.unify(1, whole) && call.unify(2, Int.of(0));
    }
    int arity = call.count(2);
    call.machine.budget().visit(arity);
    Term[] arguments = Stream.generate(Cell::new).limit(arity).toArray(Term[]::new);
    return call.unify(0, arity == 0 ? call.value(1) : Struct.of(call.atom(1), arguments));
  }

  private static boolean argument(Call call) {
    long position = call.integer(0);
    Struct whole = call.compound(1);
    return position >= 1
        && position <= whole.arity()
        && call.unify(2, whole.argument((int) position - 1));
  }

  private static boolean spread(Call call) {
    Term whole = call.value(0);
    if (whole instanceof Struct struct) {
      return call.unify(
          1, Struct.list(List.of(Struct.of(struct.name())), Struct.list(struct.arguments())));
    } else if (whole.isNumber()) {
      return call.unify(1, Struct.list(List.of(whole)));
    }
    List<Term> parts = call.items(1);
    if (parts.size() == 1) {
      return call.unify(0, parts.get(0));
    }
    if (parts.isEmpty() || !isAtom(parts.get(0))) {
      throw call.needs("a list that starts with a name", 1);
    }
    return call.unify(0, ((Struct) parts.remove(0)).with(parts.toArray(Term[]::new)));
  }

  private static boolean codes(Call call, boolean readsNumbers) {
    if (!(call.value(0) instanceof Cell)) {
      String text = call.machine.printer().print(call.value(0), 0, Style.PLAIN);
      return call.unify(1, Struct.list(text.codePoints().mapToObj(Int::of).toList()));
    }
    StringBuilder builder = new StringBuilder();
    for (Term item : call.items(1)) {
      if (!(item instanceof Int code
          && code.value().bitLength() < Integer.SIZE
          && Character.isValidCodePoint(code.value().intValue()))) {
        throw call.needs("a list of character codes", 1);
      }
      builder.appendCodePoint(code.value().intValue());
    }
    String text = builder.toString();
    if (readsNumbers && text.matches("-?\\d{1,300}(\\.\\d+)?")) {
      return call.unify(
          0,
          text.contains(".") ? new Real(Double.parseDouble(text)) : new Int(new BigInteger(text)));
    }
    return call.unify(0, Struct.of(text));
  }

  private static Comparator<Term> order(Call call) {
    return (left, right) -> Comparisons.compare(call.machine, left, right);
  }

  private static boolean sorted(Call call, Stream<Term> items) {
    return call.unify(1, Struct.list(items.toList()));
  }

  private static boolean sortUnique(Call call) {
    TreeSet<Term> distinct = new TreeSet<>(order(call));
    distinct.addAll(call.items(0));
    return sorted(call, distinct.stream());
  }

  private static boolean sortPairs(Call call) {
    List<Term> pairs = new ArrayList<>(call.items(0));
    if (!pairs.stream().allMatch(pair -> pair.is("-", 2))) {
      throw call.needs("a list of Key-Value pairs", 0);
    }
    pairs.sort(Comparator.comparing(pair -> ((Struct) pair).argument(0), order(call)));
    return sorted(call, pairs.stream());
  }
}
