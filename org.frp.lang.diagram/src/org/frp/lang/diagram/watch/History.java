package org.frp.lang.diagram.watch;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.frp.lang.sim.Value;

/** The values of all signals in the latest iterations. */
final class History {
  static final int LENGTH = 2000;

  private final Deque<List<Value>> rows = new ArrayDeque<>();

  /** A value that has not changed is kept once, since it may be a large array. */
  void add(int signals, IntFunction<Value> reading) {
    List<Value> before = latest();
    Value[] row = new Value[signals];
    for (int i = 0; i < signals; i++) {
      Value value = reading.apply(i);
      row[i] = before != null && Objects.equals(value, before.get(i)) ? before.get(i) : value;
    }
    rows.add(Collections.unmodifiableList(Arrays.asList(row)));
    if (rows.size() > LENGTH) {
      rows.remove();
    }
  }

  /** Null if there is none. */
  List<Value> latest() {
    return rows.peekLast();
  }

  List<List<Value>> rows() {
    return List.copyOf(rows);
  }

  void clear() {
    rows.clear();
  }
}
