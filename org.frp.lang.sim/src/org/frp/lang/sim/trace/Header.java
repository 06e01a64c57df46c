package org.frp.lang.sim.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.util.Spelling;

/** The row that names a trace's columns, which also settles the separator. */
final class Header {
  static final int ABSENT = -1;

  /** A title and notes may stand above the header. */
  private static final int ROWS_SEARCHED = 20;

  private static final int LONGEST_QUOTE = 60;

  private final List<InputColumn> columns;
  private final ClockFeed clock;
  private final long line;
  private final char separator;
  private final List<String> names;
  private final int[] positions;
  private String clash;

  private Header(
      List<InputColumn> columns, ClockFeed clock, String record, char separator, long line) {
    this.clock = clock;
    this.columns = columns;
    this.line = line;
    this.separator = separator;
    this.names = CsvRecords.split(record, separator).stream().map(CellReader::plain).toList();
    this.positions = new int[columns.size()];
    Arrays.fill(positions, ABSENT);
    match();
  }

  /** Reads up to and including the header. */
  static Header read(
      CsvRecords records, List<InputColumn> columns, ClockFeed clock, Consumer<String> warnings) {
    String separators = CsvRecords.NONE + CsvRecords.SEPARATORS;
    Header best = null;
    List<CsvRecords.Unread> seen = new ArrayList<>();
    Header commented = null;
    int row = 0;
    while (row < ROWS_SEARCHED && (best == null || !best.isComplete())) {
      String record = records.next();
      if (record == null) {
        break;
      }
      seen.add(new CsvRecords.Unread(record, records.line()));
      if (record.matches("(?i)sep=.")) {
        separators = record.substring(record.length() - 1);
      } else if (record.startsWith("#")) {
        Header header =
            bestReading(columns, clock, record.substring(1), separators, records.line());
        if (header.isComplete() && header.matches() > 0) {
          commented = header;
        }
      } else {
        Header header = bestReading(columns, clock, record, separators, records.line());
        best = best == null || header.matches() > best.matches() ? header : best;
        row++;
        if (commented != null && header.matches() == 0 && commented.fits(record)) {
          break;
        }
      }
    }
    // NumPy writes its header as a comment, and a column may have the title #.
    if (commented != null && (best == null || !best.isComplete() || best.matches() == 0)) {

      best = commented;
    }
    if (best == null) {
      throw records.error(1, "the trace is empty; " + advice(columns));
    }
    best.check(records, warnings);
    long headerLine = best.line;
    records.readAgain(seen.stream().filter(record -> record.line() > headerLine).toList());
    return best;
  }

  private static Header bestReading(
      List<InputColumn> columns, ClockFeed clock, String record, String separators, long line) {
    Header best = null;
    for (char separator : separators.toCharArray()) {
      Header header = new Header(columns, clock, record, separator, line);
      boolean better =
          best == null
              || header.matches() > best.matches()
              || header.matches() == best.matches() && header.width() > best.width();
      best = better ? header : best;
    }
    return best;
  }

  /** Whether a record has a cell for each column that is read. */
  boolean fits(String record) {
    return CsvRecords.split(record, separator).size() > Arrays.stream(positions).max().orElse(0);
  }

  boolean readsFirstColumn() {
    return Arrays.stream(positions).anyMatch(position -> position == 0);
  }

  char separator() {
    return separator;
  }

  int width() {
    return names.size();
  }

  /** Whether it has a column of this name that is not read. */
  boolean ignores(String column) {
    return IntStream.range(0, names.size())
        .filter(at -> Arrays.stream(positions).noneMatch(read -> read == at))
        .anyMatch(at -> fold(names.get(at)).equals(fold(column)));
  }

  long line() {
    return line;
  }

  /** Where the cell of an input column is in a row, or {@link #ABSENT}. */
  int position(int column) {
    return positions[column];
  }

  /** Exact names come first, so that ports may differ in nothing but case. */
  private void match() {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, List<Integer>> folded = new HashMap<>();
    Set<String> given = Set.copyOf(names);
    for (int i = 0; i < columns.size(); i++) {
      String name = CellReader.plain(columns.get(i).name());
      exact.put(name, i);
      folded.computeIfAbsent(fold(name), key -> new ArrayList<>()).add(i);
    }
    for (int position = 0; position < names.size(); position++) {
      String name = names.get(position);
      if (exact.containsKey(name)) {
        assign(exact.get(name), position);
        continue;
      }
      List<Integer> alike = new ArrayList<>(folded.getOrDefault(fold(name), List.of()));
      alike.removeIf(column -> given.contains(columns.get(column).name()));
      if (alike.size() == 1) {
        assign(alike.get(0), position);
      }
    }
  }

  private void assign(int column, int position) {
    if (positions[column] != ABSENT) {
      clash =
          "columns %d and %d are both named %s; remove one"
              .formatted(positions[column] + 1, position + 1, columns.get(column).name());
    }
    positions[column] = position;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
  }

  private long matches() {
    return Arrays.stream(positions).filter(position -> position != ABSENT).count();
  }

  /** Where only the clock is wanted, a row that names nothing may yet be a title. */
  private boolean isComplete() {
    return missing().isEmpty() && (matches() > 0 || columns.stream().noneMatch(clock::feeds));
  }

  private List<String> missing() {
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] == ABSENT
          && columns.get(i) instanceof InputColumn.Port port
          && !clock.feeds(port)) {
        missing.add(port.name());
      }
    }
    return missing;
  }

  private void check(CsvRecords records, Consumer<String> warnings) {
    List<String> unused = new ArrayList<>(names);
    Arrays.stream(positions).filter(at -> at != ABSENT).forEach(at -> unused.remove(names.get(at)));
    List<String> missing = missing();
    if (!missing.isEmpty()) {
      String advice =
          Spelling.nearest(missing.get(0), unused)
              .map(slip -> "is '" + slip + "' meant to be " + missing.get(0) + "?")
              .orElse(advice(columns));
      String inputs = missing.size() == 1 ? "input " : "inputs ";
      throw records.error(
          line, "no column for the " + inputs + String.join(", ", missing) + "; " + advice);
    }
    if (clash != null) {
      throw records.error(line, clash);
    }
    for (int i = 0; i < positions.length; i++) {
      String wanted = columns.get(i).name();
      if (positions[i] == ABSENT) {
        Spelling.nearest(wanted, unused)
            .map(slip -> "the column '" + slip + "' is ignored; is it meant to be " + wanted + "?")
            .ifPresent(message -> warnings.accept(records.warning(line, message)));
      }
    }
  }

  private static String advice(List<InputColumn> columns) {
    String header =
        columns.stream()
            .filter(InputColumn.Port.class::isInstance)
            .map(Column::name)
            .collect(Collectors.joining(","));
    return header.isEmpty() || header.length() > LONGEST_QUOTE
        ? "the first row must name the columns"
        : "the first row must name the columns: " + header;
  }
}
