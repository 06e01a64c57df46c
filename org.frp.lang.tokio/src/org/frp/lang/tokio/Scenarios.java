package org.frp.lang.tokio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.testing.RunWatcher;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tokio.scenario.Judge;
import org.frp.lang.tokio.scenario.Scenario;
import org.frp.lang.tokio.scenario.Subject;
import org.frp.lang.util.UserError;

/** Runs the scenarios of a {@code .tokio} file as tests. */
public final class Scenarios {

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
    return run(file, includePath, limits, RunWatcher.NONE);
  }

  /** The same, with a watcher that sees each iteration of the runs that are judged. */
  public static List<TestResult> run(
      Path file, List<Path> includePath, Limits limits, RunWatcher watcher) {
    return run(file, includePath, NumberSizes.HOST, limits, watcher);
  }

  /** The same, for a module that computes as a chip with these numbers does. */
  public static List<TestResult> run(
      Path file, List<Path> includePath, NumberSizes sizes, Limits limits, RunWatcher watcher) {
    return run(
        file, includePath, module -> BoardSizes.unlessChosen(sizes, module), limits, watcher);
  }

  /** The same, with the number sizes that a function chooses for the module. */
  public static List<TestResult> run(
      Path file,
      List<Path> includePath,
      Function<SourceFile, NumberSizes> sizes,
      Limits limits,
      RunWatcher watcher) {

    Script script = new Script(includePath, sizes, limits, output -> {});
    try {
      script.consult(file);
    } catch (UserError error) {
      return List.of(new TestResult(file, 1, "loading", Optional.of(error.getMessage())));
    }
    FailureTraces traces = new FailureTraces(traceFolder(file));
    List<TestResult> results = new ArrayList<>();
    if (script.subject().isPresent()) {
      Subject subject = script.subject().get();
      Consumer<Simulator> iterations = watcher.watch(subject.compilation());
      for (Scenario scenario : script.scenarios()) {
        Path trace = traces.fileFor(scenario.name());
        results.add(
            Judge.of(scenario, subject, script.database(), limits.budget(), trace, iterations));
      }
    }
    traces.tidy();
    return results;
  }

  /** Where the failures of a file's scenarios leave their traces. */
  public static Path traceFolder(Path file) {
    return file.resolveSibling(
        file.getFileName().toString().replaceFirst("(\\.tokio)?$", ".failures"));
  }
}
