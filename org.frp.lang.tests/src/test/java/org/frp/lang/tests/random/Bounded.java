package org.frp.lang.tests.random;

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
        switch (dice.below(8)) {
          case 0 -> (dice.percent(70) ? up : down) + " % " + bound;
          case 1 -> up + " & " + bound;
          case 2 -> "min(%s, %d)".formatted(up, bound);
          case 3 -> "max(%s, -%d)".formatted(down, bound);
          case 4 -> "if %s %s -%d then %s else %s".formatted(last, above(), bound, down, restart);
          case 5 -> "(%s of %d -> %s, _ -> %s)".formatted(last, bound, restart, up);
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
    return switch (dice.below(6)) {
      case 0 -> "max(%s, min(%s, %s))".formatted(signed(), any, signed());
      case 1 -> "(%s %s %s)".formatted(any, dice.word("& % / >> * +"), signed());
      case 2 -> "(if %s%s then %s else %s)".formatted(test, signed(), name, signed());
      case 3 -> "(if %s%s then %s else %s)".formatted(test, signed(), signed(), name);
      case 4 ->
          "(if %s%s then %s %s %s else %s)"
              .formatted(test, dice.word("0 0 1 (-1) 32"), any, operator, name, name);
      default ->
          "(if %s%s %s %s %s %s then %s %s %s else 0)"
              .formatted(
                  test, signed(), dice.word("&& ||"), name, above(), signed(), name, operator, any);
    };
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
