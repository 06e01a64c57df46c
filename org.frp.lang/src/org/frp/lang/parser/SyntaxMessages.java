package org.frp.lang.parser;

import java.text.Normalizer;
import java.util.List;
import org.frp.lang.parser.Lexeme.Kind;

/** Words a syntax error. */
final class SyntaxMessages {
  private static final int LONGEST_QUOTE = 24;

  private SyntaxMessages() {}

  /**
   * @param index of the lexeme that did not fit, or past the last one
   * @param expected the name of the token or the rule that was due
   */
  static SyntaxError at(List<Lexeme> lexemes, int index, String expected) {
    Lexeme before = visible(lexemes, index - 1, -1);
    Lexeme found = visible(lexemes, index, 1);
    String wanted = describe(expected);
    SyntaxError limit = found == null ? null : TextLimit.errorAt(found);
    if (limit != null) {
      return limit;
    }
    if (before == null) {
      String start = "a file starts with 'module', 'switchmodule' or 'material' and a name";
      return found == null
          ? new SyntaxError(0, 0, "the file is empty; " + start, false)
          : on(found, start);
    }
    // The parser looks past a dot before it takes it, so the fault may lie in what follows.
    if (found != null && lexemes.get(index).is(".") && before.endsOperand()) {
      Lexeme after = visible(lexemes, index + 1, 1);
      if (after == null || !after.isName() && !after.is("(")) {
        return at(lexemes, index + 1, "Name");
      }
    }
    if (found != null && found.kind() == Kind.INVALID) {
      return on(found, unreadable(found));
    }
    if (found == null || lexemes.get(index).isAdded()) {
      return wanted.isEmpty() && expected.equals("RULE_END") && found != null
          ? on(found, "unexpected " + quote(found))
          : on(
              before,
              "expected " + (wanted.isEmpty() ? "more" : wanted) + " after " + quote(before));
    }
    String message =
        wanted.isEmpty()
            ? "unexpected " + quote(found)
            : "expected " + wanted + ", found " + quote(found);
    return on(found, message + (found.is("=") ? "; to compare, write ==" : ""));
  }

  private static String describe(String expected) {
    return switch (expected) {
      case "Expression", "Operation", "MethodCall", "Prefixed", "Primary" -> "an expression";
      case "Pattern", "TypedPattern", "SimplePattern" -> "a pattern";
      case "NodeDefinition", "Name", "FunctionName", "SignalOption" -> "a name";
      case "TypeExpression", "Port" -> "a type";
      case "TaskDefinition" -> "'read' or 'write'";
      case "TaskNodeDefinition", "RULE_LOWER" -> "a name that starts in lower case";
      case "FixityDefinition", "RULE_OPERATOR" -> "an operator";
      case "FileKind" -> "'module', 'switchmodule' or 'material'";
      case "Literal", "RULE_INTEGER" -> "a number";
      case "RULE_UPPER" -> "a name that starts with a capital";
      case "RULE_FOREIGN" -> "a body such as c{ … }";
      case "RULE_STRING" -> "a file name in double quotes";
      case "RULE_NEXT" -> "the block's result on a line of its own";
      default -> expected.startsWith("'") ? expected : "";
    };
  }

  private static String unreadable(Lexeme lexeme) {
    int first = lexeme.text().codePointAt(0);
    if (Character.isLetter(first)) {
      return "this body has no closing '}'";
    }
    if (first == '"' || first == '\'') {
      return first == '"'
          ? "this quote is not closed on its line"
          : "a character is written as 'a' or '\\n'";
    }
    String plain = Normalizer.normalize(lexeme.text(), Normalizer.Form.NFKC);
    String shown = Character.isISOControl(first) ? "" : quote(lexeme) + " ";
    String message = String.format("unexpected character %s(U+%04X)", shown, first);
    if (!plain.equals(lexeme.text())) {
      return message + "; write '" + plain + "'";
    }
    // A code page that is not known is read as the Western one.
    boolean isWestern = first >= 0xA0 && first <= 0xFF;
    return message + (isWestern ? "; if the line looks garbled, save the file as UTF-8" : "");
  }

  private static Lexeme visible(List<Lexeme> lexemes, int from, int step) {
    for (int i = from; i >= 0 && i < lexemes.size(); i += step) {
      if (!lexemes.get(i).isHidden() && !lexemes.get(i).isAdded()) {
        return lexemes.get(i);
      }
    }
    return null;
  }

  private static SyntaxError on(Lexeme lexeme, String message) {
    return new SyntaxError(lexeme.offset(), lexeme.text().length(), message, false);
  }

  private static String quote(Lexeme lexeme) {
    String line = lexeme.text().lines().findFirst().orElse("");
    return "'"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line)
        + "'";
  }
}
