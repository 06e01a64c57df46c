package org.frp.lang.scheme;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names that a program binds. Keywords and the library lie beyond the outermost scope. */
final class Scope {
  private final Scope outer;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  private Scope(Scope outer) {
    this.outer = outer;
  }

  static Scope global() {
    return new Scope(null);
  }

  Scope inner() {
    return new Scope(this);
  }

  /** The innermost binding of a name, or null. */
  Variable find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Variable variable = scope.variables.get(name);
      if (variable != null) {
        return variable;
      }
    }
    return null;
  }

  Variable bind(Datum datum) {
    if (!(datum instanceof Datum.Symbol symbol)) {
      throw CompileError.syntax(datum.position(), "a name belongs here");
    }
    Variable variable = new Variable(symbol.name(), outer == null);
    if (variables.putIfAbsent(symbol.name(), variable) != null) {
      throw new CompileError(
          symbol.position(), "duplicate-name", symbol.name() + " is bound twice here");
    }
    return variable;
  }

  /** Makes a variable of another scope visible under a new name. */
  void alias(String name, Variable variable) {
    variables.put(name, variable);
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      names.addAll(scope.variables.keySet());
    }
    return names;
  }
}
