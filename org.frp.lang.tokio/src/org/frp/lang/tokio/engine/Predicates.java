package org.frp.lang.tokio.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.frp.lang.tokio.term.Fault;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Term;
import org.frp.lang.util.Spelling;

/** The names that every program has, and the complaints about those that nobody has. */
public final class Predicates {
  private Predicates() {}

  public static boolean isProvided(Key key) {
    return Builtins.find(key) != null || Library.procedure(key) != null;
  }

  /** It is arithmetic, to be worked out. */
  public static boolean isExpression(Term term) {
    return Arithmetic.isExpression(term) || term.is("pi", 0);
  }

  public static Stream<Key> provided() {
    return Stream.concat(Builtins.keys().stream(), Library.keys().stream());
  }

  /** For a call of one that nobody has; {@code others} are known beside the program's own. */
  public static Fault unknown(Key key, Database database, Set<Key> others) {
    List<Key> known =
        Stream.concat(provided(), Stream.concat(database.keys().stream(), others.stream()))
            .toList();
    Optional<String> meant =
        known.stream()
            .filter(other -> other.name().equals(key.name()))
            .map(Key::toString)
            .sorted()
            .findFirst()
            .or(
                () ->
                    Spelling.nearest(
                        key.name(), new TreeSet<>(known.stream().map(Key::name).toList())));
    return new Fault(
        "no predicate "
            + key
            + " is defined"
            + meant.map(name -> "; did you mean " + name + "?").orElse(""));
  }

  /** For a {@code *name} that is none of those that are known. */
  public static Fault unknownVariable(String name, Set<String> known) {
    String advice =
        Spelling.nearest(name, known)
            .map(nearest -> "did you mean *" + nearest + "?")
            .orElse(
                known.isEmpty()
                    ? "declare it with global([%s]) or static([%1$s])".formatted(name)
                    : "there are " + String.join(", ", known.stream().limit(20).toList()));
    return new Fault("there is no variable *" + name + "; " + advice);
  }
}
