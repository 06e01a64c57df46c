package org.frp.lang.tokio.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.frp.lang.tokio.term.Key;

/** The table of the predicates that are written in Java. */
final class Builtins {
  private static final Builtins ALL = new Builtins();

  /** Programs may define any other name for themselves. */
  private static final Set<String> RESERVED =
      Set.of(
          ",", ";", "->", "!", "if", "{}", "\\+", "call", "true", "fail", "&&", "@", "#", "<>", "=",
          "is", "<-", ":=", "<=", "*");

  static {
    Control.addTo(ALL);
    Temporal.addTo(ALL);
    Comparisons.addTo(ALL);
    Structures.addTo(ALL);
    Declarations.addTo(ALL);
    Output.addTo(ALL);
  }

  private final Map<Key, Builtin> table = new HashMap<>();
  private final Set<Key> control = new HashSet<>();

  private Builtins() {}

  /** The names are separated by spaces. */
  void add(String names, int arity, Builtin builtin) {
    for (String name : names.split(" ")) {
      table.put(new Key(name, arity), builtin);
    }
  }

  /** For one that only arranges other goals, so that its success proves nothing yet. */
  void addControl(String names, int arity, Builtin builtin) {
    add(names, arity, builtin);
    for (String name : names.split(" ")) {
      control.add(new Key(name, arity));
    }
  }

  /** Null if there is none. */
  static Builtin find(Key key) {
    return ALL.table.get(key);
  }

  static boolean isControl(Key key) {
    return ALL.control.contains(key);
  }

  static boolean isReserved(Key key) {
    return RESERVED.contains(key.name()) && find(key) != null;
  }

  static Set<Key> keys() {
    return ALL.table.keySet();
  }
}
