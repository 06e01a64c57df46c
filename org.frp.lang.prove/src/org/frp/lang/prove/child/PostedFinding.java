package org.frp.lang.prove.child;

import java.nio.file.Path;
import java.util.Optional;
import org.frp.lang.prove.Finding;
import org.frp.lang.prove.Subject;
import org.frp.lang.prove.Verdict;
import org.frp.lang.prove.Witness;

/**
 * A {@link Finding} as it crosses from one process to another.
 *
 * @param trace the file with its run, which has so many {@code iterations}; empty if it has none
 */
public record PostedFinding(
    Subject.Kind kind,
    String file,
    int line,
    String state,
    int transition,
    Verdict verdict,
    String title,
    String detail,
    String explanation,
    String trace,
    long iterations) {

  /** Writes the run, if it has one that is worth showing. */
  static PostedFinding of(Finding finding, Path trace) {
    Subject subject = finding.subject();
    Optional<Witness> witness = finding.shownRun();
    witness.ifPresent(run -> run.write(trace));
    return new PostedFinding(
        subject.kind(),
        subject.file().toString(),
        subject.line(),
        subject.state(),
        subject.transition(),
        finding.verdict(),
        subject.title(),
        finding.detail(),
        finding.explanation(),
        witness.isPresent() ? trace.toString() : "",
        witness.map(Witness::iterations).orElse(0L));
  }
}
