package org.frp.lang.parser;

import java.util.Set;
import org.frp.lang.parser.Lexeme.Kind;

/** Says what to write where a syntax error is a first try at an array, a loop or a field. */
final class ArrayHabits {
  private static final String TYPE = "the type of an array is written [Int; 8]";
  private static final String UPDATE =
      "an array is never changed in place; a[i := v] is a changed copy, as in node a = a@last[i := v]";

  private final Lookaround tokens;

  ArrayHabits(Lookaround tokens) {
    this.tokens = tokens;
  }

  /** For the token that the parser stumbled on; null if there is nothing to say. */
  String advice(int at) {
    Lexeme token = tokens.at(at);
    Lexeme before = tokens.at(at - 1);
    if (tokens.at(at - 2).is("for")) {
      return "a loop is written for i < n, which counts from 0, or for x in a";
    }
    if (token.is("=")) {
      return assignment(at);
    }
    if (token.is("@last") && before.is("]")) {
      return "@last follows the name of the node; write a@last[i]";
    }
    if (token.is("]") && before.is("[")) {
      return tokens.at(at - 2).kind() == Kind.UPPER
          ? TYPE
          : "an array has at least one element; [0; 8] is eight zeros";
    }
    if (token.is(";") && tokens.at(at - 3).is("init")) {
      return "an array has brackets of its own inside those of init, as in init[[0; 8]]";
    }
    if (token.is("[") && before.is("of")) {
      return "an array is no pattern; read its elements with a[i]";
    }
    if (tokens.at(at - 1).is("node")
        && tokens.at(at + 1).is("[")
        && !tokens.at(at + 2).isLiteral()) {
      return UPDATE;
    }
    String advice = tokens.opener(at).equals("[") ? inBrackets(at) : null;
    return advice != null ? advice : declaration(at);
  }

  private String assignment(int at) {
    if (tokens.at(at - 1).is("]") && !tokens.at(at - 2).is("[") && closesSubscript(at - 1)
        || tokens.opener(at).equals("[")) {
      return UPDATE;
    }
    boolean namesField =
        tokens.at(at - 2).is(".") || tokens.at(at - 2).is("(") && tokens.at(at - 3).is(".");
    return namesField
        ? "a record is never changed in place; p.(%s := v) is a changed copy"
            .formatted(tokens.at(at - 1).text())
        : null;
  }

  /** In a condition, an equals sign after an element is rather a comparison. */
  private boolean closesSubscript(int close) {
    return Set.of("", "{").contains(tokens.opener(close + 1)) && tokens.memberHas(close, "=");
  }

  private String inBrackets(int at) {
    boolean isArrayOf =
        tokens.at(at - 4).text().equals("Array") && tokens.at(at).kind() == Kind.INTEGER;
    if (isArrayOf || tokens.at(at).is(",") && tokens.at(at - 3).is(":")) {
      return TYPE;
    }
    return tokens.at(at).is(",") && tokens.at(at - 2).is("[") && tokens.at(at - 3).endsOperand()
        ? "each index has brackets of its own; write a[i][j]"
        : null;
  }

  private String declaration(int at) {
    Lexeme token = tokens.at(at);
    if (token.is(",") && tokens.opener(at).equals("{") && tokens.at(at - 2).is("{")) {
      return "an array stands in square brackets, as in [1, 2, 3]";
    }
    int bracket = token.is("[") ? at : at - 1;
    boolean declares =
        tokens.at(bracket).is("[")
            && tokens.at(bracket - 1).isName()
            && !tokens.memberHas(bracket, "=")
            && (bracket == at || token.kind() == Kind.INTEGER);
    return declares ? "the length of an array is a part of its type, as in a : [UInt8; 8]" : null;
  }
}
