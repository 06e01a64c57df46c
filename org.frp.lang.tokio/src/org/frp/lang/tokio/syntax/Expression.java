package org.frp.lang.tokio.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.frp.lang.tokio.syntax.Operators.Operator;
import org.frp.lang.tokio.term.SourceLine;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** The operands and operators between two brackets or commas, joined by their priorities. */
final class Expression {
  /** An {@code if} takes commas and chops into its branches. */
  private static final int CONDITIONAL = 1180;

  /** The body of a {@code while} is one goal. */
  private static final int LOOP_BODY = 990;

  private static final Map<String, String> SPELLINGS =
      Map.of("::", ":-", "□", "#", "◇", "<>", "○", "next", "◯", "next", "~", "not");

  private final String file;
  private final Deque<Term> operands = new ArrayDeque<>();
  private final Deque<Waiting> operators = new ArrayDeque<>();
  private int openConditionals;

  /**
   * An operator whose last operand is still being read.
   *
   * @param lacks the keyword that must still come, or null
   */
  private record Waiting(Token token, int arity, int priority, int right, String lacks) {}

  Expression(String file) {
    this.file = file;
  }

  Struct struct(Token name, Term... arguments) {
    String spelling =
        arguments.length > 0 ? SPELLINGS.getOrDefault(name.text(), name.text()) : name.text();
    return new Struct(spelling, arguments, new SourceLine(file, name.line()));
  }

  void operand(Term term) {
    operands.push(term);
  }

  void prefix(Token token, Operator operator) {
    push(new Waiting(token, 1, operator.priority(), operator.right(), null));
  }

  void infix(Token token, Operator operator) {
    reduceUpTo(operator.left());
    Waiting before = operators.peek();
    if (before != null && before.arity == 2 && operator.priority() > before.right) {
      throw new SyntaxError(
          token,
          token.is(":-") || token.is("given") || token.is("expect")
              ? "a second " + token.describe() + " in one clause; is a full stop missing above?"
              : token.describe() + " cannot follow " + before.token.describe() + "; add brackets");
    }
    push(new Waiting(token, 2, operator.priority(), operator.right(), null));
  }

  void postfix(Token token, Operator operator) {
    reduceUpTo(operator.left());
    operands.push(struct(token, operands.pop()));
  }

  /** For {@code if} and {@code while}. */
  void begin(Token keyword) {
    push(new Waiting(keyword, 1, CONDITIONAL, CONDITIONAL, keyword.is("if") ? "then" : "do"));
  }

  /** For {@code then}, {@code else} and {@code do}. */
  void resume(Token keyword) {
    while (!operators.isEmpty() && !takes(operators.peek(), keyword)) {
      reduce();
    }
    if (operators.isEmpty()) {
      String opener = keyword.is("do") ? "while" : keyword.is("then") ? "if" : "if ... then";
      throw new SyntaxError(keyword, keyword.describe() + " without '" + opener + "' before it");
    }
    Waiting begun = pop();
    int priority = keyword.is("do") ? LOOP_BODY : CONDITIONAL;
    push(new Waiting(begun.token, begun.arity + 1, priority, priority, null));
  }

  /** A comma here belongs to an {@code if}, and separates no arguments. */
  boolean keepsCommas() {
    return openConditionals > 0;
  }

  Term finish() {
    reduceUpTo(Operators.LOOSEST);
    return operands.pop();
  }

  private static boolean takes(Waiting waiting, Token keyword) {
    return keyword.is("else")
        ? waiting.token.is("if") && waiting.arity == 2
        : keyword.text().equals(waiting.lacks);
  }

  private void reduceUpTo(int priority) {
    while (!operators.isEmpty() && operators.peek().priority <= priority) {
      reduce();
    }
  }

  private void reduce() {
    Waiting operator = pop();
    if (operator.lacks != null) {
      throw new SyntaxError(
          operator.token, "this " + operator.token.describe() + " has no '" + operator.lacks + "'");
    }
    Term[] arguments = new Term[operator.arity];
    for (int i = arguments.length - 1; i >= 0; i--) {
      arguments[i] = operands.pop();
    }
    operands.push(struct(operator.token, arguments));
  }

  private void push(Waiting operator) {
    openConditionals += operator.priority == CONDITIONAL ? 1 : 0;
    operators.push(operator);
  }

  private Waiting pop() {
    openConditionals -= operators.element().priority == CONDITIONAL ? 1 : 0;
    return operators.pop();
  }
}
