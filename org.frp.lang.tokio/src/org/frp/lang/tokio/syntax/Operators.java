package org.frp.lang.tokio.syntax;

import java.util.HashMap;
import java.util.Map;
import org.frp.lang.tokio.term.Fault;

/** The operators of a program. {@code if} and {@code while} are the parser's own. */
public final class Operators {
  /** The priority of a whole clause. */
  public static final int LOOSEST = 1200;

  /** The longest name that a run of symbols is searched for. */
  static final int LONGEST_SYMBOL = 8;

  private final Map<String, Operator> prefix = new HashMap<>();
  private final Map<String, Operator> infix = new HashMap<>();
  private final Map<String, Operator> postfix = new HashMap<>();

  /** A priority, and the highest that the operand on each side may have. */
  record Operator(int priority, int left, int right) {}

  public Operators() {
    defineAll(1200, "xfx", ":- ::");
    defineAll(1200, "fx", ":- ?-");
    defineAll(1195, "fx", "holds for_all for_some");
    defineAll(1190, "xfx", "given");
    defineAll(1185, "xfx", "expect");
    defineAll(1150, "fx", "dynamic");
    defineAll(1100, "xfy", ";");
    defineAll(1050, "xfy", "->");
    defineAll(1025, "xfy", "&&");
    defineAll(1000, "xfy", ",");
    defineAll(900, "fy", "\\+ not ~ # <> keep fin next □ ◇ ○ ◯");
    defineAll(700, "xfx", "= \\= =/= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >=");
    defineAll(700, "xfx", "<- := <= in gets");
    defineAll(500, "yfx", "+ - /\\ \\/ xor");
    defineAll(400, "yfx", "* / // mod rem div << >>");
    defineAll(200, "xfx", "**");
    defineAll(200, "xfy", "^");
    defineAll(200, "fy", "- + \\");
    defineAll(150, "fy", "@");
    defineAll(120, "yfx", "..");
    defineAll(100, "fy", "*");
  }

  private void defineAll(int priority, String type, String names) {
    for (String name : names.split(" ")) {
      define(priority, type, name);
    }
  }

  /** As {@code op/3}: priority 0 removes the operator. */
  public void define(int priority, String type, String name) {
    if (priority < 0 || priority > LOOSEST || !type.matches("xf[xy]|yfx|f[xy]|[xy]f")) {
      throw new Fault(
          "op needs a priority from 0 to 1200, and one of xfx, xfy, yfx, fx, fy, xf and yf");
    }
    Map<String, Operator> table =
        type.length() == 3 ? infix : type.startsWith("f") ? prefix : postfix;
    if (priority == 0) {
      table.remove(name);
    } else {
      int left = type.startsWith("y") ? priority : priority - 1;
      int right = type.endsWith("y") ? priority : priority - 1;
      table.put(name, new Operator(priority, left, right));
    }
  }

  Operator prefix(String name) {
    return prefix.get(name);
  }

  Operator infix(String name) {
    return infix.get(name);
  }

  Operator postfix(String name) {
    return postfix.get(name);
  }

  boolean has(String name) {
    return prefix.containsKey(name) || infix.containsKey(name) || postfix.containsKey(name);
  }
}
