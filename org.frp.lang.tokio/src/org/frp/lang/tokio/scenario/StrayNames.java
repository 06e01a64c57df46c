package org.frp.lang.tokio.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.tokio.engine.Machine;
import org.frp.lang.tokio.term.Key;
import org.frp.lang.tokio.term.Struct;
import org.frp.lang.tokio.term.Term;

/**
 * Finds the misspelt names that {@link NameCheck} cannot, since they meet the module's values by
 * way of variables. A name that has matched itself somewhere is a word of the user's own.
 */
final class StrayNames {
  private static final Set<Key> ABSENCES = Set.of(new Key("off", 0), new Key("none", 0));

  private final Subject subject;
  private final Machine machine;
  private final Set<Key> ownWords = new HashSet<>();
  private final Map<Key, String> complaints = new LinkedHashMap<>();

  StrayNames(Subject subject, Machine machine) {
    this.subject = subject;
    this.machine = machine;
  }

  void compared(Term left, Term right) {
    if (left == right || !isValue(left) || !isValue(right)) {
      return;
    }
    if (left instanceof Struct name && right.is(name.name(), name.arity())) {
      if (isWritten(left) && isWritten(right)) {
        ownWords.add(name.key());
      }
    } else {
      suspect(left, right);
      suspect(right, left);
    }
  }

  private static boolean isValue(Term term) {
    return term.isNumber() || term instanceof Struct struct && !struct.isReference();
  }

  private static boolean isWritten(Term term) {
    return term instanceof Struct struct
        && struct.place() != null
        && struct.domain() == null
        && !struct.name().isEmpty()
        && Character.isLetter(struct.name().charAt(0));
  }

  private void suspect(Term written, Term other) {
    if (!(written instanceof Struct name && isWritten(name))) {
      return;
    }
    boolean isNeverAbsent =
        other instanceof Struct given && given.domain() != null && !given.domain().canBeAbsent();
    if (ABSENCES.contains(name.key()) && !isNeverAbsent) {
      return;
    }
    if (name.arity() == 0
        && subject.names().contains(name.name())
        && (machine.isJudging() || machine.isInCondition())
        && Conversions.value(other, subject.type(name.name()), true).isPresent()) {
      complain(name, NameCheck.missingStar(name));
    } else if (other instanceof Struct value
        && value.domain() != null
        && !value.domain().members().containsKey(name.key())) {
      complain(
          name,
          "%s can never match what the module gives here: %s"
              .formatted(machine.printer().excerpt(name, 0), value.domain().description()));
    }
  }

  private void complain(Struct name, String message) {
    complaints.putIfAbsent(name.key(), name.place() + ": error: " + message);
  }

  /** About the first name that has never matched, with its place. */
  Optional<String> complaint() {
    return complaints.entrySet().stream()
        .filter(entry -> !ownWords.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
