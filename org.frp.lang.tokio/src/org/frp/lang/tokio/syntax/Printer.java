package org.frp.lang.tokio.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.frp.lang.tokio.syntax.Operators.Operator;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Int;
import org.frp.lang.tokio.term.Real;
import org.frp.lang.tokio.term.Slot;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** Spells terms. An empty cell is {@code _} and a number, which it keeps. */
public final class Printer {
  private static final int ARGUMENT = 999;
  private static final int COMPARISON = 700;
  private static final int LONGEST_EXCERPT = 200;
  private static final Set<String> NEED_NO_QUOTES = Set.of("[]", "{}", "!", ";");

  private final Operators operators;
  private final Budget budget;
  private final Map<Cell, Integer> numbers = new WeakHashMap<>();
  private int lastNumber;

  /** {@code PLAIN} is for {@code write}, {@code QUOTED} reads back, and messages add spaces. */
  public enum Style {
    PLAIN,
    QUOTED,
    MESSAGE
  }

  /** A term, and the highest priority that it may have without brackets. */
  private record Operand(Term term, int priority) {}

  public Printer(Operators operators, Budget budget) {
    this.operators = operators;
    this.budget = budget;
  }

  public int number(Cell cell) {
    return numbers.computeIfAbsent(cell, unnumbered -> ++lastNumber);
  }

  /** For a message: what is long is cut short. */
  public String excerpt(Term term, int time) {
    return print(term, time, Style.MESSAGE);
  }

  public String print(Term root, int time, Style style) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(new Operand(root, Operators.LOOSEST));
    for (long parts = 0; !pending.isEmpty(); ) {
      if (style == Style.MESSAGE && text.length() > LONGEST_EXCERPT) {
        return text.substring(0, LONGEST_EXCERPT) + "...";
      }
      Object next = pending.pop();
      if (next instanceof Operand operand) {
        budget.visit(++parts);
        List<Object> pieces = pieces(operand.term.at(time), operand.priority, time, style);
        for (int i = pieces.size() - 1; i >= 0; i--) {
          pending.push(pieces.get(i));
        }
      } else {
        append(text, (String) next);
      }
    }
    return text.toString();
  }

  /** Keeps two symbols from running together, as in {@code 1- -1}. */
  private static void append(StringBuilder text, String piece) {
    if (!text.isEmpty()
        && !piece.isEmpty()
        && Lexer.isSymbol(text.charAt(text.length() - 1))
        && Lexer.isSymbol(piece.charAt(0))) {
      text.append(' ');
    }
    text.append(piece);
  }

  /** Strings to write and operands still to spell, in order. */
  private List<Object> pieces(Term term, int priority, int time, Style style) {
    if (term instanceof Int whole) {
      boolean isDuration = style == Style.MESSAGE && whole.unit() == Int.Unit.MILLISECONDS;
      return List.of(whole.value() + (isDuration ? " ms" : ""));
    } else if (term instanceof Slot slot) {
      return List.of(slot.name());
    } else if (term instanceof Real real) {
      return List.of(Double.toString(real.value()).replace('E', 'e'));
    } else if (term instanceof Var variable) {
      return List.of(variable.name());
    } else if (term instanceof Cell cell) {
      return List.of(style == Style.MESSAGE ? "_" : "_" + number(cell));
    }
    Struct struct = (Struct) term;
    if (struct.arity() == 0) {
      return List.of(atom(struct.name(), style));
    } else if (struct.is(Struct.CONS, 2)) {
      List<Term> items = Terms.unchain(Struct.CONS, struct, time, budget);
      Term tail = items.remove(items.size() - 1);
      List<Object> pieces = separated("[", items, style);
      pieces.addAll(
          tail.is("[]", 0) ? List.of("]") : List.of("|", new Operand(tail, ARGUMENT), "]"));
      return pieces;
    } else if (struct.is("{}", 1)) {
      return List.of("{", new Operand(struct.argument(0), Operators.LOOSEST), "}");
    }
    List<Object> pieces = new ArrayList<>();
    int own = operatorForm(struct, time, style, pieces);
    if (pieces.isEmpty()) {
      pieces = separated(atom(struct.name(), style) + "(", struct.arguments(), style);
      pieces.add(")");
    } else if (own > priority) {
      pieces.add(0, "(");
      pieces.add(")");
    }
    return pieces;
  }

  /** Adds the pieces of a term that is written with an operator, and returns its priority. */
  private int operatorForm(Struct struct, int time, Style style, List<Object> pieces) {
    String name = struct.name();
    boolean isWord = !name.isEmpty() && Lexer.isWordPart(name.charAt(0));
    Term first = struct.argument(0).at(time);
    if (struct.is("if", 2) || struct.is("if", 3) || struct.is("while", 2)) {
      List<String> keywords = List.of(name + " ", name.equals("if") ? " then " : " do ", " else ");
      for (int i = 0; i < struct.arity(); i++) {
        pieces.addAll(List.of(keywords.get(i), new Operand(struct.argument(i), ARGUMENT)));
      }
      return Operators.LOOSEST;
    }
    Operator infix = struct.arity() == 2 ? operators.infix(name) : null;
    if (infix != null) {
      boolean roomy = style == Style.MESSAGE && infix.priority() >= COMPARISON;
      String after = isWord || roomy ? " " : "";
      pieces.add(new Operand(first, infix.left()));
      pieces.add((name.equals(",") ? "" : after) + name + after);
      pieces.add(new Operand(struct.argument(1), infix.right()));
      return infix.priority();
    }
    Operator prefix = struct.arity() == 1 ? operators.prefix(name) : null;
    if (prefix != null && !isWord && !first.isNumber()) {
      boolean takesGoal = prefix.priority() > COMPARISON;
      pieces.addAll(List.of(name, new Operand(first, takesGoal ? 0 : prefix.right())));
      return prefix.priority();
    }
    Operator postfix = struct.arity() == 1 ? operators.postfix(name) : null;
    if (postfix != null) {
      pieces.addAll(List.of(new Operand(first, postfix.left()), (isWord ? " " : "") + name));
      return postfix.priority();
    }
    return 0;
  }

  private static List<Object> separated(String opener, List<Term> items, Style style) {
    List<Object> pieces = new ArrayList<>();
    for (Term item : items) {
      pieces.add(pieces.isEmpty() ? opener : style == Style.MESSAGE ? ", " : ",");
      pieces.add(new Operand(item, ARGUMENT));
    }
    return pieces;
  }

  private static String atom(String name, Style style) {
    if (style == Style.PLAIN || NEED_NO_QUOTES.contains(name) || readsBack(name)) {
      return name;
    }
    String escaped = name.replace("\\", "\\\\").replace("'", "\\'");
    return "'" + escaped.replace("\n", "\\n").replace("\t", "\\t") + "'";
  }

  private static boolean readsBack(String name) {
    if (name.isEmpty() || name.equals(".")) {
      return false;
    }
    int first = name.codePointAt(0);
    return Character.isLetter(first) && !Character.isUpperCase(first)
        ? name.codePoints().allMatch(Lexer::isWordPart)
        : name.codePoints().allMatch(Lexer::isSymbol);
  }
}
