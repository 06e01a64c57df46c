package org.frp.lang.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.parser.Lexeme.Kind;

/** Cuts text into lexemes, knowing nothing of layout or soft keywords. */
final class Scanner {
  private static final Set<String> RESERVED =
      Set.of(
          "in",
          "out",
          "use",
          "node",
          "newnode",
          "func",
          "primfunc",
          "primtype",
          "if",
          "then",
          "else",
          "of",
          "skip",
          "_");
  private static final Set<String> SYMBOLS = Set.of("=", "->", ".");
  private static final String PUNCTUATION = "()[]{},:;`";
  private static final String OPERATOR_CHARACTERS = "!$%&*+-./<=>?@\\^|~";

  /** The search for the end of each goes through all the rest of the text. */
  private static final int MOST_UNCLOSED_BODIES = 20;

  private static final String LAST = "@last";
  private static final String BECOMES = ":=";

  private static final Pattern NUMBER =
      Pattern.compile(
          "0[xX]\\p{XDigit}(?:[\\p{XDigit}_]*\\p{XDigit})?|0[bB][01](?:[01_]*[01])?"
              + "|\\d(?:[\\d_]*\\d)?(\\.\\d(?:[\\d_]*\\d)?)?([eE][-+]?\\d+)?");
  private static final Pattern CHARACTER =
      Pattern.compile("'(?:[ -&(-\\[\\]-~]|\\\\[nrt0\\\\'\"])'");
  private static final Pattern STRING = Pattern.compile("\"[^\"\\r\\n]*\"");
  private static final Pattern DECLARED_OPERATOR =
      Pattern.compile(
          "(?:func|infix[lr]?\\s++\\d?)\\s*+([" + Pattern.quote(OPERATOR_CHARACTERS) + "]+)");

  /** A standard operator with a prefix operator right after it, as in {@code a*-1}. */
  private static final Pattern RUN_TOGETHER =
      Pattern.compile("(=|->|=>|&&|\\|\\||<<|>>|[&|^!~]|(?:[-+*/%<>]|[<>=!/]=)\\.?)(?:-\\.?|!+|~)");

  private final String text;
  private final Set<String> declaredOperators = new HashSet<>();
  private final List<Lexeme> lexemes = new ArrayList<>();
  private int at;
  private int unclosedBodies;
  private boolean inPrimitiveHead;
  private boolean afterForeign;
  private boolean foreignMayFollow;

  Scanner(String text) {
    this.text = text;
    DECLARED_OPERATOR
        .matcher(text)
        .results()
        .forEach(found -> declaredOperators.add(found.group(1)));
  }

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }

  List<Lexeme> scan() {
    int tokens = 0;
    while (at < text.length()) {
      Lexeme lexeme = next();
      if (lexeme.kind() != Kind.WHITESPACE && ++tokens > TextLimit.TOKENS.most) {
        return List.of(TextLimit.TOKENS.rest(text, 0));
      }
      lexemes.add(lexeme);
      at = lexeme.end();
      if (!lexeme.isHidden()) {
        foreignMayFollow = inPrimitiveHead && lexeme.is("=") || afterForeign && lexeme.is(",");
        afterForeign = lexeme.kind() == Kind.FOREIGN;
        inPrimitiveHead =
            lexeme.is("primfunc") || lexeme.is("primtype") || inPrimitiveHead && !lexeme.is("=");
      }
    }
    return lexemes;
  }

  private Lexeme next() {
    int first = text.codePointAt(at);
    if (isSpace(first)) {
      return take(Kind.WHITESPACE, skip(at, Scanner::isSpace));
    }
    if (first == '#') {
      return take(Kind.COMMENT, endOfLine());
    }
    if (first == '_' || Character.isLetter(first)) {
      return word(first);
    }
    if (first >= '0' && first <= '9') {
      Matcher number = match(NUMBER);
      return take(
          number.group(1) == null && number.group(2) == null ? Kind.INTEGER : Kind.REAL,
          number.end());
    }
    if (text.startsWith(BECOMES, at)) {
      return take(Kind.KEYWORD, at + BECOMES.length());
    }
    if (PUNCTUATION.indexOf(first) >= 0) {
      return take(Kind.KEYWORD, at + 1);
    }
    if (isLastAt(at)) {
      return take(Kind.KEYWORD, at + LAST.length());
    }
    if (OPERATOR_CHARACTERS.indexOf(first) >= 0) {
      return operator();
    }
    Matcher quoted = match(first == '"' ? STRING : CHARACTER);
    if (quoted != null) {
      return take(first == '"' ? Kind.STRING : Kind.CHARACTER, quoted.end());
    }
    return take(Kind.INVALID, at + Character.charCount(first));
  }

  private Lexeme word(int first) {
    int end = skip(at, Scanner::isNamePart);
    if (foreignMayFollow) {
      int brace = skip(end, Scanner::isSpace);
      if (text.startsWith("{", brace)) {
        int close = unclosedBodies < MOST_UNCLOSED_BODIES ? closingBrace(brace) : -1;
        unclosedBodies += close < 0 ? 1 : 0;
        return close < 0 ? take(Kind.INVALID, endOfLine()) : take(Kind.FOREIGN, close + 1);
      }
    }
    if (RESERVED.contains(text.substring(at, end))) {
      return take(Kind.KEYWORD, end);
    }
    return take(Character.isUpperCase(first) ? Kind.UPPER : Kind.LOWER, end);
  }

  private int closingBrace(int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        i = closingQuote(i);
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** A quote without a partner on its line, as in a comment, quotes nothing. */
  private int closingQuote(int open) {
    for (int i = open + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
      if (text.charAt(i) == text.charAt(open)) {
        return i;
      }
      i += text.charAt(i) == '\\' ? 1 : 0;
    }
    return open;
  }

  private Lexeme operator() {
    int end = at + 1;
    while (end < text.length()
        && OPERATOR_CHARACTERS.indexOf(text.charAt(end)) >= 0
        && !isLastAt(end)) {
      end++;
    }
    String run = text.substring(at, end);
    if (run.length() > 1 && !declaredOperators.contains(run)) {
      Matcher parts = RUN_TOGETHER.matcher(run);
      if (parts.matches() && end < text.length() && !isSpace(text.charAt(end))) {
        run = parts.group(1);
      }
    }
    return new Lexeme(SYMBOLS.contains(run) ? Kind.KEYWORD : Kind.OPERATOR, run, at);
  }

  private boolean isLastAt(int index) {
    int end = index + LAST.length();
    return text.startsWith(LAST, index)
        && (end == text.length() || !isNamePart(text.codePointAt(end)));
  }

  private int endOfLine() {
    return skip(at, c -> c != '\n' && c != '\r');
  }

  private int skip(int from, IntPredicate accepts) {
    int end = from;
    while (end < text.length() && accepts.test(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  private Lexeme take(Kind kind, int end) {
    return new Lexeme(kind, text.substring(at, end), at);
  }

  private static boolean isNamePart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** Includes the full-width and no-break spaces, a stray byte-order mark and DOS's end of file. */
  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A;
  }
}
