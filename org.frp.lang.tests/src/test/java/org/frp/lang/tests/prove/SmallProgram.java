package org.frp.lang.tests.prove;

import java.util.List;
import java.util.Random;

/** Writes a random switch module with claims, whose states are few enough to list. */
final class SmallProgram {
  private static final List<String> STATES = List.of("A", "B", "C");

  private final Random dice;

  private SmallProgram(long seed) {
    dice = new Random(new Random(seed).nextLong());
  }

  static String of(long seed) {
    return new SmallProgram(seed).module();
  }

  private String module() {
    StringBuilder text =
        new StringBuilder(
            """
            switchmodule M in a : Bool, b : Bool out n(%s) : %s, f(False) : Bool
            every 1 ms
            init A
            data TABLE : [%2$s; 3] = [5, 0, 2]
            """
                .formatted(dice.nextInt(4), pick("Int8", "UInt8")));
    for (String state : STATES) {
      text.append(
          """
          state %s {
            node init[0] k = (k@last + %s) %% %s
            node n = %s
            node f = %s
            switch: if %s then %s else if %s then %s else Retain
          }
          """
              .formatted(
                  state,
                  pick("1", "a.boolToInt"),
                  2 + dice.nextInt(3),
                  number(2),
                  condition(1, true),
                  condition(2, true),
                  state(),
                  condition(1, true),
                  state()));
    }
    if (dice.nextInt(4) == 0) {
      text.append("assume some = ")
          .append(pick("!(a && b)", "a || !f@last", "b != (active B)", "a || n@last != 3"))
          .append('\n');
    }
    text.append("always p = !(n == ")
        .append(constant())
        .append(" && ")
        .append(claim())
        .append(")\n");
    text.append("always q = ")
        .append(claim())
        .append(" && ")
        .append(claim())
        .append(" ==> ")
        .append(claim())
        .append('\n');
    return text.append("reachable r = n@last == ")
        .append(constant())
        .append(" && ")
        .append(claim())
        .append('\n')
        .toString();
  }

  private String claim() {
    return switch (dice.nextInt(5)) {
      case 0 -> "active " + state();
      case 1 -> pick("f", "!f");
      case 2 -> "held(%s, %d ms)".formatted(pick("f", "a", "n == n@last"), 2 + dice.nextInt(3));
      case 3 -> "(n " + pick("<", ">=", "!=") + " " + number(0) + ")";
      default -> condition(1, false);
    };
  }

  private String condition(int depth, boolean inState) {
    return switch (dice.nextInt(depth == 0 ? 4 : 7)) {
      case 0, 1 -> pick("a", "b", "!a", "f@last", inState ? "(k == 1)" : "!b");
      case 2, 3 -> "(n@last " + pick("<", "==", ">", "!=") + " " + constant() + ")";
      case 4 -> "!(" + condition(depth - 1, inState) + ")";
      default ->
          "("
              + condition(depth - 1, inState)
              + pick(" && ", " && ", " || ", " != ")
              + condition(depth - 1, inState)
              + ")";
    };
  }

  private String number(int depth) {
    return switch (dice.nextInt(depth == 0 ? 2 : 9)) {
      case 0 -> "n@last";
      case 1 -> constant();
      case 2, 3 ->
          "(if "
              + condition(1, true)
              + " then "
              + number(depth - 1)
              + " else "
              + number(depth - 1)
              + ")";
      case 4 -> "(n@last " + pick("+", "-") + " " + pick("1", "1", "2", "64") + ")";
      case 5 -> "((n@last + 1) % " + (2 + dice.nextInt(9)) + ")";
      case 6 -> "min(n@last + 1, " + constant() + ")";
      case 7 -> "TABLE[" + pick("k", "n@last") + "]";
      default ->
          "(n@last "
              + pick("*", "/", "%", "&", "|", "^", "<<", ">>")
              + " "
              + pick("n@last", "2", "3", "TABLE[k]")
              + ")";
    };
  }

  private String constant() {
    return Integer.toString(dice.nextInt(6) == 0 ? dice.nextInt(128) : dice.nextInt(9));
  }

  private String state() {
    return STATES.get(dice.nextInt(STATES.size()));
  }

  private String pick(String... choices) {
    return choices[dice.nextInt(choices.length)];
  }
}
