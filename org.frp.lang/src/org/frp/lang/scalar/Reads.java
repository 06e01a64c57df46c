package org.frp.lang.scalar;

import java.util.IdentityHashMap;
import java.util.Map;

/** How often a finished routine reads each of its locals and buffers. */
public final class Reads {
  private final Map<Object, Integer> counts = new IdentityHashMap<>();

  public Reads(Routine routine) {
    add(routine.body);
  }

  public int of(Object localOrBuffer) {
    return counts.getOrDefault(localOrBuffer, 0);
  }

  private void add(Statement.Arm arm) {
    arm.yields().forEach(this::add);
    for (Statement statement : arm.body()) {
      statement.operands().forEach(this::add);
      if (statement instanceof Statement.Branch branch) {
        branch.arms().forEach(this::add);
      }
    }
  }

  private void add(Scalar term) {
    if (term instanceof Scalar.Apply apply) {
      apply.operands().forEach(this::add);
    } else {
      counts.merge(
          term instanceof Scalar.Content content ? whole(content.place()) : term, 1, Integer::sum);
    }
  }

  private static Lvalue whole(Lvalue place) {
    return place instanceof Lvalue.Field field
        ? whole(field.whole())
        : place instanceof Lvalue.Tag tag ? whole(tag.whole()) : place;
  }
}
