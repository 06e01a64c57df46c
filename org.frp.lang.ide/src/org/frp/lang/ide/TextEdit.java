package org.frp.lang.ide;

import java.util.Arrays;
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
    int start = Math.max(0, Arrays.mismatch(before.toCharArray(), after.toCharArray()));
    int tail = 0;
    while (start + tail < Math.min(before.length(), after.length())
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new TextEdit(
        start, before.length() - start - tail, after.substring(start, after.length() - tail));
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
