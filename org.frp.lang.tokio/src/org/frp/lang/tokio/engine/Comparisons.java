package org.frp.lang.tokio.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** Equality, order and ranges. All of them look at the present instant only. */
final class Comparisons {
  private Comparisons() {}

  static void addTo(Builtins table) {
    table.add("=", 2, call -> equal(call, call.argument(0), call.argument(1)));
    table.add("\\= =/=", 2, Comparisons::differ);
    table.add("is", 2, call -> call.unify(0, call.number(1)));
    order(table, "=:=", "==", sign -> sign == 0);
    order(table, "=\\=", "\\==", sign -> sign != 0);
    order(table, "<", "@<", sign -> sign < 0);
    order(table, ">", "@>", sign -> sign > 0);
    order(table, "=<", "@=<", sign -> sign <= 0);
    order(table, ">=", "@>=", sign -> sign >= 0);
    table.add(
        "compare",
        3,
        call -> {
          int sign = compare(call.machine, call.value(1), call.value(2));
          return call.unify(0, Struct.of(sign < 0 ? "<" : sign > 0 ? ">" : "="));
        });
    table.add("between", 3, call -> range(call, 2, call.integer(0), call.integer(1)));
    table.add("in", 2, Comparisons::among);
  }

  private static void order(Builtins table, String numeric, String standard, IntPredicate test) {
    table.add(
        numeric,
        2,
        call -> {
          Term left = call.number(0);
          Term right = call.number(1);
          return isNaN(left) || isNaN(right)
              ? numeric.equals("=\\=")
              : test.test(Functions.compare(left, right));
        });
    table.add(
        standard,
        2,
        call -> {
          Term left = call.machine.reading(() -> call.value(0));
          Term right = call.machine.reading(() -> call.value(1));
          checkPort(call, call.argument(0), right);
          checkPort(call, call.argument(1), left);
          return test.test(compare(call.machine, left, right));
        });
  }

  private static boolean isNaN(Term number) {
    return number instanceof Real real && Double.isNaN(real.value());
  }

  static boolean equal(Call call, Term left, Term right) {
    List<Term> sides = sides(call, left, right);
    call.announce(left, sides.get(1));
    call.announce(right, sides.get(0));
    return call.machine.unifier().unifyAt(sides.get(0), sides.get(1), call.time());
  }

  private static boolean differ(Call call) {
    List<Term> sides = call.machine.reading(() -> sides(call, call.argument(0), call.argument(1)));
    return !call.machine.unifier().canUnify(sides.get(0), sides.get(1));
  }

  /** Arithmetic is worked out unless one side is a pattern, such as {@code Key-Value}. */
  private static List<Term> sides(Call call, Term left, Term right) {
    Machine machine = call.machine;
    Term first = machine.arithmetic().simplify(left, call.time());
    // In *a = *b, the second is only read.
    Term second =
        isPort(call, left) && !(first instanceof Cell)
            ? machine.reading(() -> machine.arithmetic().simplify(right, call.time()))
            : machine.arithmetic().simplify(right, call.time());
    checkPort(call, left, second);
    checkPort(call, right, first);
    return Arithmetic.isExpression(first) || Arithmetic.isExpression(second)
        ? List.of(machine.values().at(left, call.time()), machine.values().at(right, call.time()))
        : List.of(first, second);
  }

  private static boolean isPort(Call call, Term written) {
    return written instanceof Struct reference
        && reference.is("*", 1)
        && reference.argument(0).at(call.time()) instanceof Struct name
        && call.machine.world().variables().contains(name.name());
  }

  private static void checkPort(Call call, Term written, Term value) {
    Term place = written;
    boolean isLast = false;
    while (place instanceof Struct shifted && (shifted.is("@", 1) || shifted.isLast())) {
      isLast |= shifted.isLast();
      place = shifted.argument(0);
    }
    if (place instanceof Struct reference
        && reference.is("*", 1)
        && reference.argument(0).at(call.time()) instanceof Struct name) {
      call.machine.world().checkComparison(name.name(), value, isLast);
    }
  }

  private static boolean among(Call call) {
    if (call.argument(1) instanceof Struct range && range.is("..", 2)) {
      Call bounds = new Call(call.machine, range, call.context);
      return range(call, 0, bounds.integer(0), bounds.integer(1));
    }
    List<Term> items = call.items(1);
    items.replaceAll(item -> call.machine.arithmetic().simplify(item, call.time()));
    items.forEach(item -> checkPort(call, call.argument(0), item));
    return call.unifyEach(0, items.size(), position -> items.get((int) position));
  }

  private static boolean range(Call call, int index, long low, long high) {
    if (call.value(index) instanceof Cell) {
      return call.unifyEach(index, high - low + 1, position -> Int.of(low + position));
    }
    Term number = call.number(index);
    return Functions.compare(Int.of(low), number) <= 0
        && Functions.compare(number, Int.of(high)) <= 0;
  }

  /** The standard order of values: empty cells, numbers, names, then compound terms. */
  static int compare(Machine machine, Term first, Term second) {
    Deque<Term> pending = new ArrayDeque<>(List.of(first, second));
    int sign = 0;
    for (long parts = 1; sign == 0 && !pending.isEmpty(); parts++) {
      machine.budget().visit(parts);
      Term left = pending.pop().resolved();
      Term right = pending.pop().resolved();
      machine.world().compared(left, right);
      if (left == right || left instanceof Real a && a.matches(right)) {
        continue;
      }
      if (left instanceof Struct a && right instanceof Struct b) {
        sign = a.arity() != b.arity() ? a.arity() - b.arity() : a.name().compareTo(b.name());
        for (int i = a.arity() - 1; sign == 0 && i >= 0; i--) {
          pending.push(b.argument(i));
          pending.push(a.argument(i));
        }
      } else if (left instanceof Cell a && right instanceof Cell b) {
        sign = machine.printer().number(a) - machine.printer().number(b);
      } else if (!(right instanceof Real b && b.matches(left))) {
        sign = left.isNumber() && right.isNumber() ? Functions.compare(left, right) : 0;
        sign = sign != 0 ? sign : rank(left) - rank(right);
      }
    }
    return sign;
  }

  private static int rank(Term term) {
    return term instanceof Cell ? 0 : term instanceof Real ? 1 : term instanceof Int ? 2 : 3;
  }
}
