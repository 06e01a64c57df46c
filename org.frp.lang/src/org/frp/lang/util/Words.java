package org.frp.lang.util;

import java.util.List;

/** Small pieces of English for messages. */
public final class Words {
  private Words() {}

  /** {@code 1 argument}, {@code 2 arguments}. */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The names along a path, with the middle of a very long one left out. */
  public static String arrows(List<String> names) {
    int shown = 25;
    if (names.size() <= 2 * shown + 1) {
      return String.join(" → ", names);
    }
    return arrows(names.subList(0, shown))
        + " → ("
        + (names.size() - 2 * shown)
        + " more) → "
        + arrows(names.subList(names.size() - shown, names.size()));
  }
}
