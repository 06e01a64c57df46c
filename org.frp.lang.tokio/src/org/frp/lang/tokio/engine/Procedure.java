package org.frp.lang.tokio.engine;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.tokio.term.Struct;

/** The clauses of one predicate. A call sees those that there were when it began. */
final class Procedure {
  private List<Clause> clauses = new ArrayList<>();
  private int erased;

  /** The list may grow behind it, but is never changed otherwise. */
  record View(List<Clause> clauses, int size) {
    Clause get(int index) {
      return clauses.get(index);
    }

    /** The first clause from an index on that may match, or -1. */
    int candidate(int from, Struct goal, int time, World world) {
      for (int i = from; i < size; i++) {
        if (clauses.get(i).mayMatch(goal, time, world)) {
          return i;
        }
      }
      return -1;
    }
  }

  View view() {
    return new View(clauses, clauses.size());
  }

  void addLast(Clause clause) {
    clauses.add(clause);
  }

  void addFirst(Clause clause) {
    clauses = new ArrayList<>(clauses);
    clauses.add(0, clause);
  }

  void remove(Clause clause) {
    clause.erase();
    if (2 * ++erased > clauses.size()) {
      clauses = new ArrayList<>(clauses);
      clauses.removeIf(Clause::isErased);
      erased = 0;
    }
  }

  /** It calls itself again after a chop, and has no other clause by which to stop. */
  boolean isServer() {
    return clauses.size() == 1 && clauses.get(0).repeatsItself();
  }
}
