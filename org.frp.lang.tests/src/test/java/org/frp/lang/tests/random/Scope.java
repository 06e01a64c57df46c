package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;

/** What an expression can read. */
record Scope(List<Term> terms) {
  static final Scope EMPTY = new Scope(List.of());

  /** A new name hides an older one, and its last value too. */
  Scope shadowedBy(List<Term> locals) {
    List<Term> visible = new ArrayList<>(terms);
    for (Term local : locals) {
      visible.removeIf(
          term -> term.text().equals(local.text()) || term.text().equals(local.last().text()));
    }
    return new Scope(visible).with(locals);
  }

  Scope with(List<Term> more) {
    List<Term> visible = new ArrayList<>(terms);
    visible.addAll(more);
    return new Scope(visible);
  }

  List<Term> of(Sort sort) {
    return terms.stream().filter(term -> term.sort().equals(sort)).toList();
  }
}
