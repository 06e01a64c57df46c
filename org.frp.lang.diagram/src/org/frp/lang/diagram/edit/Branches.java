package org.frp.lang.diagram.edit;

import org.frp.lang.frp.Conditional;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.Parenthesized;
import org.frp.lang.frp.Retain;
import org.frp.lang.parser.Syntax;

/** Where a transition stands among the {@code if}s of its {@code switch:}. */
final class Branches {
  private Branches() {}

  /** The expression with the parentheses around it. */
  static Expression enclosed(Expression expression) {
    Expression outer = expression;
    while (outer.eContainer() instanceof Parenthesized parentheses
        && parentheses.getElements().size() == 1) {
      outer = parentheses;
    }
    return outer;
  }

  /** The {@code if} whose {@code then} is the expression, or null. */
  static Conditional guarding(Expression expression) {
    Expression outer = enclosed(expression);
    return outer.eContainer() instanceof Conditional test && test.getWhenTrue() == outer
        ? test
        : null;
  }

  /** The {@code if} whose {@code else} is the expression, or null. */
  static Conditional before(Expression expression) {
    Expression outer = enclosed(expression);
    return outer.eContainer() instanceof Conditional test && test.getWhenFalse() == outer
        ? test
        : null;
  }

  /** The {@code if c then Retain else} that the expression ends, or null. */
  static Conditional unless(Expression expression) {
    Conditional test = before(expression);
    return test != null && stays(test.getWhenTrue()) ? test : null;
  }

  static boolean stays(Expression expression) {
    return Syntax.bare(expression) instanceof Retain;
  }
}
