package org.frp.lang.tokio.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.tokio.syntax.Operators;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/** A program: its clauses, operators and declarations. Backtracking does not change it. */
public final class Database {
  private final Operators operators;
  private final Map<Key, Procedure> procedures = new HashMap<>();
  private final Set<String> globals = new HashSet<>();
  private final Set<String> statics = new HashSet<>();

  /** Positions from 0. Those at the start are the paper's memory cell, {@code (Data, Tag, Map)}. */
  private final Map<String, Integer> fields = new HashMap<>(Map.of("data", 0, "tag", 1, "map", 2));

  public Database() {
    this(new Operators());
  }

  private Database(Operators operators) {
    this.operators = operators;
  }

  /** One whose clauses and declarations can change without changing this one's. */
  public Database copy() {
    Database copy = new Database(operators);
    procedures.forEach(
        (key, procedure) -> {
          Procedure twin = copy.declare(key);
          procedure.view().clauses().stream()
              .filter(clause -> !clause.isErased())
              .forEach(clause -> twin.addLast(clause.copy()));
        });
    copy.globals.addAll(globals);
    copy.statics.addAll(statics);
    copy.fields.putAll(fields);
    return copy;
  }

  public Operators operators() {
    return operators;
  }

  /**
   * Adds a clause of a text, which replaces what other texts have said of its predicate.
   *
   * @param defined the predicates that this text has had clauses for
   */
  public void consult(Term term, Set<Key> defined, Budget budget) {
    Clause clause = new Clause(term, 0, budget);
    if (defined.add(clause.key())) {
      procedures.remove(clause.key());
    }
    declare(clause.key()).addLast(clause);
  }

  Procedure declare(Key key) {
    if (Builtins.isReserved(key)) {
      throw new Fault(
          key.name().equals(",")
              ? "a clause cannot start with a list of goals; is a ':-' missing, or a comma a full"
                  + " stop?"
              : key + " is part of the language, and cannot have clauses");
    }
    return procedures.computeIfAbsent(key, undefined -> new Procedure());
  }

  /** Null if it has never been defined. */
  Procedure procedure(Key key) {
    return procedures.get(key);
  }

  /** Each as {@code Head :- Body}; empty if the program has never defined the predicate. */
  public Optional<List<Struct>> clauses(Key key) {
    return Optional.ofNullable(procedure(key))
        .map(
            procedure ->
                procedure.view().clauses().stream()
                    .filter(clause -> !clause.isErased())
                    .map(Clause::asTerm)
                    .toList());
  }

  Set<Key> keys() {
    return procedures.keySet();
  }

  boolean isServer(Term goal) {
    Procedure procedure = goal instanceof Struct struct ? procedure(struct.key()) : null;
    return procedure != null && procedure.isServer();
  }

  public Set<String> globals() {
    return globals;
  }

  public Set<String> statics() {
    return statics;
  }

  Map<String, Integer> fields() {
    return fields;
  }
}
