package org.frp.lang.optimise.motion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue;
import org.frp.lang.scalar.Scalar;
import org.frp.lang.scalar.Statement;
import org.frp.lang.scalar.Statement.Arm;

/** The locals and places that a statement reads and writes. It is found in constant time. */
final class Footprint {
  /** How many statements a pass should move one across. */
  static final int NEAR = 16;

  /** One that holds more statements than this may touch anything, as a call may. */
  private static final int LARGEST = 64;

  private final Area memory;
  private final Set<Object> read = new HashSet<>();
  private final Set<Object> written = new HashSet<>();
  private boolean isUnknown;

  Footprint(Statement whole, Area memory) {
    this.memory = memory;
    Deque<Statement> pending = new ArrayDeque<>(List.of(whole));
    for (int seen = 0; !pending.isEmpty() && !isUnknown; seen++) {
      Statement statement = pending.pop();
      add(statement);
      for (Arm arm : statement.arms()) {
        addReads(arm.yields());
        arm.body().stream().limit(LARGEST + 1).forEach(pending::add);
      }
      isUnknown |= seen + pending.size() > LARGEST;
    }
  }

  /** Whether the two may change places. */
  boolean commutesWith(Statement other) {
    if (other instanceof Statement.Remark) {
      return true;
    }
    Footprint theirs = new Footprint(other, memory);
    return spares(theirs) && theirs.spares(this);
  }

  private boolean spares(Footprint other) {
    return !isUnknown
        && written.stream()
            .noneMatch(
                each ->
                    Stream.concat(other.read.stream(), other.written.stream())
                        .anyMatch(used -> overlap(each, used)));
  }

  private void add(Statement statement) {
    addReads(statement.operands());
    written.addAll(statement.results());
    if (statement instanceof Statement.Load load) {
      written.add(load.target());
      read.add(load.place().root());
    } else if (statement instanceof Statement.Store store) {
      // An iteration never reads an output port, and writes each part of it once.
      Lvalue root = store.place().root();
      written.add(root instanceof Lvalue.Buffer buffer && buffer.isPort ? new Object() : root);
    } else if (statement.arms().isEmpty()) {
      isUnknown |=
          !(statement instanceof Statement.Assign || statement instanceof Statement.Remark);
    }
  }

  private void addReads(List<Scalar> atoms) {
    atoms.stream().filter(Scalar.Local.class::isInstance).forEach(read::add);
  }

  /** The cells of two states may lie over each other. */
  private boolean overlap(Object one, Object other) {
    return one == other
        || one instanceof Lvalue.Cell a
            && other instanceof Lvalue.Cell b
            && a.area != b.area
            && a.area != memory
            && b.area != memory;
  }
}
