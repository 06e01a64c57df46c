package org.frp.lang.compiler;

import java.util.regex.Pattern;
import org.frp.lang.parser.Span;

/** A source line with a caret under a part of it, as a terminal shows them. */
final class Excerpt {
  /** How much of a long line is shown on each side of the caret. */
  private static final int MARGIN = 100;

  private static final String INDENT = "    ";

  /** Longer than any path or name that is meant. */
  private static final Pattern ENDLESS_WORD = Pattern.compile("(?<!\\S)(\\S{40})\\S{400,}");

  private Excerpt() {}

  static String withShortWords(String message) {
    return ENDLESS_WORD.matcher(message).replaceAll("$1...");
  }

  static String of(String text, int lineStart, int lineEnd, Span span) {
    int at = Math.min(span.offset(), lineEnd);
    int from = Math.max(lineStart, at - MARGIN);
    int to = Math.min(lineEnd, at + MARGIN);
    if (from == to) {
      return "";
    }
    String lead = (from > lineStart ? "..." : "") + text.substring(from, at);
    String shown =
        (lead + text.substring(at, to)).replaceAll("[\\p{Cc}\\p{Cs}&&[^\\t]]", "?")
            + (to < lineEnd ? "..." : "");
    int width = text.substring(at, Math.min(to, span.end())).codePoints().map(Excerpt::width).sum();
    StringBuilder caret = new StringBuilder(INDENT);
    lead.codePoints().forEach(c -> caret.append(c == '\t' ? "\t" : " ".repeat(width(c))));
    return INDENT + shown + "\n" + caret + "^" + "~".repeat(Math.max(0, width - 1));
  }

  /** East Asian characters take two columns, but for the half-width forms. */
  private static int width(int c) {
    boolean wide = c >= 0x2E80 && c <= 0xD7A3 || c >= 0xF900 && c <= 0xFF60 || c >= 0x1F300;
    return wide ? 2 : 1;
  }
}
