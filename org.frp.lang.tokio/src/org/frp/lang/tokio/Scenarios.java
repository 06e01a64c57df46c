package org.frp.lang.tokio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tokio.scenario.Judge;
import org.frp.lang.tokio.scenario.Scenario;
import org.frp.lang.util.UserError;

/** Runs the scenarios of a {@code .tokio} file as tests. */
public final class Scenarios {
  private static final int LONGEST_TRACE_NAME = 60;

  private Scenarios() {}

  /**
   * One result for each scenario, in order; or one failure, if the file or its module cannot be
   * loaded. A failure in {@code fan.tokio} writes its trace into {@code fan.failures} beside it,
   * and its last line is {@code replay: frp run MODULE --input TRACE}. Call it on a {@code
   * DeepStack}.
   *
   * @param limits for each scenario
   */
  public static List<TestResult> run(Path file, List<Path> includePath, Limits limits) {

    Script script = new Script(includePath, limits, output -> {});
    try {
      script.consult(file);
    } catch (UserError error) {
      return List.of(new TestResult(file, 1, "loading", Optional.of(error.getMessage())));
    }
    Path folder = traceFolder(file);
    Set<String> traceNames = new HashSet<>();
    List<TestResult> results = new ArrayList<>();
    for (Scenario scenario : script.scenarios()) {
      Judge judge =
          new Judge(
              scenario,
              script.subject().orElseThrow(),
              script.database().copy(),
              limits.budget(),
              folder.resolve(traceName(scenario.name(), traceNames)));
      Path source = Path.of(scenario.place().file());
      results.add(
          new TestResult(source, scenario.place().line(), scenario.name(), judge.verdict()));
    }
    return results;
  }

  /** Where the failures of a file's scenarios leave their traces. */
  public static Path traceFolder(Path file) {
    return file.resolveSibling(
        file.getFileName().toString().replaceFirst("(\\.tokio)?$", ".failures"));
  }

  private static String traceName(String scenario, Set<String> taken) {
    String words = scenario.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem =
        words.substring(0, Math.min(words.length(), LONGEST_TRACE_NAME)).replaceAll("^-|-$", "");
    String base = stem.isEmpty() ? "scenario" : stem;
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + "-" + number;
    }
    return name + ".csv";
  }
}
