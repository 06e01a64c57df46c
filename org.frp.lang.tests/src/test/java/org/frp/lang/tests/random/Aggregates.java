package org.frp.lang.tests.random;

import java.util.List;

/** Expressions that build, read and change arrays and records. */
final class Aggregates {
  private final Dice dice;
  private final Expressions expressions;
  private final Library library;

  Aggregates(Dice dice, Expressions expressions, Library library) {
    this.dice = dice;
    this.expressions = expressions;
    this.library = library;
  }

  String array(Sort sort, Scope scope, int depth) {
    Term variable = new Names(dice).fresh(Sort.INT);
    Scope indexed = scope.shadowedBy(List.of(variable));
    return switch (dice.below(depth == 0 ? 3 : 9)) {
      case 0 ->
          dice.several(sort.length(), sort.length(), () -> element(sort, scope, 0)).toString();
      case 1 -> "[%s; %d]".formatted(element(sort, scope, depth), sort.length());
      case 2, 3 ->
          "[%s for %s < %d]"
              .formatted(element(sort, indexed, depth), variable.text(), sort.length());
      case 4 -> "rotated(%s)".formatted(expressions.of(sort, scope, depth));
      case 5 ->
          "swapped(%s, %s, %s)"
              .formatted(expressions.of(sort, scope, depth), wild(scope), wild(scope));
      default -> updated(expressions.of(sort, scope, depth), sort, scope, depth);
    };
  }

  /** An element, a field, a changed record or a fold. */
  String any(Sort sort, Scope scope, int depth) {
    List<Sort> arrays =
        library.arrays().stream().filter(array -> array.element().equals(sort)).toList();
    if (!arrays.isEmpty() && dice.percent(70)) {
      Sort array = dice.pick(arrays);
      String whole = expressions.of(array, scope, dice.percent(70) ? 0 : depth);
      return dice.percent(8) ? "first(" + whole + ")" : whole + "[" + index(array, scope) + "]";
    }
    for (Library.Field field : dice.shuffled(library.fields())) {
      String name = field.field().text();
      if (field.owner().equals(sort)) {
        return "(%s).(%s := %s)"
            .formatted(
                expressions.of(sort, scope, depth),
                name,
                expressions.of(field.field().sort(), scope, depth));
      } else if (field.field().sort().equals(sort) && dice.percent(60)) {
        return "(%s).%s".formatted(expressions.of(field.owner(), scope, depth), name);
      }
    }
    return fold(sort, expressions.of(sort, scope, 0), scope, depth);
  }

  /** The next value of an array that is mostly its last one. */
  String successor(String last, Sort sort, Scope scope, int depth) {
    if (depth == 0) {
      return dice.percent(25) ? last : updated(last, sort, scope, 1);
    }
    return switch (dice.below(10)) {
      case 8, 9 -> shifted(last, sort, scope);
      case 0, 1 -> updated(successor(last, sort, scope, depth - 1), sort, scope, 1);
      case 2 ->
          "(fold _next : %s = %s for _k < 2 do _next[_k + %s := %s])"
              .formatted(sort, last, wild(scope), element(sort, scope, 1));
      default ->
          "(if %s then %s else %s)"
              .formatted(
                  expressions.of(Sort.BOOL, scope, 1),
                  dice.percent(25)
                      ? expressions.of(sort, scope, 1)
                      : successor(last, sort, scope, depth - 1),
                  successor(last, sort, scope, dice.below(depth)));
    };
  }

  /** A constant out of range is an error, so an index is either in range or not a constant. */
  String index(Sort array, Scope scope) {
    String any = expressions.of(Sort.INT, scope, 1);
    List<Term> lasts =
        scope.terms().stream()
            .filter(
                term ->
                    term.text().endsWith("@last")
                        && (term.sort().isSized() || term.sort().equals(Sort.INT)))
            .toList();
    return switch (dice.below(7)) {
      case 0, 1 -> Integer.toString(dice.below(array.length()));
      case 2 -> "toUInt8(asInt(%s)) %% %d".formatted(any, array.length());
      case 3 ->
          "(%s & %d) + (lowByte(%s) & 1)"
              .formatted(any, array.length() - 1, expressions.of(Sort.INT, scope, 0));
      case 4 -> "to%s(%s)".formatted(dice.pick(Sort.SIZED), wild(scope));
      default -> lasts.isEmpty() ? wild(scope) : dice.pick(lasts).text();
    };
  }

  private String shifted(String last, Sort sort, Scope scope) {
    List<Term> neighbours =
        dice.several(
            1,
            2,
            () ->
                new Term(
                    last + "[_k " + dice.word("+0 +1 +2 -1 -1 -2").replaceAll("\\d", " $0") + "]",
                    sort.element()));
    return "[if %s then %s else %s for _k < %d]"
        .formatted(
            dice.percent(50) ? "_k == 0" : expressions.of(Sort.BOOL, scope, 1),
            element(sort, scope, 0),
            element(sort, new Scope(neighbours), dice.below(2)),
            sort.length());
  }

  private String wild(Scope scope) {
    return "signedByte(" + expressions.of(Sort.INT, scope, 0) + ")";
  }

  private String updated(String array, Sort sort, Scope scope, int depth) {
    return "%s[%s := %s]".formatted(array, index(sort, scope), element(sort, scope, depth));
  }

  private String element(Sort array, Scope scope, int depth) {
    return expressions.of(array.element(), scope, depth);
  }

  private String fold(Sort sort, String initial, Scope scope, int depth) {
    Names names = new Names(dice);
    Patterns.Case accumulator = expressions.patterns().irrefutable(sort, names);
    List<Term> arrays = scope.terms().stream().filter(term -> term.sort().isArray()).toList();
    Term over = arrays.isEmpty() || dice.percent(40) ? null : dice.pick(arrays);
    Term variable = names.fresh(over == null ? Sort.INT : over.sort().element());
    Scope inner = scope.shadowedBy(accumulator.bound()).shadowedBy(List.of(variable));
    return "(fold %s : %s = %s for %s %s do %s)"
        .formatted(
            accumulator.text(),
            sort,
            initial,
            variable.text(),
            over == null ? "< " + dice.between(1, 4) : "in " + over.text(),
            expressions.of(sort, inner, depth));
  }
}
