package org.frp.lang.tokio.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.frp.lang.tokio.engine.Database;
import org.frp.lang.tokio.engine.Predicates;
import org.frp.lang.tokio.term.Cell;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Slot;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** The goals that a goal is made of, as far as the text shows, through the user's predicates. */
final class Goals {
  /** For each argument: C if it is a goal that must hold, Q if it is one that may fail, else -. */
  private static final Map<Key, String> SHAPES = new HashMap<>();

  static {
    Map.of(
            "C", "{} # <> @ keep fin next wnext call once",
            "Q", "not \\+ ignore halt",
            "CC", ", &&",
            "QQ", "; forall until while",
            "QC", "-> if",
            "QCQ", "if",
            "-Q-", "findall bagof setof",
            "Q-Q", "catch")
        .forEach(
            (shape, names) ->
                List.of(names.split(" "))
                    .forEach(name -> SHAPES.put(new Key(name, shape.length()), shape)));
  }

  private final Database database;
  private final Set<Key> questions;
  private final Map<Key, Set<Integer>> goalArguments = new HashMap<>();

  /**
   * A goal.
   *
   * @param isClaim when it runs and fails, so does the whole, unless that has another way to hold
   * @param parent the goal that it is an argument of; null for the whole or the body of a clause
   */
  record Part(Term goal, boolean isClaim, Struct parent) {}

  /** {@code questions} are the module's predicates. */
  Goals(Database database, Set<Key> questions) {
    this.database = database;
    this.questions = questions;
  }

  boolean isDefined(Key key) {
    return isOwn(key) || Predicates.isProvided(key) || questions.contains(key);
  }

  boolean isOwn(Key key) {
    return database.clauses(key).isPresent();
  }

  /** Visits each goal before its parts, which it passes over if {@code enters} says no. */
  void walk(Part whole, boolean followsCalls, Predicate<Part> enters) {
    Set<List<Object>> called = new HashSet<>();
    Deque<Part> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      if (enters.test(part) && part.goal instanceof Struct goal) {
        List<Part> parts = arguments(goal, part.isClaim);
        if (followsCalls && called.add(List.of(goal.key(), part.isClaim))) {
          for (Struct clause : database.clauses(goal.key()).orElse(List.of())) {
            parts.add(new Part(clause.argument(1), part.isClaim, null));
          }
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      }
    }
  }

  /** Every goal that may run, from left to right. */
  List<Struct> reachable(Term whole) {
    List<Struct> goals = new ArrayList<>();
    walk(
        new Part(whole, false, null),
        true,
        part -> part.goal instanceof Struct goal && goals.add(goal));
    return goals;
  }

  /** The arguments that are no goals. */
  List<Term> data(Struct goal) {
    if (goal.is(";", 2)) {
      return List.of();
    }
    List<Term> data = new ArrayList<>(goal.is("*", 1) ? List.of(goal) : goal.arguments());
    arguments(goal, false).forEach(part -> data.remove(part.goal));
    return data;
  }

  private List<Part> arguments(Struct goal, boolean isClaim) {
    List<Part> parts = new ArrayList<>();
    if (isOwn(goal.key())) {
      for (int position : goalArguments(goal.key())) {
        Term argument = goal.argument(position);
        if (!(argument instanceof Struct struct) || isDefined(struct.key())) {
          parts.add(new Part(argument, false, goal));
        }
      }
      return parts;
    }
    Struct written = goal;
    if (goal.is(";", 2) && goal.argument(0) instanceof Struct guard && guard.is("->", 2)) {
      written = Struct.of("if", guard.argument(0), guard.argument(1), goal.argument(1));
    }
    String shape = SHAPES.getOrDefault(written.key(), "");
    for (int i = 0; i < shape.length(); i++) {
      Term argument = written.argument(i);
      while (argument instanceof Struct quantified && quantified.is("^", 2)) {
        argument = quantified.argument(1);
      }
      if (shape.charAt(i) != '-') {
        parts.add(new Part(argument, isClaim && shape.charAt(i) == 'C', written));
      }
    }
    int more = argumentsAdded(goal);
    if (more > 0 && goal.argument(0) instanceof Struct closure) {
      List<Term> all = new ArrayList<>(closure.arguments());
      for (int i = 0; i < more; i++) {
        all.add(new Cell());
      }
      parts.add(new Part(closure.with(all.toArray(Term[]::new)), false, goal));
    }
    return parts;
  }

  /** How many arguments a predicate gives to the goal that is its first. */
  private static int argumentsAdded(Struct goal) {
    return switch (goal.arity() < 2 ? "" : goal.name()) {
      case "call", "maplist", "foldl" -> goal.arity() - 1;
      case "include", "exclude" -> 1;
      default -> 0;
    };
  }

  /** The positions of the arguments that one of the user's predicates runs. */
  private Set<Integer> goalArguments(Key key) {
    if (!goalArguments.containsKey(key)) {
      Set<Integer> positions = new HashSet<>();
      goalArguments.put(key, positions);
      for (Struct clause : database.clauses(key).orElseThrow()) {
        List<Term> parameters = ((Struct) clause.argument(0)).arguments();
        walk(
            new Part(clause.argument(1), false, null),
            false,
            part -> {
              if (part.goal instanceof Slot && parameters.contains(part.goal)) {
                positions.add(parameters.indexOf(part.goal));
              }
              return true;
            });
      }
    }
    return Set.copyOf(goalArguments.get(key));
  }
}
