package org.frp.lang.tokio.syntax;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.tokio.syntax.Token.Kind;

/** Cuts text into tokens. It never throws: what it cannot read becomes an {@code ERROR} token. */
public final class Lexer {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";
  private static final String SOLO = "!;□◇○◯";
  private static final String ESCAPES = "nt\\'\"ra";
  private static final String ESCAPED = "\n\t\\'\"\r\007";
  private static final int LONGEST_NUMBER = 10_000;
  private static final int LONGEST_RUN = 32;
  private static final Pattern LONE_RETURN = Pattern.compile("\r(?!\n)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "0x[0-9a-fA-F][0-9a-fA-F_]*|0b[01][01_]*|0o[0-7]+|0'[^\\\\\\n]"
              + "|\\d[\\d_]*(\\.\\d+)?([eE][+-]?\\d+)?");

  private final String text;
  private final Operators operators;
  private int position;
  private int line = 1;
  private int lineStart;

  public Lexer(String text, Operators operators) {
    // A lone carriage return ends a line too, or a comment would swallow the file.
    this.text = LONE_RETURN.matcher(text).replaceAll("\n");
    this.operators = operators;
  }

  public Token next() {
    int start = position;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    moveTo(start);
    if (start == text.length()) {
      return token(Kind.END, start);
    }
    int first = text.codePointAt(start);
    if (first == '%') {
      return token(Kind.COMMENT, endOfLine(start));
    }
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0
          ? token(Kind.ERROR, "this comment is never closed with */", text.length())
          : token(Kind.COMMENT, close + 2);
    }
    if (first >= '0' && first <= '9') {
      return number();
    }
    if (first == '_' || Character.isLetter(first)) {
      return word(first);
    }
    if (first == '\'' || first == '"') {
      return quoted((char) first);
    }
    if ("()[]{},|".indexOf(first) >= 0) {
      return token(Kind.PUNCTUATION, start + 1);
    }
    if (SOLO.indexOf(first) >= 0) {
      return token(Kind.SYMBOL, start + 1);
    }
    if (isSymbol(first)) {
      return isStop(start) ? token(Kind.STOP, start + 1) : token(Kind.SYMBOL, endOfSymbol());
    }
    String message = "the character U+%04X cannot stand outside quotes".formatted(first);
    return token(Kind.ERROR, message, start + Character.charCount(first));
  }

  static boolean isSymbol(int character) {
    return SYMBOLS.indexOf(character) >= 0;
  }

  static boolean isWordPart(int character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == '\uFEFF';
  }

  private boolean isStop(int index) {
    int after = index + 1;
    return text.charAt(index) == '.'
        && (after == text.length() || isSpace(text.charAt(after)) || text.charAt(after) == '%');
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private Token word(int first) {
    int end = position;
    while (end < text.length() && isWordPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return token(first == '_' || Character.isUpperCase(first) ? Kind.VARIABLE : Kind.WORD, end);
  }

  /** The token's text is the number in decimal. */
  private Token number() {
    Matcher matcher = NUMBER.matcher(text).region(position, text.length());
    String digits = matcher.lookingAt() ? matcher.group() : "0";
    int end = position + digits.length();
    if (digits.length() > LONGEST_NUMBER) {
      return token(Kind.ERROR, "this number is too long", end);
    }
    if (digits.startsWith("0'")) {
      return token(Kind.NUMBER, Integer.toString(digits.codePointAt(2)), end);
    }
    int base = digits.length() > 2 ? "box".indexOf(digits.charAt(1)) : -1;
    if (base >= 0) {
      int radix = new int[] {2, 8, 16}[base];
      return token(
          Kind.NUMBER, new BigInteger(digits.substring(2).replace("_", ""), radix).toString(), end);
    }
    return token(Kind.NUMBER, digits.replace("_", ""), end);
  }

  private Token quoted(char quote) {
    StringBuilder name = new StringBuilder();
    String problem = null;
    int index = position + 1;
    while (index < text.length() && text.charAt(index) != '\n') {
      char character = text.charAt(index++);
      char following = index < text.length() ? text.charAt(index) : '\n';
      if (character == quote && following != quote) {
        return problem == null
            ? token(Kind.QUOTED, name.toString(), index)
            : token(Kind.ERROR, problem, index);
      }
      if (character == quote) {
        index++;
      } else if (character == '\\' && ESCAPES.indexOf(following) >= 0) {
        character = ESCAPED.charAt(ESCAPES.indexOf(following));
        index++;
      } else if (character == '\\') {
        problem = "unknown escape in quotes; write \\\\ for a backslash";
      }
      name.append(character);
    }
    return token(Kind.ERROR, "the quote " + quote + " is not closed on this line", index);
  }

  /** A run such as {@code =@*} is split if it consists of operators, so spaces are optional. */
  private int endOfSymbol() {
    int end = position;
    int furthest = Math.min(text.length(), position + LONGEST_RUN);
    while (end < furthest && isSymbol(text.charAt(end)) && !text.startsWith("/*", end)) {
      end++;
    }
    for (int from = position; from < end && !isStop(from); from = endOfOperator(from, end)) {
      if (endOfOperator(from, end) == from) {
        return end;
      }
    }
    return endOfOperator(position, end);
  }

  private int endOfOperator(int from, int limit) {
    int end = Math.min(limit, from + Operators.LONGEST_SYMBOL);
    while (end > from && !operators.has(text.substring(from, end))) {
      end--;
    }
    return end;
  }

  private Token token(Kind kind, int end) {
    return token(kind, text.substring(position, end), end);
  }

  private Token token(Kind kind, String content, int end) {
    Token token =
        new Token(kind, content, position, end - position, line, position - lineStart + 1);
    moveTo(end);
    return token;
  }

  private void moveTo(int end) {
    for (; position < end; position++) {
      if (text.charAt(position) == '\n') {
        line++;
        lineStart = position + 1;
      }
    }
  }
}
