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
      statement.arms().forEach(this::add);
    }
  }

  private void add(Scalar term) {
    if (term instanceof Scalar.Apply apply) {
      apply.operands().forEach(this::add);
    } else if (term instanceof Scalar.Content content) {
      counts.merge(content.place().root(), 1, Integer::sum);
      content.place().indices().forEach(this::add);
    } else {
      counts.merge(term, 1, Integer::sum);
    }
  }
}
