package org.frp.lang.tests.limits;

import static org.frp.lang.tests.limits.Extreme.join;
import static org.frp.lang.tests.limits.Extreme.lines;
import static org.frp.lang.tests.limits.Extreme.of;

import java.util.ArrayList;
import java.util.List;

/** Programs with very many of something, or with one very long token. */
final class Wide {
  private static final int MILLION = 1_000_000;

  private Wide() {}

  static List<Extreme> all() {
    return List.of(
        of("file-past", "limit of 4 MiB", () -> "node y = x\n" + "# A comment\n".repeat(MILLION)),
        of("comments", "", () -> "node y = x\n" + "# A comment\n".repeat(300_000)),
        of("blank-lines", "", () -> "node y = x" + "\n".repeat(4 * MILLION)),
        of("nodes", "", () -> nodes(20_000)),
        of("nodes-past", "limit of 1000000 tokens", () -> nodes(130_000)),
        of("tokens-past", "limit of 1000000 tokens", () -> "node y = x" + "+x".repeat(2 * MILLION)),
        of("long-name", "", () -> "node %s = x node y = %<s".formatted("n".repeat(MILLION))),
        of(
            "long-wrong-name",
            "unknown name",
            () -> "node %s = x node y = %<sm".formatted("n".repeat(MILLION))),
        of("open-bodies", "no closing", () -> lines(50_000, "primfunc f#() : Int = c{ 1")),
        of(
            "long-body",
            "",
            () -> "primfunc f(a : Int) : Int = c{ a" + " + a".repeat(200_000) + " } node y = f(x)"),
        of(
            "long-test",
            "",
            () -> "node y = x\n#@ :assert-equals 1" + " + 1".repeat(19_000) + ", 1"),
        of("huge-integer", "too large", () -> "node y = x + " + "9".repeat(3 * MILLION)),
        of(
            "huge-pattern",
            "too large",
            () -> "node y = x of 0x" + "F".repeat(MILLION) + " -> 1, _ -> 0"),
        of("long-real", "", () -> "node y = x + 0." + "3".repeat(MILLION)),
        of("huge-exponent", "", () -> "node y = x + 1.0e" + "9".repeat(MILLION)),
        of("long-operator", "+...", () -> "node y = x " + "+".repeat(MILLION) + " x"),
        of("tuple-past", "no tuples of 20001", () -> "node y = (x" + ", x".repeat(20_000) + ")"),
        of("table", "", () -> "node y = x of:\n" + lines(10_000, "  # -> $ * 7") + "  _ -> 0"),
        of("alternatives", "", () -> "node y = x of 0" + lines(10_000, " | #") + " -> 1, _ -> 0"),
        of("constructors", "", () -> constructors(5000)),
        of("parameters", "", () -> parameters(5000)),
        of("syntax-errors", "expected", () -> lines(30_000, "node n# = = x")),
        of("stray-characters", "U+00A7", () -> "node y = x " + "§ ".repeat(100_000)),
        of("undefined-names", "unknown name", () -> "node y = x\n" + lines(20_000, "node n# = m#")),
        of("type-errors", "Bool", () -> "node y = x\n" + lines(20_000, "node n# = x + True")),
        of("duplicates", "twice", () -> "node y = x\n".repeat(20_000)),
        of(
            "unused-nodes-on-a-line",
            "",
            () -> "node y = x " + join(" ", 20_000, i -> "node n" + i + " = x")),
        new Extreme("files", "", () -> files(5000)),
        new Extreme("ports", "", () -> List.of(ports(3000))),
        new Extreme("states", "", () -> List.of(states(3000, 1, "node y = x + #"))),
        new Extreme("transitions", "", () -> List.of(states(100, 100, "node y = x + #"))),
        new Extreme("states-of-instances", "", () -> statesOfInstances(90)),
        new Extreme("states-of-instances-past", "limit", () -> statesOfInstances(2000)),
        new Extreme("devices", "", () -> List.of(devices(300))));
  }

  private static String nodes(int count) {
    return "node n0 = x\n" + lines(count, "node n# = n$ * x + 1") + "node y = n" + count;
  }

  private static String constructors(int count) {
    return "type T = %s\nnode t = x of:\n%s  _ -> C1\nnode y = t of:\n%s"
        .formatted(
            join(" | ", count, i -> "C" + i),
            lines(count, "  # -> C#"),
            lines(count, "  C# -> x + #"));
  }

  private static String parameters(int count) {
    return "func f(%s) = %s\nnode y = f(%s)"
        .formatted(
            join(", ", count, i -> "a" + i + " : Int"),
            join(" + ", count, i -> "a" + i),
            join(", ", count, i -> "x / " + i));
  }

  private static List<String> files(int count) {
    List<String> files = new ArrayList<>();
    files.add(
        Extreme.TOP + "node n0 = x\n" + lines(count, "newnode n# = M#(n$)") + "node y = n" + count);
    files.addAll(lines(count, "module M# in x : Int out y node y = x * x + #").lines().toList());
    return files;
  }

  private static String ports(int count) {
    return "module M0 in x : Int out %s\n%s"
        .formatted(join(", ", count, i -> "y" + i), lines(count, "node y# = x + #"));
  }

  /** Each state leads to the next {@code exits}. */
  private static String states(int count, int exits, String body) {
    return "switchmodule M0 in x : Int out y : Int init S1\n"
        + join(
            "\n",
            count,
            state ->
                "state S%d { %s switch: %s Retain }"
                    .formatted(
                        state,
                        Extreme.numbered(body, state),
                        join(
                            " ",
                            exits,
                            i ->
                                "if x == %d then S%d else"
                                    .formatted(i, (state + i - 1) % count + 1))));
  }

  private static List<String> statesOfInstances(int count) {
    return List.of(
        states(count, 1, "newnode y = M1(x)"),
        states(count, 1, "newnode y = M2(x + #)").replace("M0", "M1"),
        "module M2 in x : Int out y node init[0] y = y@last + x");
  }

  private static String devices(int count) {
    return "switchmodule M0 with in %s { in x : Int out y : Int init S0\n%s%s }"
        .formatted(
            join(", ", count, i -> "d" + i + " : Int"),
            lines(count, "state S$ with _ { node y = d# switch: if x > 99 then S# else Retain }"),
            "state S" + count + " { node y = 0 switch: S0 }");
  }
}
