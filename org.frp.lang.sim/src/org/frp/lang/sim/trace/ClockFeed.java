package org.frp.lang.sim.trace;

import java.util.List;
import java.util.Set;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;

/**
 * The inputs that a board feeds from its own clock. Time is logical: it is 0 in the first
 * iteration, each takes one period, and none overruns.
 *
 * @param clocks the inputs that count milliseconds
 * @param overruns the inputs that count late iterations
 */
public record ClockFeed(Set<String> clocks, Set<String> overruns, int periodMillis) {
  public static final ClockFeed NONE = new ClockFeed(Set.of(), Set.of(), 1);

  /** A board counts in 32 bits, however wide the input is. */
  private static final long COUNTER_MASK = 0xFFFF_FFFFL;

  public boolean feeds(InputColumn column) {
    return column instanceof InputColumn.Port
        && (clocks.contains(column.name()) || overruns.contains(column.name()));
  }

  /** The value in an iteration, counted from 0, of a column that it {@link #feeds}. */
  public Value at(long iteration, InputColumn column) {
    return later(column.initial(), iteration, column);
  }

  /** The value of a column that it {@link #feeds}, some iterations after it had another. */
  public Value later(Value before, long iterations, InputColumn column) {
    return clocks.contains(column.name())
        ? new Value.Int(
            ((Value.Int) before).value() + iterations * periodMillis & COUNTER_MASK,
            (Type.Primitive) column.type())
        : before;
  }

  /** The same rows, with the given columns fed. */
  public Stimulus feeding(Stimulus rows, List<InputColumn> columns, List<InputColumn> fed) {
    if (fed.isEmpty()) {
      return rows;
    }
    int[] positions = fed.stream().mapToInt(columns::indexOf).toArray();
    return new Stimulus() {
      private long iteration;

      @Override
      public Value[] next() {
        Value[] given = rows.next();
        if (given == null) {
          return null;
        }
        Value[] row = given.clone();
        for (int position : positions) {
          row[position] = at(iteration, columns.get(position));
        }
        iteration++;
        return row;
      }

      @Override
      public boolean wouldWait() {
        return rows.wouldWait();
      }
    };
  }
}
