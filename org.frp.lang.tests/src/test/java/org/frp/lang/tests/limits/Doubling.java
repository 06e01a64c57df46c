package org.frp.lang.tests.limits;

import static org.frp.lang.tests.limits.Extreme.join;
import static org.frp.lang.tests.limits.Extreme.lines;
import static org.frp.lang.tests.limits.Extreme.nested;
import static org.frp.lang.tests.limits.Extreme.of;

import java.util.ArrayList;
import java.util.List;

/** Short programs that stand for something exponentially large. */
final class Doubling {
  private static final String TWICE = "newnode a = M#(x)\nnewnode y = M#(a)";
  private static final String IN_TWO_STATES =
      """
      switchmodule M$ in x : Int out y : Int init A
      state A { newnode y = M#(x) switch: if x > # then B else Retain }
      state B { newnode y = M#(x + 1) switch: A }
      """;
  private static final String INSTANCES = "limit of 10000 instances";
  private static final String TYPE = "limit of 2000 parts";
  private static final String WORK = "computing this once";

  private Doubling() {}

  static List<Extreme> all() {
    return List.of(
        new Extreme("instances", "", () -> Deep.modules(12, TWICE)),
        new Extreme("instances-past", INSTANCES, () -> Deep.modules(30, TWICE)),
        new Extreme("state-instances", "", () -> Deep.chain(12, IN_TWO_STATES)),
        new Extreme("state-instances-past", INSTANCES, () -> Deep.chain(30, IN_TWO_STATES)),
        new Extreme("large-instances", "", () -> large(7)),
        new Extreme("large-instances-past", "operations", () -> large(12)),
        new Extreme("materials", "", () -> materials(100)),
        of("tuple-functions", "", () -> calls(3, "(a, a)", "f$(f$(a))")),
        of("tuple-functions-past", TYPE, () -> calls(40, "(a, a)", "f$(f$(a))")),
        of("tuple-steps-past", TYPE, () -> calls(40, "a", "f$((a, a))")),
        of("tuple-nodes-past", "parts", () -> values("node", 60) + "node y = t60 == t60"),
        of("tuple-constants-past", "parts", () -> values("data", 60) + "node y = t60 == t60"),
        of("tuple-locals-past", "parts", () -> "node y = {\n" + values("", 60) + "t60 == t60\n}"),
        new Extreme("tuple-modules-past", "parts", Doubling::tupleModules),
        of("declared-types", "", () -> declared(11, "T#(T$, T$)")),
        of("declared-types-past", "limit of 10000 parts", () -> declared(60, "T#(T$, T$)")),
        of("declared-choices", "", () -> declared(10, "T#(T$) | U#(T$)")),
        of("declared-choices-past", "limit", () -> declared(60, "T#(T$) | U#(T$)")),
        of("generic-types-past", "limit", Doubling::genericTypes),
        of("calls-twice", "", () -> calls(20, "a * a + 1", "f$(f$(a))")),
        of("calls-twice-past", WORK, () -> calls(60, "a + 1", "f$(f$(a))")),
        of("calls-in-branches", "", () -> calls(20, "a", "if a > # then f$(a - 1) else f$(a * 3)")),
        of("constant-calls", "", () -> calls(22, "a * a + 1", "f$(f$(a))").replace("(x)", "(1)")),
        of("slow-constants", "", Doubling::slowConstants),
        of("specialisations-past", "limit", () -> calls(40, "1", "f$(Just(a)) + f$(Some(a))")),
        of(
            "shared-locals",
            "",
            () -> "node y = {\na0 = x\n" + lines(200, "a# = a$ * a$ + 1") + "a200\n}"),
        of(
            "match-subjects",
            "",
            () -> "node y = " + nested(200, "(", "x", " of 0 -> 1, 1 -> 2, 2 | 3 -> 0, n -> n)")),
        of("match-columns", "", () -> columns(16)),
        of("match-pairs", "", () -> pairs(8)),
        of("match-pairs-past", "too many cases", () -> pairs(40)));
  }

  private static String calls(int count, String first, String next) {
    return "func f0(a) = %s\n%snode y = f%d(x)"
        .formatted(first, lines(count, "func f#(a) = " + next), count);
  }

  private static String slowConstants() {
    return calls(16, "a * a + 1", "f$(f$(a))").replace("node y", "node n0")
        + "\n"
        + lines(500, "data k# = f16(#) node n# = n$ + k#")
        + "node y = n500";
  }

  private static String values(String keyword, int count) {
    return keyword + " t0 = 1\n" + lines(count, keyword + " t# = (t$, t$)");
  }

  private static String declared(int count, String constructors) {
    return "type T0 = T0(Int) func f0(a) = T0(a)\n"
        + lines(count, "type T# = " + constructors)
        + lines(
            count, "func f#(a) = T#(f$(a)" + (constructors.contains("|") ? ")" : ", f$(a + #))"))
        + "node init[f%d(0)] z = f%<d(x) node y = z == z@last".formatted(count);
  }

  private static String genericTypes() {
    return "type T0[a] = T0(a, a)\n"
        + lines(40, "type T#[a] = T#(T$[T$[a]])")
        + "node y : Maybe[T40[Int]] = Nothing";
  }

  private static List<String> tupleModules() {
    return Deep.modules(60, "newnode a = M#(x)\nnode y = (a, a)");
  }

  private static List<String> large(int levels) {
    List<String> modules = Deep.modules(levels, TWICE);
    modules.set(
        levels,
        "module M%d in x : Int out y node n0 = x\n%snode y = n200"
            .formatted(levels, lines(200, "node init[0] n# = n$ + n#@last")));
    return modules;
  }

  /** Each uses all those before it. */
  private static List<String> materials(int count) {
    List<String> files =
        new ArrayList<>(List.of(Extreme.TOP + "use L" + count + " node y = x + k1"));
    for (int i = 1; i <= count; i++) {
      String uses = i == 1 ? "" : "use " + join(", ", i - 1, used -> "L" + used);
      files.add("material L%d %s data k%1$d = 1".formatted(i, uses));
    }
    return files;
  }

  /** Each arm tests one column. */
  private static String columns(int count) {
    return match(count, count, (arm, column) -> arm == column);
  }

  /** Each arm tests a column of the first half, and one of the second. */
  private static String pairs(int count) {
    return match(2 * count, count, (arm, column) -> (column - arm) % count == 0);
  }

  private interface Tests {
    boolean at(int arm, int column);
  }

  private static String match(int width, int arms, Tests tests) {
    return "type Row = Row(%s)\nnode y = Row(%s) of:\n%s\n  _ -> 0"
        .formatted(
            join(", ", width, column -> "Bool"),
            join(", ", width, column -> "x % " + (column + 1) + " == 0"),
            join(
                "\n",
                arms,
                arm ->
                    "  Row(%s) -> %d"
                        .formatted(join(", ", width, i -> tests.at(arm, i) ? "True" : "_"), arm)));
  }
}
