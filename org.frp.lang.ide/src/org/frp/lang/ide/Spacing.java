package org.frp.lang.ide;

import java.util.Set;
import org.frp.lang.parser.Lexeme;
import org.frp.lang.parser.Lexeme.Kind;

/** The space between two tokens on one line. */
final class Spacing {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", ".", "@last");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".");

  private Spacing() {}

  /** Two or more spaces where one is due are taken to align something, and stay. */
  static String between(Lexeme beforeLeft, Lexeme left, Lexeme right, String written) {
    if (left.is("`")
        || right.is("`")
        || right.is("(") && left.kind() == Kind.OPERATOR && isDefined(beforeLeft)) {
      return written.isEmpty() ? "" : " ";
    }
    return isTight(beforeLeft, left, right) ? "" : written.matches(" {2,}") ? written : " ";
  }

  private static boolean isTight(Lexeme beforeLeft, Lexeme left, Lexeme right) {
    if (right.kind() == Kind.KEYWORD && TIGHT_BEFORE.contains(right.text())
        || left.kind() == Kind.KEYWORD && TIGHT_AFTER.contains(left.text())) {
      return true;
    }
    if (right.is(":")) {
      return left.is("of") || left.is("switch");
    }
    if (left.kind() == Kind.OPERATOR) {
      return right.kind() != Kind.OPERATOR && !isDefined(beforeLeft) && !beforeLeft.endsOperand();
    }
    // Against a name, a bracket indexes it or holds its parameters. Otherwise it starts an array.
    return right.is("[") && (left.endsOperand() || left.is("init"))
        || right.is("(") && left.isName();
  }

  private static boolean isDefined(Lexeme beforeOperator) {
    return beforeOperator.is("func")
        || beforeOperator.is("primfunc")
        || beforeOperator.text().startsWith("infix");
  }
}
