package org.frp.lang.prove;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * All that one call of the prover found.
 *
 * @param notes what was assumed, or left unchecked
 */
public record ProofReport(List<Finding> findings, List<String> notes) {
  public Verdict worst() {
    return findings.stream()
        .map(Finding::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.PROVED);
  }

  /** The run of the first failure that has one, or else of the first situation. */
  public Optional<Witness> firstWitness() {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::verdict).reversed())
        .flatMap(finding -> finding.shownRun().stream())
        .findFirst();
  }

  /** Built-in checks that are proved are only counted. */
  public String text() {
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.verdict() != Verdict.PROVED || !finding.subject().kind().isBuiltIn()) {
        lines.add(finding.report());
      }
    }
    lines.addAll(notes);
    lines.add(summary());
    return String.join("\n", lines);
  }

  public String summary() {
    if (findings.isEmpty()) {
      return "Nothing to prove: there is no claim, no state, and no operation that could go wrong.";
    }
    return Arrays.stream(Verdict.values())
        .map(
            verdict ->
                Map.entry(
                    verdict,
                    findings.stream().filter(finding -> finding.verdict() == verdict).count()))
        .filter(count -> count.getValue() > 0)
        .map(
            count ->
                count.getValue()
                    + " "
                    + (count.getValue() == 1
                        ? count.getKey()
                        : count.getKey().toString().replaceFirst("^(fail|hold)s", "$1")))
        .collect(Collectors.joining(", "));
  }

  public JsonObject json() {
    JsonObject report = new JsonObject();
    report.addProperty("verdict", word(worst()));
    report.addProperty("summary", summary());
    JsonArray results = new JsonArray();
    findings.forEach(finding -> results.add(json(finding)));
    report.add("results", results);
    report.add("notes", array(notes));
    return report;
  }

  private static JsonObject json(Finding finding) {
    Subject subject = finding.subject();
    JsonObject result = new JsonObject();
    result.addProperty("file", subject.file().toString());
    result.addProperty("line", subject.line());
    result.addProperty("kind", word(subject.kind()));
    result.addProperty("name", subject.name());
    result.addProperty("verdict", word(finding.verdict()));
    result.addProperty("detail", finding.detail());
    result.add("notes", array(finding.notes()));
    finding
        .shownRun()
        .ifPresent(
            witness -> {
              result.addProperty("iterations", witness.iterations());
              result.addProperty("shortest", witness.isShortest());
              result.addProperty("table", witness.table());
            });
    return result;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
