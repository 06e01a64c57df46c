package org.frp.lang.tokio.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.frp.lang.tokio.engine.Database;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.engine.Predicates;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.tokio.term.Terms;
import org.frp.lang.tokio.term.Var;

/** Holds the names in a scenario against its module, before anything runs. */
final class NameCheck {
  private static final Set<String> EQUALITIES = Set.of("=", "\\=", "=/=", "==", "\\==");
  private static final Set<String> ARITHMETIC = Set.of("is", "=:=", "=\\=", "<", ">", "=<", ">=");
  private static final Set<String> MEMBERSHIP = Set.of("in", "member", "memberchk");
  private static final Set<String> DEFINING =
      Set.of("assert", "asserta", "assertz", "retract", "retractall", "dynamic");

  private final Subject subject;
  private final Database database;
  private final Machine machine;
  private final Questions questions;
  private final Goals goals;
  private final Set<String> ownVariables = new TreeSet<>();
  private final Set<String> definedLater = new HashSet<>();

  /** What each variable of the scenario itself is equated with. */
  private final Map<Term, List<Term>> equated = new HashMap<>();

  NameCheck(Subject subject, Database database, Machine machine, Questions questions, Goals goals) {
    this.subject = subject;
    this.database = database;
    this.machine = machine;
    this.questions = questions;
    this.goals = goals;
  }

  /**
   * The error about the first wrong name. Also tells the machine which variables belong to {@code
   * given}.
   */
  Optional<String> check(Scenario scenario) {
    List<Struct> given = goals.reachable(scenario.given());
    List<Struct> all = new ArrayList<>(given);
    all.addAll(goals.reachable(scenario.expect()));
    ownVariables.addAll(database.globals());
    ownVariables.addAll(database.statics());
    all.forEach(this::noteDeclarations);
    all.stream().filter(goal -> goal.is("=", 2)).forEach(this::noteEquation);
    for (Struct goal : all) {
      try {
        check(goal);
      } catch (Fault fault) {
        Object place = goal.place() == null ? scenario.place() : goal.place();
        return Optional.of(place + ": error: " + fault.getMessage());
      }
    }
    Set<String> ofGiven = new HashSet<>();
    given.stream().flatMap(this::variableNames).forEach(name -> ofGiven.add("*" + name));
    // A global that one goal alone mentions has nobody else to give it a value.
    for (String global : ownVariables) {
      if (all.stream().flatMap(this::variableNames).filter(global::equals).count() == 1) {
        ofGiven.add("*" + global);
      }
    }
    machine.lapses().reserve(Terms.unknowns(scenario.given(), 0, machine.budget()), ofGiven);
    return Optional.empty();
  }

  private void noteDeclarations(Struct goal) {
    boolean declares = goal.is("global", 1) || goal.is("static", 1);
    if (declares || goal.arity() == 1 && DEFINING.contains(goal.name())) {
      find(
          goal,
          part -> {
            if (part instanceof Struct name) {
              (declares ? ownVariables : definedLater).add(name.name());
            }
            return false;
          });
    }
  }

  private void noteEquation(Struct goal) {
    for (int side = 0; side < 2; side++) {
      Term variable = goal.argument(side);
      variable = variable.is("@", 1) ? ((Struct) variable).argument(0) : variable;
      if (variable instanceof Var) {
        equated.computeIfAbsent(variable, key -> new ArrayList<>()).add(goal.argument(1 - side));
      }
    }
  }

  private Stream<String> variableNames(Struct goal) {
    return goals.data(goal).stream()
        .flatMap(data -> find(data, part -> part.is("*", 1)).stream())
        .map(reference -> ((Struct) reference).argument(0))
        .filter(name -> name instanceof Struct struct && !struct.isReference())
        .map(name -> ((Struct) name).name());
  }

  private List<Term> find(Term root, Predicate<Term> wanted) {
    return Terms.find(root, 0, machine.budget(), wanted);
  }

  private void check(Struct goal) {
    Key key = goal.key();
    if (!goals.isDefined(key) && !definedLater.contains(key.name())) {
      requireStar(goal);
      throw Predicates.unknown(key, database, questions.predicates().keySet());
    }
    variableNames(goal).forEach(this::requireVariable);
    for (Term data : goals.data(goal)) {
      find(data, part -> part.is("last", 1) || part.is("@", 1)).forEach(this::requireStar);
    }
    if (goals.isOwn(key)) {
      return;
    }
    if (questions.predicates().containsKey(key)) {
      questions.checkNames(goal);
    } else if (goal.is("*", 1)) {
      compare(goal, Struct.TRUE);
    } else if (goal.arity() == 2) {
      checkComparison(goal.name(), goal.argument(0), goal.argument(1));
    }
  }

  private void checkComparison(String operator, Term left, Term right) {
    if (EQUALITIES.contains(operator)) {
      compare(left, right);
      if (isConstant(left) && isConstant(right) && (isAtom(left) || isAtom(right))) {
        throw new Fault(
            "%s %s %s compares two constants; a port is written with a star, as in *name"
                .formatted(spell(left), operator, spell(right)));
      }
    } else if (ARITHMETIC.contains(operator)) {
      Stream.of(left, right)
          .flatMap(side -> find(side, part -> !Predicates.isExpression(part)).stream())
          .forEach(this::requireStar);
    } else if (MEMBERSHIP.contains(operator) && right.is(Struct.CONS, 2)) {
      List<Term> items = Terms.unchain(Struct.CONS, right, 0, machine.budget());
      for (Term item : items.subList(0, items.size() - 1)) {
        if (!item.is(left instanceof Struct name ? name.name() : "", 0)) {
          compare(left, item);
        }
      }
    }
  }

  private void compare(Term left, Term right) {
    if (left instanceof Struct a
        && right instanceof Struct b
        && a.arity() > 0
        && !a.isReference()
        && b.is(a.name(), a.arity())) {
      for (int i = 0; i < a.arity(); i++) {
        compare(a.argument(i), b.argument(i));
      }
    } else {
      requireFit(left, right);
      requireFit(right, left);
    }
  }

  private void requireFit(Term written, Term pattern) {
    List<Term> meanings = equated.getOrDefault(written, List.of());
    Term place = meanings.size() == 1 && meanings.get(0).is("*", 1) ? meanings.get(0) : written;
    boolean isLast = false;
    while (place instanceof Struct shifted && (shifted.is("@", 1) || shifted.isLast())) {
      isLast |= shifted.isLast();
      place = shifted.argument(0);
    }
    if (isAtom(place) && isPort(place) && isConstant(pattern) && !isPort(pattern)) {
      requireStar(place);
    } else if (place instanceof Struct reference
        && reference.is("*", 1)
        && isPort(reference.argument(0))
        && find(pattern, NameCheck::needsWorkingOut).isEmpty()) {
      String name = ((Struct) reference.argument(0)).name();
      subject.requireFit(name, pattern, isLast, machine.printer());
    }
  }

  private static boolean needsWorkingOut(Term term) {
    return Predicates.isExpression(term) || term instanceof Struct struct && struct.isReference();
  }

  private boolean isConstant(Term term) {
    return term.isGround() && find(term, NameCheck::needsWorkingOut).isEmpty();
  }

  private static boolean isAtom(Term term) {
    return term instanceof Struct struct && struct.arity() == 0;
  }

  private boolean isPort(Term term) {
    return isAtom(term) && subject.names().contains(((Struct) term).name());
  }

  private void requireStar(Term term) {
    Term inner = term;
    while (inner.is("@", 1) || inner.is("last", 1)) {
      inner = ((Struct) inner).argument(0);
    }
    if (isPort(inner)) {
      throw new Fault(missingStar((Struct) inner));
    }
  }

  static String missingStar(Struct name) {
    return "%s is only a word here; for the module's %1$s, write *%1$s".formatted(name.name());
  }

  private void requireVariable(String name) {
    if (subject.names().contains(name) || ownVariables.contains(name)) {
      return;
    }
    Set<String> known = new LinkedHashSet<>(subject.names());
    known.addAll(ownVariables);
    throw Predicates.unknownVariable(name, known);
  }

  private String spell(Term term) {
    return machine.printer().excerpt(term, 0);
  }
}
