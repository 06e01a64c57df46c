package org.frp.lang.ide;

import java.util.Comparator;
import java.util.List;
import org.frp.lang.parser.Span;

/** Replaces a range of a text. Offsets count {@code char}s. */
public record TextEdit(int offset, int length, String text) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, 0, text);
  }

  public static TextEdit replace(Span span, String text) {
    return new TextEdit(span.offset(), span.length(), text);
  }

  /** The edit from the first difference of two texts to the last. */
  public static TextEdit between(String before, String after) {
    int most = Math.min(before.length(), after.length());
    int head = 0;
    while (head < most && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    head -= splitsPair(before, head) ? 1 : 0;
    tail -= splitsPair(before, before.length() - tail) && tail > 0 ? 1 : 0;
    return new TextEdit(
        head, before.length() - head - tail, after.substring(head, after.length() - tail));
  }

  /** An editor cannot cut a pair of surrogates or a CR LF in two. */
  private static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && (text.startsWith("\r\n", offset - 1) || Character.isLowSurrogate(text.charAt(offset)));
  }

  /** The edits refer to the text as it was, and do not overlap. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (TextEdit edit :
        edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList()) {
      result.append(text, done, edit.offset()).append(edit.text());
      done = edit.offset() + edit.length();
    }
    return result.append(text, done, text.length()).toString();
  }
}
