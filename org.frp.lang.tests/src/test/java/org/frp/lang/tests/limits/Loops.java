package org.frp.lang.tests.limits;

import static org.frp.lang.tests.limits.Extreme.join;
import static org.frp.lang.tests.limits.Extreme.lines;
import static org.frp.lang.tests.limits.Extreme.nested;
import static org.frp.lang.tests.limits.Extreme.of;

import java.util.List;

/** Programs with very large arrays, or with very many rounds of loops. */
final class Loops {
  private static final String WORK = "limit of 100000000 operations";

  private Loops() {}

  static List<Extreme> all() {
    return List.of(
        of("buffer", "", () -> "node init[[0; 1000000]] b = b@last[x := x] node y = b[x + 1]"),
        of("buffer-past", "1000000 elements", () -> "node y = [x; 1000001]"),
        of("matrix-past", "limit of 2000000 numbers", () -> "node y = [[x; 2000]; 2000]"),
        of("table", "", () -> "data T = [" + join(", ", 50_000, i -> "" + i) + "] node y = T[x]"),
        of(
            "folds",
            "",
            () -> "node y = " + nested(12, "fold s# = x for _ < 2 do ", "s1 + s12", "")),
        of(
            "folds-past",
            WORK,
            () -> "node y = " + nested(100, "fold s# = x for _ < 9 do ", "x", "")),
        of(
            "deep-folds-past",
            "2000",
            () -> "node y = " + nested(5000, "fold s# = x for _ < 1 do ", "x", "")),
        of("subscripts-past", "2000", () -> "node y = [x]" + "[0 := x]".repeat(5000)),
        of(
            "length-past",
            "limit of 1000000",
            () -> "data N0 = 9\n" + lines(99, "data N# = N$ * N$") + "node y = [x; N99]"),
        of(
            "formula-past",
            "limit of 2000 parts",
            () ->
                "func f0(n) = [0; n]\n" + lines(99, "func f#(n) = f$(n + n)") + "node y = f99(1)"));
  }
}
