package org.frp.lang.diagram.watch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.ClockFeed;
import org.frp.lang.sim.trace.Column;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.Stimulus;
import org.frp.lang.sim.trace.TraceReader;
import org.frp.lang.util.UserError;

/**
 * The inputs of every iteration of a run. Past the known rows, inputs keep their values, the clock
 * goes on, and the serial port delivers what was sent, a byte at a time.
 */
final class InputPlan {
  /** The longest run. */
  static final int LIMIT = 1_000_000;

  private static final int NO_BYTE = -1;

  private final List<InputColumn> columns;
  private final ClockFeed clock;
  private final int serial;
  private final Deque<Integer> unsent = new ArrayDeque<>();
  private final Set<Integer> unseenPresses = new HashSet<>();
  private final Set<Integer> releases = new HashSet<>();
  private List<Value[]> rows = new ArrayList<>();

  /** The row that follows the known ones. */
  private Value[] upcoming;

  /** {@code serial} is the column that the serial port feeds, or -1. */
  InputPlan(List<InputColumn> columns, ClockFeed clock, int serial) {
    this.columns = columns;
    this.clock = clock;
    this.serial = serial;
    upcoming = new Value[columns.size()];
    Arrays.setAll(upcoming, this::idle);
  }

  private Value idle(int column) {
    return column == serial ? serialCell(NO_BYTE) : columns.get(column).initial();
  }

  private Value serialCell(int value) {
    return new Value.Int(value, (Type.Primitive) columns.get(serial).type());
  }

  static void requireRoom(int iterations) {
    if (iterations > LIMIT) {
      throw new UserError("a run here has at most " + LIMIT + " iterations; frp run has no limit");
    }
  }

  int size() {
    return rows.size();
  }

  List<Value[]> first(int count) {
    return rows.subList(0, count);
  }

  /** Of a known iteration, or of the one after them. */
  Value[] row(int iteration) {
    return iteration < rows.size() ? rows.get(iteration) : upcoming;
  }

  /** The row of an iteration that is about to run, which is known from now on. */
  Value[] take(int iteration) {
    if (iteration == rows.size()) {
      rows.add(upcoming);
      upcoming = after(upcoming);
    }
    return rows.get(iteration);
  }

  private Value[] after(Value[] row) {
    Value[] next = row.clone();
    for (int i = 0; i < next.length; i++) {
      if (clock.feeds(columns.get(i))) {
        next[i] = clock.later(row[i], 1, columns.get(i));
      }
    }
    if (serial >= 0) {
      next[serial] = serialCell(unsent.isEmpty() ? NO_BYTE : unsent.poll());
    }
    releases.forEach(button -> next[button] = Value.FALSE);
    releases.clear();
    unseenPresses.clear();
    return Arrays.equals(next, row) ? row : next;
  }

  /** Forgets the rows after an iteration's own. */
  void cut(int iteration) {
    if (iteration < rows.size()) {
      upcoming = rows.get(iteration);
      rows.subList(iteration, rows.size()).clear();
      unsent.clear();
      releases.clear();
      unseenPresses.clear();
    }
  }

  void set(int iteration, int column, Value value) {
    cut(iteration);
    upcoming = upcoming.clone();
    upcoming[column] = value;
    releases.remove(column);
  }

  /** A press lasts an iteration at least, however short it is. */
  void push(int iteration, int column, boolean down) {
    if (!down && iteration == rows.size() && unseenPresses.contains(column)) {
      releases.add(column);
    } else {
      set(iteration, column, Value.of(down));
      if (down) {
        unseenPresses.add(column);
      }
    }
  }

  void send(int iteration, byte[] bytes) {
    cut(iteration);
    for (byte each : bytes) {
      unsent.add(Byte.toUnsignedInt(each));
    }
    if (!unsent.isEmpty() && upcoming[serial].equals(idle(serial))) {
      set(iteration, serial, serialCell(unsent.poll()));
    }
  }

  /** Takes a trace's rows for its own. After an error, nothing has changed. */
  void load(Path trace, Program program, Consumer<String> warnings) {
    List<Value[]> read = new ArrayList<>();
    try (InputStream stream = Files.newInputStream(trace)) {
      TraceReader reader =
          new TraceReader(stream, trace.getFileName().toString(), columns, clock, warnings)
              .warningOfDerivedColumns(program);
      Stimulus fed = clock.feeding(reader, columns, reader.unread());
      for (Value[] row = fed.next(); row != null; row = fed.next()) {
        requireRoom(read.size() + 1);
        Value[] filled = row.clone();
        Arrays.setAll(filled, i -> filled[i] == null ? idle(i) : filled[i]);
        read.add(filled);
      }
    } catch (IOException failure) {
      throw new UserError(trace + ": cannot read: " + AtomicFiles.reason(failure), failure);
    }
    cut(0);
    rows = read;
    upcoming = read.isEmpty() ? upcoming : after(read.get(read.size() - 1));
  }

  /** Takes over the rows of an earlier version of the program, for the inputs that remain. */
  void adopt(InputPlan old) {
    List<String> names = old.columns.stream().map(Column::name).toList();
    int[] origins = columns.stream().mapToInt(column -> names.indexOf(column.name())).toArray();
    Map<Value[], Value[]> converted = new IdentityHashMap<>();
    for (int i = 0; i <= old.size(); i++) {
      Value[] row = converted.computeIfAbsent(old.row(i), given -> convert(given, origins));
      rows.add(clock.equals(old.clock) ? row : retimed(row, i));
    }
    upcoming = rows.remove(old.size());
  }

  private Value[] retimed(Value[] row, int iteration) {
    Value[] timed = row.clone();
    Arrays.setAll(
        timed, i -> clock.feeds(columns.get(i)) ? clock.at(iteration, columns.get(i)) : row[i]);
    return timed;
  }

  private Value[] convert(Value[] row, int[] origins) {
    Value[] converted = new Value[origins.length];
    for (int i = 0; i < origins.length; i++) {
      try {
        converted[i] =
            origins[i] < 0
                ? idle(i)
                : Value.parse(row[origins[i]].toString(), columns.get(i).type());
      } catch (UserError ofAnotherType) {
        converted[i] = idle(i);
      }
    }
    return converted;
  }
}
