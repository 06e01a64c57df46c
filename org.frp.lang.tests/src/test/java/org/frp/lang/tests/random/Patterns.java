package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;

/** Patterns that together cover a type. */
final class Patterns {
  private final Dice dice;
  private final Literals literals;

  record Case(String text, List<Term> bound) {}

  Patterns(Dice dice, Literals literals) {
    this.dice = dice;
    this.literals = literals;
  }

  /** The arms of a match, some of which list several patterns. */
  List<Case> arms(Sort sort) {
    List<Case> cases = cover(sort, 2, new Names(dice));
    if (cases.size() > 2 && dice.percent(40)) {
      cases = new ArrayList<>(dice.shuffled(cases).subList(0, cases.size() / 2 + 1));
      cases.add(new Case("_", List.of()));
    }
    List<Case> arms = new ArrayList<>();
    for (Case next : cases) {
      Case before = arms.isEmpty() ? null : arms.get(arms.size() - 1);
      if (before != null && before.bound().equals(next.bound()) && dice.percent(20)) {
        arms.set(arms.size() - 1, new Case(before.text() + " | " + next.text(), next.bound()));
      } else {
        arms.add(next);
      }
    }
    return arms;
  }

  /** One pattern that matches every value. */
  Case irrefutable(Sort sort, Names names) {
    if (sort.forms().size() != 1 || sort.equals(Sort.UNIT) || dice.percent(50)) {
      Term name = names.fresh(sort);
      return new Case(name.text(), List.of(name));
    }
    Sort.Form form = sort.forms().get(0);
    List<Case> fields = form.fields().stream().map(field -> irrefutable(field, names)).toList();
    return maybeNamed(combine(form, fields), sort, names);
  }

  private List<Case> cover(Sort sort, int depth, Names names) {
    List<Case> cases = new ArrayList<>();
    if (sort.equals(Sort.INT)) {
      dice.several(1, 3, () -> (dice.percent(25) ? "-" : "") + literals.magnitude())
          .forEach(literal -> cases.add(new Case(literal, List.of())));
    }
    if (sort.isSized()) {
      dice.several(0, 2, () -> literals.sized(sort))
          .forEach(literal -> cases.add(new Case(literal, List.of())));
    }
    if ((sort.equals(Sort.INT) || sort.equals(Sort.CHAR)) && dice.percent(25)) {
      cases.add(new Case(sort.equals(Sort.INT) ? "SEVEN" : "LETTER", List.of()));
    }
    if (sort.forms().isEmpty()) {
      cases.add(any(sort, names));
    }
    for (Sort.Form form : sort.forms()) {
      for (List<Case> fields : coverAll(form.fields(), depth - 1, names)) {
        cases.add(maybeNamed(combine(form, fields), sort, names));
      }
    }
    return cases;
  }

  private List<List<Case>> coverAll(List<Sort> fields, int depth, Names names) {
    List<List<Case>> rows = List.of(List.of());
    for (Sort field : fields) {
      boolean split = depth >= 0 && rows.size() < 3 && dice.percent(40);
      List<Case> cases = split ? cover(field, depth, names) : List.of(any(field, names));
      List<List<Case>> longer = new ArrayList<>();
      for (List<Case> row : rows) {
        for (Case next : cases) {
          longer.add(new ArrayList<>(row));
          longer.get(longer.size() - 1).add(next);
        }
      }
      rows = longer;
    }
    return rows;
  }

  private Case any(Sort sort, Names names) {
    return dice.percent(35) ? new Case("_", List.of()) : irrefutable(sort, names);
  }

  private Case maybeNamed(Case inner, Sort sort, Names names) {
    if (!dice.percent(8)) {
      return inner;
    }
    List<Term> bound = new ArrayList<>(inner.bound());
    bound.add(names.fresh(sort));
    return new Case("(" + inner.text() + " as " + bound.get(bound.size() - 1).text() + ")", bound);
  }

  private static Case combine(Sort.Form form, List<Case> fields) {
    return new Case(
        form.apply(fields.stream().map(Case::text).toList()),
        fields.stream().flatMap(field -> field.bound().stream()).toList());
  }
}
