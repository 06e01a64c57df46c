package org.frp.lang.sim.trace;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.sim.Value;

/** The rows of {@link InputColumn}s that drive a run. */
@FunctionalInterface
public interface Stimulus {
  /**
   * The next row, which nobody changes afterwards, or {@code null} at the end. A device's cell is
   * {@code null} until it has been given a value.
   */
  Value[] next();

  /** Whether the next row has yet to arrive, so that its writer may be waiting for an answer. */
  default boolean wouldWait() {
    return false;
  }

  static Stimulus of(Iterator<Value[]> rows) {
    return () -> rows.hasNext() ? rows.next() : null;
  }

  /** Keeps every column at its initial value. */
  static Stimulus idle(List<InputColumn> columns, long rows) {
    Value[] row = columns.stream().map(InputColumn::initial).toArray(Value[]::new);
    return of(Stream.generate(() -> row).limit(rows).iterator());
  }
}
