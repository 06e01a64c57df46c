package org.frp.lang.tests.random;

/** Expressions over the integers of a fixed width. */
final class SizedNumbers {
  private final Dice dice;
  private final Expressions expressions;
  private final Library library;
  private final Literals literals;

  SizedNumbers(Dice dice, Expressions expressions, Library library, Literals literals) {
    this.dice = dice;
    this.expressions = expressions;
    this.library = library;
    this.literals = literals;
  }

  String of(Sort sort, Scope scope, int depth) {
    String operand = expressions.of(sort, scope, depth);
    String other = dice.percent(50) ? literals.sized(sort) : expressions.of(sort, scope, depth);
    return switch (dice.below(10)) {
      case 0 -> "(%s(%s))".formatted(dice.word("- ~ twice"), operand);
      case 1 -> "%s(%s, %s)".formatted(dice.word("min max"), operand, other);
      case 2, 3 -> converted(sort, scope, depth);
      case 4 ->
          "(%s %s %s)"
              .formatted(
                  operand,
                  dice.word("<< >>"),
                  dice.percent(60) ? dice.below(9) : anyInteger(scope, depth));
      case 5 -> "(%s %s %s)".formatted(literals.of(sort), dice.word("- / % << >> *"), operand);
      default -> "(%s %s %s)".formatted(operand, dice.word("+ + - - * * / % & & | ^"), other);
    };
  }

  /** Any number as a number of the sort. */
  String converted(Sort sort, Scope scope, int depth) {
    Sort from = dice.pick(dice.percent(50) ? library.sized() : library.numbers());
    // A literal would take the type that it is converted to, and might not fit.
    return "to%s(as%s(%s))".formatted(sort, from, expressions.of(from, scope, depth));
  }

  /** Sorts of 64 bits meet no sort of the other sign. */
  String comparison(Scope scope, int depth) {
    Sort left = dice.pick(library.sized());
    Sort right = dice.pick(library.sized());
    boolean meet = !left.spelling().equals("UInt64") && !right.spelling().equals("UInt64");
    return "(%s %s %s)"
        .formatted(
            expressions.of(left, scope, depth),
            dice.word("< <= > >= == !="),
            dice.percent(40)
                ? literals.sized(left)
                : expressions.of(meet && dice.percent(30) ? right : left, scope, depth));
  }

  private String anyInteger(Scope scope, int depth) {
    return expressions.of(dice.percent(70) ? dice.pick(library.sized()) : Sort.INT, scope, depth);
  }
}
