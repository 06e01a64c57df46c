package org.frp.lang.tokio.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** Counts the different runs of one scenario, and shows each of their iterations to a watcher. */
final class JudgedRuns {
  private final Subject subject;
  private final Consumer<Simulator> watcher;
  private final Prefix root = new Prefix();
  private long count;
  private int longest;

  /** The start of one or more runs. */
  static final class Prefix {
    private final Map<List<Value>, Prefix> longer = new HashMap<>(2);
    private boolean isWhole;
  }

  JudgedRuns(Subject subject, Consumer<Simulator> watcher) {
    this.subject = subject;
    this.watcher = watcher;
  }

  /** Takes the run that ends at an instant, and says whether it is new. */
  boolean add(Instant last) {
    Deque<Instant> unseen = new ArrayDeque<>();
    Instant seen = last;
    for (; seen != null && seen.prefix == null; seen = seen.before) {
      unseen.push(seen);
    }
    Prefix prefix = seen == null ? root : seen.prefix;
    for (Instant instant : unseen) {
      prefix = prefix.longer.computeIfAbsent(List.of(instant.inputs), inputs -> new Prefix());
      instant.prefix = prefix;
      watcher.accept(subject.at(instant));
    }
    boolean isNew = !prefix.isWhole;
    count += isNew ? 1 : 0;
    prefix.isWhole = true;
    longest = Math.max(longest, last.time + 1);
    return isNew;
  }

  long count() {
    return count;
  }

  /** In instants. */
  int longest() {
    return longest;
  }
}
