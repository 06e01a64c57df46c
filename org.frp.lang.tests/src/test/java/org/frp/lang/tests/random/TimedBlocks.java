package org.frp.lang.tests.random;

/** Calls of the library's blocks, within each other and under conditions. */
record TimedBlocks(Dice dice, Expressions expressions, Scope scope) {
  /** Of {@code Bool} or {@code Int}. */
  String of(Sort sort, int depth) {
    if (depth == 0) {
      return expressions.of(sort, scope, 1);
    }
    String condition = of(Sort.BOOL, dice.below(depth));
    if (dice.percent(15)) {
      return "(if %s then %s else %s)"
          .formatted(condition, of(sort, depth - 1), of(sort, depth - 1));
    }
    return sort.equals(Sort.BOOL) ? truth(condition, depth - 1) : number(condition, depth - 1);
  }

  private String truth(String condition, int depth) {
    return switch (dice.below(7)) {
      case 0 -> "%s(%s)".formatted(dice.word("after every"), duration());
      case 1, 2 ->
          "%s(%s, %s)"
              .formatted(dice.word("held debounced onDelay offDelay pulse"), condition, duration());
      case 3 -> "latch(%s, %s)".formatted(condition, of(Sort.BOOL, depth));
      case 4 -> "changed(%s)".formatted(of(Sort.INT, depth));
      case 5 -> "hysteresis(%s, 1, 4)".formatted(of(Sort.INT, depth));
      default -> "%s(%s)".formatted(dice.word("rising falling toggle"), condition);
    };
  }

  private String number(String condition, int depth) {
    return switch (dice.below(4)) {
      case 1, 2 ->
          "%s(asInt(%s), %d)"
              .formatted(
                  dice.word("delay movingAverage median rateLimit"),
                  of(Sort.INT, depth),
                  dice.between(1, 5));
      case 0 -> "counter(%s, %s)".formatted(condition, of(Sort.BOOL, depth));
      default -> "previous(%s, %d)".formatted(of(Sort.INT, depth), dice.below(3));
    };
  }

  private String duration() {
    return dice.percent(15)
        ? "toInt16(signedByte(" + expressions.of(Sort.INT, scope, 0) + "))"
        : dice.word("10 20 30 50 120") + " ms";
  }
}
