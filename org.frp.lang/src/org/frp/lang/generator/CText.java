package org.frp.lang.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.frp.lang.ir.Origin;

/** Keeps the user's text from being taken for C, and lays out lists. */
public final class CText {
  private static final int LONGEST_COMMENT = 160;
  private static final int LONGEST_LIST = 80;
  private static final String CONTINUATION = "\n        ";
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}]+");
  private static final Pattern MEANINGFUL_PAIR = Pattern.compile("\\*(?=/)|/(?=\\*)|\\?(?=\\?)");
  private static final Pattern LINE_COMMENT_OR_STRING =
      Pattern.compile("(?s)//[^\\n]*|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'");

  private CText() {}

  /** C in which each is a space. Their line ends stay, so that lines keep their numbers. */
  public static String withoutCommentsAndStrings(String code) {
    char[] text = code.toCharArray();
    int kept = 0;
    Matcher literal = LINE_COMMENT_OR_STRING.matcher(code);
    for (int at = 0; at < text.length; ) {
      char letter = text[at];
      int end = at;
      if (letter == '/' && code.startsWith("/*", at)) {
        int close = code.indexOf("*/", at + 2);
        end = close < 0 ? text.length : close + 2;
      } else if ((letter == '/' || letter == '"' || letter == '\'')
          && literal.region(at, text.length).lookingAt()) {
        end = literal.end();
      }
      text[kept++] = end == at ? letter : ' ';
      for (at++; at < end; at++) {
        if (text[at] == '\n' || text[at] == '\r') {
          text[kept++] = text[at];
        }
      }
    }
    return new String(text, 0, kept);
  }

  /** Text for the inside of a one-line block comment: it cannot end, nest or hold a trigraph. */
  public static String comment(String text) {
    if (isHarmless(text)) {
      return text.strip();
    }
    String line = INVISIBLE.matcher(text).replaceAll(" ").strip();
    if (line.codePointCount(0, line.length()) > LONGEST_COMMENT) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST_COMMENT)) + " ...";
    }
    return MEANINGFUL_PAIR.matcher(line).replaceAll((MatchResult pair) -> pair.group() + " ");
  }

  /** Most text is, and patterns are slow to say so. */
  private static boolean isHarmless(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPrintable(text.charAt(i))) {
        return false;
      }
    }
    return text.length() <= LONGEST_COMMENT
        && Stream.of("  ", "*/", "/*", "??").noneMatch(text::contains);
  }

  static boolean isPrintable(long code) {
    return code >= ' ' && code <= '~';
  }

  /** The literal of a printable character. */
  static String character(long code) {
    return (code == '\'' || code == '\\' ? "'\\" : "'") + (char) code + "'";
  }

  /** A whole comment that quotes the program, without the brace that opens a state. */
  static String comment(Origin origin) {
    String text = origin.text();
    String quoted = text.endsWith("{") ? text.substring(0, text.length() - 1) : text;
    return "/* " + comment(origin.file() + ":" + origin.line() + ": " + quoted) + " */";
  }

  /**
   * What follows {@code #include} for a header that is named with or without its angle brackets.
   */
  static String includeOperand(String header) {
    return header.startsWith("<") ? header : "\"" + header + "\"";
  }

  /** Parameters or arguments, on several lines if they are many. */
  static String list(Iterable<String> items) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String item : items) {
      if (!line.isEmpty() && line.length() + item.length() > LONGEST_LIST) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : ", ").append(item);
    }
    lines.add(line.toString());
    return String.join("," + CONTINUATION, lines);
  }

  static String parameters(Iterable<String> declarations) {
    return declarations.iterator().hasNext() ? list(declarations) : "void";
  }
}
