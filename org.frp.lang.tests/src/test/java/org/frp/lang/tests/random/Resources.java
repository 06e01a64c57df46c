package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;

/** The resource instances of a random program, and the tasks that no tasknode has claimed yet. */
final class Resources {
  private final List<String> instances = new ArrayList<>();
  private final List<Slot> free = new ArrayList<>();

  /** {@code call} is named as in {@code r.Task}. */
  record Slot(Sort.Form call, List<Sort> results) {}

  Resources(Dice dice, Library library, int instanceCount) {
    if (instanceCount == 0) {
      return;
    }
    for (int i = 0; i < instanceCount; i++) {
      instances.add("store" + i);
    }
    library.define("resource Store {\n");
    for (int i = dice.between(2, 4); i > 0; i--) {
      Names names = new Names(dice);
      List<Term> parameters = dice.several(0, 2, () -> names.fresh(library.sort()));
      List<Term> results = dice.several(1, 2, () -> names.fresh(library.sort()));
      library.define(
          "  Job%d : (%s) -> (%s) / %s\n"
              .formatted(
                  i,
                  Term.declareAll(parameters),
                  Term.declareAll(results),
                  dice.word("read write")));
      for (String instance : instances) {
        Sort.Form call = new Sort.Form(instance + ".Job" + i, Term.sorts(parameters));
        free.add(dice.below(free.size() + 1), new Slot(call, Term.sorts(results)));
      }
    }
    library.define("}\n");
  }

  List<String> instances() {
    return instances;
  }

  boolean hasFreeSlot() {
    return !free.isEmpty();
  }

  Slot claim() {
    return free.remove(0);
  }
}
