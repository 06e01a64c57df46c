package org.frp.lang.prove.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The inputs of a run. A long timer takes no room, since equal rows are kept as one stretch. */
public record Run(List<Stretch> stretches) {
  /** The most iterations that are worth replaying: five and a half hours at 1 ms. */
  public static final long LONGEST = 20_000_000;

  /** Iterations with the same inputs. */
  public record Stretch(Map<Term, Long> inputs, long rows) {
    /** An input that is not listed has its plainest value. */
    public long valueOf(Term input) {
      Long value = inputs.get(input);
      return value == null ? input.value() : value;
    }
  }

  public Run {
    List<Stretch> merged = new ArrayList<>();
    for (Stretch stretch : stretches) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).inputs().equals(stretch.inputs())) {
        merged.set(last, new Stretch(stretch.inputs(), merged.get(last).rows() + stretch.rows()));
      } else if (stretch.rows() > 0) {
        merged.add(stretch);
      }
    }
    stretches = List.copyOf(merged);
  }

  public long rows() {
    return stretches.stream().mapToLong(Stretch::rows).sum();
  }

  /** Its first iterations. */
  public Run prefix(long rows) {
    List<Stretch> kept = new ArrayList<>();
    long left = rows;
    for (int i = 0; i < stretches.size() && left > 0; i++) {
      kept.add(new Stretch(stretches.get(i).inputs(), Math.min(left, stretches.get(i).rows())));
      left -= stretches.get(i).rows();
    }
    return new Run(kept);
  }

  /** How often an input differs from that of the iteration before. */
  public int changes(List<Term> inputs) {
    int changes = 0;
    for (int i = 1; i < stretches.size(); i++) {
      for (Term input : inputs) {
        changes += stretches.get(i).valueOf(input) == stretches.get(i - 1).valueOf(input) ? 0 : 1;
      }
    }
    return changes;
  }
}
