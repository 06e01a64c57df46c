package org.frp.lang.optimise;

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

  private void add(Term term) {
    if (term instanceof Term.Apply apply) {
      apply.operands().forEach(this::add);
    } else {
      counts.merge(
          term instanceof Term.Content content ? whole(content.place()) : term, 1, Integer::sum);
    }
  }

  private static Place whole(Place place) {
    return place instanceof Place.Field field
        ? whole(field.whole())
        : place instanceof Place.Tag tag ? whole(tag.whole()) : place;
  }
}
