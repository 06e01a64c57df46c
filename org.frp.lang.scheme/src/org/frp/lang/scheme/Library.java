package org.frp.lang.scheme;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.tasks.RuntimeFiles;

/**
 * The procedures of {@code library.scm} and the builtins, expanded when a program first uses them.
 */
final class Library {
  private static final Map<String, Datum.Form> DEFINITIONS = new LinkedHashMap<>();

  static {
    for (Datum datum : Reader.readInternal(RuntimeFiles.text(Library.class, "library.scm"))) {
      Datum.Form definition = (Datum.Form) datum;
      DEFINITIONS.put(Definitions.nameOf(definition).name(), definition);
    }
  }

  private final Map<String, Variable> variables = new HashMap<>();
  private final Expander expander = new Expander(this, true);

  static boolean has(String name) {
    return DEFINITIONS.containsKey(name) || Builtins.names().contains(name);
  }

  /** Optional arguments are written as a rest argument, which would take any number. */
  static int mostArguments(String name) {
    return Map.of("make-vector", 2, "make-list", 2, "iota", 3)
        .getOrDefault(name, Integer.MAX_VALUE);
  }

  static boolean isPrivate(String name) {
    return name.startsWith("%");
  }

  static List<String> publicNames() {
    return Stream.of(DEFINITIONS.keySet(), Builtins.names(), Builtins.pinNames())
        .flatMap(names -> names.stream().filter(name -> !isPrivate(name)))
        .distinct()
        .toList();
  }

  Variable get(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      variable = new Variable(name, true);
      variables.put(name, variable);
      Datum.Form definition = DEFINITIONS.containsKey(name) ? DEFINITIONS.get(name) : wrap(name);
      new Definitions(expander).value(definition, variable, Scope.global());
    }
    return variable;
  }

  /** Expands the compiler's own text, in which {@code scope} adds to the library's names. */
  Node expand(String text, Scope scope) {
    Node node = expander.expand(Reader.readInternal(text).get(0), scope);
    if (!expander.errors().isEmpty()) {
      throw new IllegalStateException("in " + text, expander.errors().get(0));
    }
    return node;
  }

  Node call(String name, Position position, Node... arguments) {
    return new Node.Call(Node.reference(get(name), position), List.of(arguments), position);
  }

  /** A builtin as a procedure. */
  private static Datum.Form wrap(String name) {
    String call =
        IntStream.range(0, Builtins.arity(name))
            .mapToObj(i -> " x" + i)
            .collect(Collectors.joining("", "(" + name, ")"));
    return (Datum.Form) Reader.readInternal("(define " + call + " " + call + ")").get(0);
  }
}
