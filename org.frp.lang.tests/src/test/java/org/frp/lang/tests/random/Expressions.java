package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Well-typed expressions. Each can stand as an operand. */
final class Expressions {
  private final Dice dice;
  private final Library library;
  private final Literals literals;
  private final Patterns patterns;
  private final Bounded bounded;
  private final SizedNumbers sized;
  private final Aggregates aggregates;

  Expressions(Dice dice, Library library) {
    this.dice = dice;
    this.library = library;
    this.literals = new Literals(dice, library.dialect());
    this.patterns = new Patterns(dice, literals);
    this.bounded = new Bounded(dice, this, library.dialect());
    this.sized = new SizedNumbers(dice, this, library, literals);
    this.aggregates = new Aggregates(dice, this, library);
  }

  Aggregates aggregates() {
    return aggregates;
  }

  Bounded bounded() {
    return bounded;
  }

  Patterns patterns() {
    return patterns;
  }

  String of(Sort sort, Scope scope, int depth) {
    if (depth <= 0 || dice.percent(12)) {
      return leaf(sort, scope);
    }
    int less = depth - 1;
    return switch (dice.below(18)) {
      case 16, 17 -> aggregates.any(sort, scope, less);
      case 0, 1 -> conditional(sort, scope, less);
      case 2, 3 -> match(scope, less, inner -> of(sort, inner, less));
      case 4 -> block(scope, less, inner -> of(sort, inner, less));
      case 5 -> polymorphic(sort, scope, less);
      case 6, 7 -> call(sort, scope, less);
      default -> specific(sort, scope, less);
    };
  }

  String constant(Sort sort) {
    return widening(sort, library.constants(), dice.below(2));
  }

  /** A choice, by conditions and matches, among what {@code outcome} makes. */
  String decision(Scope scope, int depth, Function<Scope, String> outcome) {
    if (depth == 0) {
      return outcome.apply(scope);
    }
    Function<Scope, String> rest = inner -> decision(inner, dice.below(depth), outcome);
    return switch (dice.below(8)) {
      case 0, 1 -> match(scope, 1, rest);
      case 2 -> block(scope, 1, rest);
      default ->
          "(if %s then %s else %s)"
              .formatted(of(Sort.BOOL, scope, 2), rest.apply(scope), rest.apply(scope));
    };
  }

  List<String> arguments(List<Sort> sorts, Scope scope, int depth) {
    return sorts.stream().map(sort -> widening(sort, scope, depth)).toList();
  }

  /** Of the sort, or of a number that widens to it. */
  private String widening(Sort sort, Scope scope, int depth) {
    if (!sort.isReal() || dice.percent(80)) {
      return of(sort, scope, depth);
    }
    boolean fromFloat = sort.equals(Sort.DOUBLE) && dice.percent(50);
    return fromFloat ? "asFloat(" + of(Sort.FLOAT, scope, depth) + ")" : of(Sort.INT, scope, depth);
  }

  /** Two operands or branches that meet at the sort. */
  private List<String> pair(Sort sort, Scope scope, int depth) {
    String first = of(sort, scope, depth);
    String second = dice.percent(6) ? first : widening(sort, scope, depth);
    return dice.shuffled(List.of(first, second));
  }

  private String leaf(Sort sort, Scope scope) {
    List<Term> known = scope.of(sort);
    if (!known.isEmpty() && dice.percent(sort.isNumber() ? 70 : 90)) {
      return dice.pick(known).text();
    }
    if (sort.equals(Sort.BOOL) && !scope.of(Sort.INT).isEmpty() && dice.percent(80)) {
      return comparison(Sort.INT, scope, 0);
    }
    if (sort.isArray()) {
      return aggregates.array(sort, scope, 0);
    }
    return sort.forms().isEmpty() ? literals.of(sort) : construct(sort, scope, 0);
  }

  private String construct(Sort sort, Scope scope, int depth) {
    Sort.Form form = dice.pick(sort.forms());
    return form.apply(form.fields().stream().map(field -> of(field, scope, depth)).toList());
  }

  private String conditional(Sort sort, Scope scope, int depth) {
    List<String> branches = pair(sort, scope, depth);
    return "(if %s then %s else %s)"
        .formatted(of(Sort.BOOL, scope, depth), branches.get(0), branches.get(1));
  }

  /** Nothing else would settle the type of a subject such as {@code Nothing}: it gets a name. */
  private String match(Scope scope, int depth, Function<Scope, String> result) {
    List<Term> known = scope.terms().stream().filter(term -> !term.sort().isReal()).toList();
    if (known.isEmpty() || dice.percent(25)) {
      Term subject = new Names(dice).fresh(library.sort());
      String value = of(subject.sort(), scope, depth);
      String arms = arms(subject, scope.shadowedBy(List.of(subject)), result);
      return "{\n%s = %s\n%s\n}".formatted(subject.declare(), value, arms);
    }
    Term subject = dice.pick(known);
    if (dice.percent(25)) {
      Term other = dice.pick(known);
      String both = "(" + subject.text() + ", " + other.text() + ")";
      subject = new Term(both, Sort.tuple(List.of(subject.sort(), other.sort())));
    }
    return arms(subject, scope, result);
  }

  String arms(Term subject, Scope scope, Function<Scope, String> result) {
    List<String> arms = new ArrayList<>();
    for (Patterns.Case arm : patterns.arms(subject.sort())) {
      arms.add(arm.text() + " -> " + result.apply(scope.shadowedBy(arm.bound())));
    }
    return "(" + subject.text() + " of " + String.join(", ", arms) + ")";
  }

  private String block(Scope scope, int depth, Function<Scope, String> result) {
    StringBuilder text = new StringBuilder("{\n");
    Names names = new Names(dice);
    Scope inner = scope;
    for (int count = dice.between(1, 2); count > 0; count--) {
      Sort sort = library.sort();
      Patterns.Case pattern = patterns.irrefutable(sort, names);
      text.append("%s : %s = %s\n".formatted(pattern.text(), sort, of(sort, inner, depth)));
      inner = inner.shadowedBy(pattern.bound());
    }
    return text + result.apply(inner) + "\n}";
  }

  private String polymorphic(Sort sort, Scope scope, int depth) {
    String value = of(sort, scope, depth);
    return switch (dice.below(5)) {
      case 0 -> "(" + value + ").same";
      case 1 -> "choose(%s, %s, %s)".formatted(of(Sort.BOOL, scope, 1), value, leaf(sort, scope));
      case 2 -> "fst((%s, %s))".formatted(value, of(Sort.INT, scope, 1));
      case 3 -> "fst(swap((%s, %s)))".formatted(of(Sort.BOOL, scope, 1), value);
      default -> "(%s `orElse` %s)".formatted(of(Sort.maybe(sort), scope, 1), value);
    };
  }

  private String call(Sort sort, Scope scope, int depth) {
    if (library.functions(sort).isEmpty()) {
      return specific(sort, scope, depth);
    }
    Sort.Form function = dice.pick(library.functions(sort)).form();
    return function.apply(arguments(function.fields(), scope, depth));
  }

  private String specific(Sort sort, Scope scope, int depth) {
    if (sort.equals(Sort.BOOL)) {
      return condition(scope, depth);
    }
    if (sort.equals(Sort.CHAR)) {
      return "intToChar(" + of(Sort.INT, scope, depth) + " & 127)";
    }
    if (sort.isArray()) {
      return aggregates.array(sort, scope, depth);
    }
    if (sort.isSized()) {
      return sized.of(sort, scope, depth);
    }
    if (!sort.isNumber()) {
      return construct(sort, scope, depth);
    }
    return switch (dice.below(12)) {
      case 0 -> "(" + dice.word("- abs twice") + "(" + of(sort, scope, depth) + "))";
      case 1 -> dice.word("min max") + "(" + String.join(", ", pair(sort, scope, depth)) + ")";
      case 2, 3 -> conversion(sort, scope, depth);
      case 4, 5, 6 -> sort.isReal() ? real(sort, scope, depth) : integer(scope, depth);
      default -> infix("+ + + - - * * / / <+>", sort, scope, depth);
    };
  }

  private String infix(String operators, Sort operands, Scope scope, int depth) {
    return "(" + String.join(" " + dice.word(operators) + " ", pair(operands, scope, depth)) + ")";
  }

  private String condition(Scope scope, int depth) {
    return switch (dice.below(10)) {
      case 0 -> "(!" + of(Sort.BOOL, scope, depth) + ")";
      case 1, 2, 3 -> infix("&& ||", Sort.BOOL, scope, depth);
      case 4 -> equality(scope, depth);
      case 5 -> dice.word("isOdd hasBit") + "(" + of(Sort.INT, scope, depth) + ")";
      case 6, 7 -> library.sized().isEmpty() ? ordering(scope) : sized.comparison(scope, depth);
      case 8 -> ordering(scope);
      default -> comparison(dice.pick(library.numbers()), scope, depth);
    };
  }

  private String comparison(Sort sort, Scope scope, int depth) {
    return infix("< <= > >= == !=", sort, scope, depth);
  }

  private String ordering(Scope scope) {
    List<Term> ordered =
        scope.terms().stream()
            .filter(
                term ->
                    term.sort().equals(Sort.CHAR)
                        || term.sort().spelling().startsWith("Type")
                            && term.sort().forms().stream()
                                .allMatch(form -> form.fields().isEmpty()))
            .toList();
    return comparison(ordered.isEmpty() ? Sort.INT : dice.pick(ordered).sort(), scope, 0);
  }

  private String equality(Scope scope, int depth) {
    Term left = scope.terms().isEmpty() ? new Term("1", Sort.INT) : dice.pick(scope.terms());
    return "(%s %s %s)"
        .formatted(left.text(), dice.word("== != /="), of(left.sort(), scope, depth));
  }

  private String integer(Scope scope, int depth) {
    return switch (dice.below(11)) {
      case 8, 9, 10 -> bounded.value(scope, depth);
      case 0 -> "(" + dice.word("~ lowByte signedByte") + "(" + of(Sort.INT, scope, depth) + "))";
      case 1 -> "mix(" + String.join(", ", pair(Sort.INT, scope, depth)) + ")";
      case 2 -> "(" + of(Sort.INT, scope, depth) + " % " + dice.word("2 3 10 60 256") + ")";
      default -> infix("% % & | ^ << >>", Sort.INT, scope, depth);
    };
  }

  /** Only the functions that every C library computes exactly. */
  private String real(Sort sort, Scope scope, int depth) {
    if (dice.percent(50)) {
      return infix("+. -. *. /. %", sort, scope, depth);
    }
    String exact = "sqrt fabs floor ceil round trunc" + (sort.equals(Sort.FLOAT) ? " half" : "");
    return dice.word(exact) + "(" + of(sort, scope, depth) + ")";
  }

  private String conversion(Sort sort, Scope scope, int depth) {
    if (!library.sized().isEmpty() && dice.percent(50)) {
      return sized.converted(sort, scope, depth);
    }
    Sort from = dice.pick(library.numbers());
    if (from.equals(sort)) {
      from = sort.equals(Sort.INT) && dice.percent(15) ? Sort.CHAR : Sort.BOOL;
    }
    String name = from.spelling().toLowerCase(Locale.ROOT) + "To" + sort;
    return name + "(" + of(from, scope, depth) + ")";
  }
}
