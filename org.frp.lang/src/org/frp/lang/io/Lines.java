package org.frp.lang.io;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the line of an offset in a text. A line ends in LF, CR LF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset);
  }

  /** Counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line starts. */
  public int startOf(int line) {
    return starts[line - 1];
  }

  /** The offset of a line's end, before its line break. */
  public int endOf(int line) {
    int end = line < starts.length ? starts[line] : text.length();
    while (end > startOf(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  public int count() {
    return starts.length;
  }
}
