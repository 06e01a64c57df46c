package org.frp.lang.tests.limits;

import static org.frp.lang.tests.limits.Extreme.lines;
import static org.frp.lang.tests.limits.Extreme.nested;
import static org.frp.lang.tests.limits.Extreme.of;

import java.util.ArrayList;
import java.util.List;

/** Programs that nest or chain. */
final class Deep {
  private static final String LEVELS = "limit of 2000 levels";
  private static final int WITHIN = 1900;
  private static final int PAST = 100_000;

  private Deep() {}

  static List<Extreme> all() {
    List<Extreme> all = new ArrayList<>();
    nesting(all, "brackets", "(", "x", ")");
    nesting(all, "blocks", "{ a# = x + #\n", "a1", " }");
    nesting(all, "calls", "abs(", "x", ")");
    nesting(all, "signs", "- ", "x", "");
    nesting(all, "methods", "", "x", ".abs");
    nesting(all, "else-ifs", "if x == # then x * # else ", "0", "");
    nesting(all, "then-ifs", "if x > # then ", "x", " else 0");
    nesting(all, "matches", "x + # of 0 -> #, _ -> ", "x", "");
    String deepType = nested(WITHIN, "Maybe[", "Int", "]");
    all.addAll(
        List.of(
            of("open-brackets", LEVELS, () -> "node y = " + "(".repeat(PAST)),
            of("closing-brackets", "')'", () -> "node y = x" + ")".repeat(PAST)),
            of("patterns", "", () -> pattern(600)),
            of("patterns-past", LEVELS, () -> pattern(PAST)),
            of("types", "", () -> "node y = x node _z : " + deepType + " = Nothing"),
            of("types-past", LEVELS, () -> "node y : " + nested(PAST, "Maybe[", "Int", "]")),
            of("aliases-past", "limit", () -> "node y = x of z" + lines(PAST, " as a#") + " -> z"),
            of("lasts-past", "takes @last", () -> "node y = x" + "@last".repeat(PAST)),
            of("sum", "", () -> "node y = x" + lines(9000, " + x / #")),
            of("conjunction", "", () -> "node y = True" + lines(9000, " && x != #")),
            of("sum-past", "limit of 20000", () -> "node y = x" + " + x".repeat(PAST)),
            of("backquotes-past", "limit of 20000", () -> "node y = x" + " `min` x".repeat(PAST)),
            of(
                "long-else-ifs",
                "",
                () ->
                    "node y = "
                        + nested(
                            WITHIN, "if x == # then x" + " + x".repeat(8) + " else ", "0", "")),
            of("function-chain", "", () -> functions(10_000)),
            of("constant-chain", "", () -> constants(20_000)),
            of("type-chain-past", "limit", () -> types(20_000)),
            of(
                "timer-chain",
                "",
                () -> "every 1 ms node y = " + nested(WITHIN, "held(", "x > 0", ", 1 s)")),
            of(
                "timers-past",
                "limit of 10000",
                () -> "every 1 ms node y = False" + lines(4000, " || after(#)")),
            of(
                "lifted-chain",
                "",
                () -> "node y = { a0 = x\n" + lines(3000, "a# = previous(a$, 0) + a$") + "a3000 }"),
            of("block-chain", "", () -> block(20_000)),
            of(
                "cycle",
                "cycle",
                () -> "node y = n9999 node n0 = y\n" + lines(9999, "node n# = n$")),
            new Extreme("module-chain", "", () -> modules(WITHIN, "newnode y = M#(x + 1)")),
            new Extreme("module-chain-past", LEVELS, () -> modules(2100, "newnode y = M#(x)")),
            new Extreme("switch-chain-past", "limit of 400 levels", () -> switches(500)),
            new Extreme("switch-chain", "", () -> switches(390))));
    return all;
  }

  private static void nesting(
      List<Extreme> all, String name, String opener, String core, String closer) {
    // A match is two levels.
    int levels = opener.contains(" of ") ? 2 : 1;
    all.add(of(name, "", () -> "node y = " + nested(WITHIN / levels, opener, core, closer)));
    all.add(
        of(
            name + "-past",
            LEVELS,
            () -> "node y = " + nested(PAST / levels, opener, core, closer)));
  }

  private static String pattern(int depth) {
    return "node y = (if x > 0 then Nothing else "
        + nested(depth, "Just(", "x", ")")
        + ") of "
        + nested(depth, "Just(", "z", ")")
        + " -> z, _ -> 0";
  }

  private static String functions(int count) {
    return "func f0(a) = a\n"
        + lines(count, "func f#(a) = f$(a) * a + #")
        + "node y = f"
        + count
        + "(x)";
  }

  private static String constants(int count) {
    return "data k0 = 1\n" + lines(count, "data k# = k$ + 1") + "node y = x + k" + count;
  }

  private static String types(int count) {
    return "type T0 = T0(Int)\n"
        + lines(count, "type T# = T#(T$)")
        + "node y : Maybe[T%d] = Nothing".formatted(count);
  }

  private static String block(int count) {
    return "node y = {\na0 = x\n" + lines(count, "a# = a$ * x + #") + "a" + count + "\n}";
  }

  /** In {@code body}, {@code M#} is the next module. */
  static List<String> modules(int count, String body) {
    return chain(count, "module M$ in x : Int out y\n" + body);
  }

  private static List<String> switches(int count) {
    return chain(
        count,
        """
        switchmodule M$ in x : Int out y : Int init A
        state A { newnode y = M#(x + 1) switch: if x > 9 then B else Retain }
        state B { node y = 0 switch: A }
        """);
  }

  static List<String> chain(int count, String form) {
    List<String> modules = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      modules.add(Extreme.numbered(form, i));
    }
    modules.add("module M" + count + " in x : Int out y node init[0] y = y@last + x");
    return modules;
  }
}
