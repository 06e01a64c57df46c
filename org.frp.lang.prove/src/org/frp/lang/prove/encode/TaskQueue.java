package org.frp.lang.prove.encode;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.prove.model.Term;
import org.frp.lang.prove.model.Terms;

/** A queue of task numbers, changed under guards. Its free places hold 0. */
final class TaskQueue {
  private final Terms terms;
  private final List<Register> registers = new ArrayList<>();
  private final List<Term> places = new ArrayList<>();

  /** A place holds a task's number plus one. */
  TaskQueue(Encoding out, String name, int capacity, int tasks) {
    terms = out.terms();
    for (int i = 0; i < capacity; i++) {
      registers.add(Register.ofCases(out, name, tasks + 1, 0));
      places.add(registers.get(i).scalar());
    }
  }

  int capacity() {
    return places.size();
  }

  Term isEmpty() {
    return terms.equal(places.get(0), 0);
  }

  Term startsWith(int task) {
    return terms.equal(places.get(0), task + 1);
  }

  void add(int task, Term guard) {
    for (int i = places.size() - 1; i >= 0; i--) {
      Term afterLast =
          i == 0 ? guard : terms.and(guard, terms.not(terms.equal(places.get(i - 1), 0)));
      Term here = terms.and(afterLast, terms.equal(places.get(i), 0));
      places.set(
          i, terms.choose(here, terms.constant(task + 1, places.get(i).sort()), places.get(i)));
    }
  }

  void dropFirst(Term guard) {
    for (int i = 0; i < places.size(); i++) {
      Term behind =
          i + 1 < places.size() ? places.get(i + 1) : terms.constant(0, places.get(i).sort());
      places.set(i, terms.choose(guard, behind, places.get(i)));
    }
  }

  void commit() {
    for (int i = 0; i < places.size(); i++) {
      registers.get(i).setNext(List.of(places.get(i)));
    }
  }
}
