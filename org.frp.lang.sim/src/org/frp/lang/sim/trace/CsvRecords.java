package org.frp.lang.sim.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.DetectingReader;
import org.frp.lang.util.UserError;

/** Reads a CSV file a record at a time, in any encoding and before its separator is known. */
final class CsvRecords {
  static final String SEPARATORS = ",;\t";

  /** The separator of a table with one column. */
  static final char NONE = '\0';

  private static final int BUFFER_SIZE = 1 << 16;
  private static final int RECORD_LIMIT = 1 << 22;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[BUFFER_SIZE];
  private final StringBuilder record = new StringBuilder();
  private int position;
  private int end;
  private char previous;
  private long linesRead;
  private long line;
  private final Deque<Unread> unread = new ArrayDeque<>();

  /** A record that is to be read again, and where it starts. */
  record Unread(String text, long line) {}

  CsvRecords(InputStream stream, String name) {
    this.name = name;
    reader = new DetectingReader(stream, name);
  }

  /** Where the latest record starts. */
  long line() {
    return line;
  }

  UserError error(long atLine, String message) {
    return new UserError(name + ":" + atLine + ": error: " + message);
  }

  String warning(long atLine, String message) {
    return name + ":" + atLine + ": warning: " + message;
  }

  boolean wouldWait() {
    boolean onlyLineEnd = position + 1 == end && buffer[position] == '\n';
    try {
      return unread.isEmpty() && (position == end || onlyLineEnd) && !reader.ready();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** The next record that is not blank, or {@code null}. It may be a comment. */
  String next() {
    if (!unread.isEmpty()) {
      line = unread.peek().line();
      return unread.poll().text();
    }
    while (readRecord()) {
      String text = record.toString();
      if (!isBlank(text)) {
        return text;
      }
    }
    return null;
  }

  /** Has {@link #next} give these once more, in order. */
  void readAgain(List<Unread> records) {
    unread.addAll(records);
  }

  private static boolean isBlank(String text) {
    return text.isBlank() && text.indexOf('\t') < 0 || text.equals("\u001A");
  }

  private boolean readRecord() {
    record.setLength(0);
    line = linesRead + 1;
    boolean quoted = false;
    boolean mayOpen = true;
    while (position < end || fill()) {
      char c = buffer[position++];
      boolean secondHalf = c == '\n' && previous == '\r';
      previous = c;
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        linesRead++;
        if (!quoted) {
          return true;
        }
      }
      record.append(c);
      if (c == '"' && (quoted || mayOpen) && record.charAt(0) != '#') {
        quoted = !quoted;
        mayOpen = true;
      } else if (c != ' ') {
        mayOpen = c == ',' || c == ';' || c == '\t';
      }
      if (record.length() > RECORD_LIMIT) {
        throw quoted ? unclosed() : error(line, "the row is longer than 4 million characters");
      }
    }
    if (quoted) {
      throw unclosed();
    }
    return !record.isEmpty();
  }

  private UserError unclosed() {
    return error(line, "a quotation mark (\") is never closed");
  }

  private boolean fill() {
    try {
      position = 0;
      end = Math.max(0, reader.read(buffer));
      return end > 0;
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private UserError unreadable(IOException failure) {
    return new UserError(name + ": cannot read: " + AtomicFiles.reason(failure), failure);
  }

  /** The cells of a record, without their quotation marks and padding. */
  static List<String> split(String record, char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    while (true) {
      while (start < record.length() && record.charAt(start) == ' ') {
        start++;
      }
      boolean quoted = record.startsWith("\"", start);
      int end = record.indexOf(separator, quoted ? closingMark(record, start) : start);
      String cell = record.substring(start, end < 0 ? record.length() : end).strip();
      if (quoted && cell.length() > 1 && cell.endsWith("\"")) {
        cell = cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip();
      }
      cells.add(cell);
      if (end < 0) {
        return cells;
      }
      start = end + 1;
    }
  }

  private static int closingMark(String record, int opening) {
    int mark = record.indexOf('"', opening + 1);
    while (mark >= 0 && record.startsWith("\"\"", mark)) {
      mark = record.indexOf('"', mark + 2);
    }
    return mark < 0 ? record.length() : mark;
  }
}
