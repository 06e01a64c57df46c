package org.frp.lang.tests.random;

import java.util.List;

/**
 * Integers that stay within bounds, or nearly do. They tempt the optimiser to store a value in too
 * few bits, or to drop a guard that is needed.
 */
final class Bounded {
  private static final String EDGES =
      "0 1 2 9 31 32 59 126 127 128 129 254 255 256 257 32766 32767 32768 65535 65536";

  private final Dice dice;
  private final Expressions expressions;
  private final Dialect dialect;

  Bounded(Dice dice, Expressions expressions, Dialect dialect) {
    this.dice = dice;
    this.expressions = expressions;
    this.dialect = dialect;
  }

  /** The definition of a node that counts, from somewhere near its bound or from zero. */
  String counter(Term node, Scope scope) {
    long bound = edge();
    String last = node.last().text();
    String step =
        dice.percent(75) ? dice.word("1 1 1 2 3 7 100") : expressions.of(Sort.INT, scope, 1);
    String up = "(" + last + " + " + step + ")";
    String down = "(" + last + " - " + step + ")";
    String restart = dice.word("0 0 1 (-1) " + last);
    String next =
        switch (dice.below(11)) {
          case 0 -> (dice.percent(70) ? up : down) + " % " + bound;
          case 1 -> up + " & " + bound;
          case 2 -> "min(%s, %d)".formatted(up, bound);
          case 3 -> "max(%s, -%d)".formatted(down, bound);
          case 4 -> "if %s %s -%d then %s else %s".formatted(last, above(), bound, down, restart);
          case 5 -> "(%s of %d -> %s, _ -> %s)".formatted(last, bound, restart, up);
          case 6 ->
              "%s + boolToInt(%s && %1$s %s %d) - boolToInt(%s && %1$s %s 0)"
                  .formatted(last, truth(scope), above(), bound, truth(scope), above());
          case 7 -> "(%s + %s) %% %d".formatted(last, steps(scope), bound);
          case 8 -> "(%s of 0 -> 1, 1 -> 2, 2 -> %s, _ -> 0)".formatted(last, dice.word("3 3 0"));
          default -> "if %s %s %d then %s else %s".formatted(last, above(), bound, restart, up);
        };
    if (dice.percent(35)) {
      String otherwise = dice.percent(60) ? restart : value(scope, 1);
      next =
          "if %s then (%s) else %s".formatted(expressions.of(Sort.BOOL, scope, 1), next, otherwise);
    }
    long start = dice.percent(50) ? 0 : (bound - dice.below(20)) * (dice.percent(25) ? -1 : 1);
    return "node init[%d] %s = %s".formatted(Math.min(start, bound), node.text(), next);
  }

  /** An expression that is clamped, masked or guarded. */
  String value(Scope scope, int depth) {
    String any = expressions.of(Sort.INT, scope, depth);
    String name = expressions.of(Sort.INT, scope, 0);
    String test = name + " " + dice.word("< <= > >= == !=") + " ";
    String operator = dice.word("/ % << >> * + -");
    return switch (dice.below(9)) {
      case 0 -> "max(%s, min(%s, %s))".formatted(signed(), any, signed());
      case 1 -> "(%s %s %s)".formatted(any, dice.word("& % / >> * +"), signed());
      case 2 -> "(if %s%s then %s else %s)".formatted(test, signed(), name, signed());
      case 3 -> "(if %s%s then %s else %s)".formatted(test, signed(), signed(), name);
      case 4 ->
          "(if %s%s then %s %s %s else %s)"
              .formatted(test, dice.word("0 0 1 (-1) 32"), any, operator, name, name);
      case 5 -> digits(scope);
      case 6 -> sharing(scope);
      case 7 -> "((%s + %s) %s %s)".formatted(digit(scope, 5), steps(scope), operator, signed());
      default ->
          "(if %s%s %s %s %s %s then %s %s %s else 0)"
              .formatted(
                  test, signed(), dice.word("&& ||"), name, above(), signed(), name, operator, any);
    };
  }

  /** A number that is put together from digits, and taken apart again. */
  private String digits(Scope scope) {
    int low = dice.between(2, 11);
    int high = dice.between(2, 11);
    return "((%s * %d + %s * %d + %s %s) %s %d %s)"
        .formatted(
            digit(scope, edge()),
            high * low,
            digit(scope, high),
            low,
            digit(scope, low),
            dice.word("+1 +1 +0 -1 +9 +100"),
            dice.word("/ / %"),
            dice.percent(50) ? low : high * low,
            dice.word("%7 +0 /3"));
  }

  private String digit(Scope scope, long radix) {
    return "(max(%s, 0) %% %d)".formatted(expressions.of(Sort.INT, scope, 0), Math.max(1, radix));
  }

  /** Mostly 0, so what is computed from it mostly folds. */
  private String steps(Scope scope) {
    return "(if %s then (%s of 0 -> 1, 1 -> 0, _ -> %s) else 0)"
        .formatted(truth(scope), digit(scope, 3), dice.word("0 1 (-1) 2"));
  }

  /** Arms that begin alike, or that end alike. */
  private String sharing(Scope scope) {
    String one = expressions.of(Sort.INT, scope, 0);
    String other = expressions.of(Sort.INT, scope, 0);
    String common = dice.percent(50) ? digits(scope) : steps(scope);
    if (dice.percent(40)) {
      String tail = " * 3 + %s) %s %s - 1".formatted(other, dice.word("/ % >> &"), signed());
      return "(if %s then ((%s + 1)%s else (%s%3$s)".formatted(truth(scope), one, tail, common);
    }
    List<String> arms =
        dice.shuffled(List.of(common + " + " + one, common + " * " + other, one, common));
    return "(%s of 0 -> %s, 1 -> %s, 2 -> %s, _ -> %s)"
        .formatted(digit(scope, 5), arms.get(0), arms.get(1), arms.get(2), arms.get(3));
  }

  private String truth(Scope scope) {
    return "(" + expressions.of(Sort.BOOL, scope, 1) + ")";
  }

  private String above() {
    return dice.word("> >= >= == != <");
  }

  private String signed() {
    return dice.percent(25) ? "(-" + edge() + ")" : Long.toString(edge());
  }

  private long edge() {
    long greatest = dialect.greatestInt();
    return dice.percent(8) ? greatest : Math.min(greatest, Long.parseLong(dice.word(EDGES)));
  }
}
