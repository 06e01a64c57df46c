package org.frp.lang.sim.trace;

import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Value;
import org.frp.lang.util.UserError;

/**
 * Reads a CSV trace of any length. Whatever is wrong with it is a {@link UserError} of one line,
 * which starts with its place.
 */
public final class TraceReader implements Stimulus {
  /** As in {@code #N/A} and {@code #DIV/0!}, in a spreadsheet of any language. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/?[ABDV]|Н/Д|GETTING_DATA|[¡¿]?[\\p{Lu}/._]+0?[!?])");

  private final CsvRecords records;
  private final List<InputColumn> columns;
  private final Consumer<String> warnings;
  private final Header header;
  private final CellReader cellReader;
  private Value[] row;
  private boolean started;
  private final Set<String> said = new HashSet<>();

  /**
   * Rows of nothing but separators that have been read, and wait to be run before {@link #held}.
   */
  private long emptyRows;

  private List<String> held;

  /**
   * Reads the header. The caller closes the stream.
   *
   * @param name the trace's name in messages
   */
  public TraceReader(
      InputStream stream, String name, List<InputColumn> columns, Consumer<String> warnings) {
    this(stream, name, columns, ClockFeed.NONE, warnings);
  }

  /** The trace may lack the columns that the clock feeds. They are then {@link #unread}. */
  public TraceReader(
      InputStream stream,
      String name,
      List<InputColumn> columns,
      ClockFeed clock,
      Consumer<String> warnings) {
    this.records = new CsvRecords(stream, name);
    this.columns = columns;
    this.warnings = warnings;
    this.header = Header.read(records, columns, clock, warnings);
    this.cellReader = new CellReader(header.separator());
    this.row =
        columns.stream()
            .map(column -> column instanceof InputColumn.Port ? null : column.initial())
            .toArray(Value[]::new);
  }

  /**
   * Warns of the columns that try to set a virtual device or a mode. Beside the device's power,
   * they are a record of an earlier run, and draw no warning.
   */
  public TraceReader warningOfDerivedColumns(Program program) {
    for (Device device : program.virtualDevices()) {
      warnOfDerived(
          device,
          new OutputColumn.Port(device.variable()),
          "a virtual device is computed by the program, and cannot be given");
    }
    for (Device device : program.devices()) {
      if (device.hasModes()) {
        warnOfDerived(
            device,
            new OutputColumn.DeviceMode(device),
            "a mode follows from the states, and cannot be given");
      }
    }
    return this;
  }

  private void warnOfDerived(Device device, Column column, String reason) {
    if (header.ignores(column.name())
        && !header.ignores(new OutputColumn.DevicePower(device).name())) {
      warn(header.line(), "the column '" + column.name() + "' is ignored; " + reason);
    }
  }

  /** The ports for which the trace has no column, so that their cells are null. */
  public List<InputColumn> unread() {
    return IntStream.range(0, columns.size())
        .filter(i -> header.position(i) == Header.ABSENT)
        .mapToObj(columns::get)
        .filter(InputColumn.Port.class::isInstance)
        .toList();
  }

  @Override
  public Value[] next() {
    if (held == null && !readAhead()) {
      return null;
    }
    if (emptyRows > 0) {
      emptyRows--;
      return row;
    }
    row = parse(held, cellReader);
    held = null;
    started = true;
    return row;
  }

  @Override
  public boolean wouldWait() {
    return held == null && records.wouldWait();
  }

  /** Spreadsheets pad a table with empty rows, so those count only between rows that are not. */
  private boolean readAhead() {
    long firstEmpty = 0;
    for (String record = records.next(); record != null; record = records.next()) {
      List<String> cells = CsvRecords.split(record, header.separator());
      if (record.startsWith("#") && isComment(record, cells)) {
        continue;
      }
      if (!isEmpty(cells, 0)) {
        held = cells;
        break;
      }
      if (started && (cells.size() > 1 || !record.isBlank()) && emptyRows++ == 0) {
        firstEmpty = records.line();
      }
    }
    if (emptyRows > 0 && held == null) {
      emptyRows = 0;
      warn(firstEmpty, "the rows of empty cells at the end are skipped; fill a cell to run them");
    } else if (emptyRows > 0) {
      warn(firstEmpty, "a row of empty cells repeats the row above; only a blank line is skipped");
    }
    return held != null;
  }

  /** A line that starts with {@code #} and could be a row is never skipped or run in silence. */
  private boolean isComment(String record, List<String> cells) {
    if (SPREADSHEET_ERROR.matcher(cells.get(0)).matches()) {
      return false;
    }
    boolean isSpaced = record.length() == 1 || record.charAt(1) == ' ';
    boolean couldBeRow =
        header.fits(record) && (cells.size() > 1 || record.matches("#{2,}|#[-\\d].*"));
    if (!couldBeRow) {
      return true;
    }
    boolean hasLabel = !header.readsFirstColumn() && parses(cells);
    if (hasLabel && !isSpaced) {
      warn(records.line(), "a row whose label starts with # is run; a comment starts with \"# \"");
      return false;
    }
    if (hasLabel || !isSpaced) {
      warn(
          records.line(),
          "this line looks like a row, but is skipped as a comment; to run it, put its first cell in quotes");
    }
    return true;
  }

  private boolean parses(List<String> cells) {
    try {
      parse(cells, new CellReader(header.separator()));
      return true;
    } catch (UserError wrong) {
      return false;
    }
  }

  /** Says each thing once, as a trace may have millions of rows. */
  private void warn(long line, String message) {
    if (said.add(message)) {
      warnings.accept(records.warning(line, message));
    }
  }

  private static boolean isEmpty(List<String> cells, int from) {
    for (int i = from; i < cells.size(); i++) {
      if (!cells.get(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private Value[] parse(List<String> cells, CellReader reader) {
    if (!isEmpty(cells, header.width())) {
      throw records.error(
          records.line(),
          "the row has %d cells, but the header has %d; put a value that holds '%c' in quotes"
              .formatted(cells.size(), header.width(), header.separator()));
    }
    Value[] values = row.clone();
    for (int i = 0; i < values.length; i++) {
      int position = header.position(i);
      try {
        if (position != Header.ABSENT) {
          values[i] = cell(reader, cells, position, columns.get(i), values[i]);
        }
      } catch (UserError wrong) {
        throw records.error(
            records.line(), "column " + columns.get(i).name() + ": " + wrong.getMessage());
      }
    }
    return values;
  }

  private static Value cell(
      CellReader reader, List<String> cells, int position, InputColumn column, Value above) {
    if (position >= cells.size()) {
      throw new UserError("the row ends before this cell");
    }
    String text = CellReader.plain(cells.get(position));
    if (text.isEmpty()) {
      if (above == null && column instanceof InputColumn.Port port && !port.isDevice()) {
        throw new UserError("the cell is empty, and there is no value above it to repeat");
      }
      return above;
    }
    Value value = reader.read(text, column.type());
    if (column instanceof InputColumn.Slices && ((Value.Int) value).value() < 1) {
      throw new UserError("a task needs at least 1 slice, not " + value);
    }
    return value;
  }
}
