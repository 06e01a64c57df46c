package org.frp.lang.tests.prove;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.prove.Prover;
import org.frp.lang.tests.Programs;

/** Proves programs that tests write out in full. */
final class Proving {
  /** Never used up by a test that passes, even on a busy machine. */
  private static final Duration AMPLE = Duration.ofSeconds(Long.getLong("patience", 300));

  private Proving() {}

  static ProofReport report(Compilation compilation, boolean checks) {
    return Prover.prove(
        compilation,
        new Prover.Request(Optional.empty(), checks, AMPLE),
        (subject, decided, total) -> {});
  }

  static ProofReport report(String source, String... moreSources) {
    return report(Programs.inMemory(source, moreSources), false);
  }

  /** Each as {@code always p: fails 3}, with the length of the run if it has one. */
  static List<String> verdicts(ProofReport report) {
    return report.findings().stream()
        .map(
            finding ->
                finding.subject().title()
                    + ": "
                    + finding.verdict()
                    + finding.shownRun().map(run -> " " + run.iterations()).orElse(""))
        .toList();
  }

  static List<String> verdicts(String source, String... moreSources) {
    return verdicts(report(source, moreSources));
  }

  static List<String> failures(String source) {
    return verdicts(source).stream().filter(verdict -> !verdict.endsWith(": proved")).toList();
  }
}
