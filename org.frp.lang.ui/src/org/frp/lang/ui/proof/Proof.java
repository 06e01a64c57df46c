package org.frp.lang.ui.proof;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.frp.lang.prove.Verdict;
import org.frp.lang.prove.child.PostedFinding;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.ProjectSettings;

/**
 * The verdicts on one program.
 *
 * @param texts of its files, as they were proved
 */
public record Proof(
    Path program, Map<Path, String> texts, ProjectSettings settings, List<PostedFinding> findings) {
  /** Whether any of its files, saved or not, or the way of compiling them has changed since. */
  boolean isStale() {
    return !settings.equals(ProjectSettings.of(program))
        || texts.entrySet().stream()
            .anyMatch(
                file ->
                    !Documents.SOURCES.read(file.getKey()).equals(Optional.of(file.getValue())));
  }

  /** Those in a file that are worth showing: a built-in check that is proved is not. */
  List<PostedFinding> in(Path file) {
    return findings.stream()
        .filter(finding -> Path.of(finding.file()).toAbsolutePath().normalize().equals(file))
        .filter(finding -> finding.verdict() != Verdict.PROVED || !finding.kind().isBuiltIn())
        .toList();
  }

  /** Where a finding's line is in an edited text: the nearest that starts as it did. From 1. */
  OptionalInt lineNow(PostedFinding finding, Path file, List<String> lines) {
    String head = head(texts.get(file).lines().skip(finding.line() - 1).findFirst().orElse(""));
    return IntStream.rangeClosed(1, lines.size())
        .filter(line -> head(lines.get(line - 1)).equals(head))
        .boxed()
        .min(Comparator.comparingInt(line -> Math.abs(line - finding.line())))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  private static String head(String line) {
    return line.split("=", 2)[0].strip();
  }
}
