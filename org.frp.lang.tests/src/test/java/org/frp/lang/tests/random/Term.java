package org.frp.lang.tests.random;

import java.util.List;
import java.util.stream.Collectors;

/** Something that an expression can read: a name, or a name with {@code @last}. */
record Term(String text, Sort sort) {
  static String declareAll(List<Term> terms) {
    return terms.stream().map(Term::declare).collect(Collectors.joining(", "));
  }

  static List<Sort> sorts(List<Term> terms) {
    return terms.stream().map(Term::sort).toList();
  }

  String declare() {
    return text + " : " + sort;
  }

  Term last() {
    return new Term(text + "@last", sort);
  }
}
