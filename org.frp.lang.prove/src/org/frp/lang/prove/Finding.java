package org.frp.lang.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A verdict with its grounds.
 *
 * @param detail the rest of a sentence that starts with the verdict
 * @param notes what the verdict rests on, and what to try
 * @param witness the run in which a claim fails, or a situation is reached
 */
public record Finding(
    Subject subject,
    Verdict verdict,
    String detail,
    List<String> notes,
    Optional<Witness> witness) {
  Finding(Subject subject, Verdict verdict, String detail, List<String> notes) {
    this(subject, verdict, detail, notes, Optional.empty());
  }

  /** The run of a failure or of a situation. That a state was entered needs no showing. */
  public Optional<Witness> shownRun() {
    return witness.filter(
        run -> verdict == Verdict.FAILS || subject.kind() == Subject.Kind.SITUATION);
  }

  /** Without its place. */
  public String headline() {
    return verdict + ": " + subject.title() + " (" + detail + ")";
  }

  /** The notes, and the table of a failing run. */
  public String explanation() {
    List<String> lines = new ArrayList<>(notes);
    witness.filter(run -> verdict == Verdict.FAILS).ifPresent(run -> lines.add(run.table()));
    return String.join("\n", lines);
  }

  public String report() {
    return "%s:%d: %s\n%s"
        .formatted(subject.file(), subject.line(), headline(), explanation().indent(4))
        .stripTrailing();
  }
}
