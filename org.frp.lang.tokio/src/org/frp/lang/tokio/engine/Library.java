package org.frp.lang.tokio.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import org.frp.lang.tokio.syntax.Parser;
import org.frp.lang.tokio.term.Budget;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;

/** The predicates that are written in Tokio. A program's own definitions shadow them. */
final class Library {
  /** No file of the user's can have this name. */
  private static final String FILE = "\0library";

  private static final Database CLAUSES = new Database();
  private static final Set<Key> ON_VALUES = load("lists.pl");

  static {
    load("control.pl");
  }

  private Library() {}

  private static Set<Key> load(String resource) {
    try (InputStream stream = Library.class.getResourceAsStream(resource)) {
      Parser parser =
          new Parser(new String(stream.readAllBytes(), UTF_8), FILE, CLAUSES.operators());
      Budget unlimited = new Budget(Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, () -> false);
      Set<Key> defined = new HashSet<>();
      for (var clause = parser.next(); clause.isPresent(); clause = parser.next()) {
        CLAUSES.consult(clause.get().term(), defined, unlimited);
      }
      return defined;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The goal was written in the library. */
  static boolean holds(Struct goal) {
    return goal.place() != null && goal.place().file().equals(FILE);
  }

  static Procedure procedure(Key key) {
    return CLAUSES.procedure(key);
  }

  /** It is given the present values of its arguments, and so leaves their future free. */
  static boolean takesValues(Key key) {
    return ON_VALUES.contains(key);
  }

  static Set<Key> keys() {
    return CLAUSES.keys();
  }
}
