package org.frp.lang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.testing.RunWatcher;
import org.frp.lang.sim.testing.StateCoverage;
import org.frp.lang.sim.testing.TestCommands;
import org.frp.lang.sim.testing.TestResult;
import org.frp.lang.tokio.Limits;
import org.frp.lang.tokio.Scenarios;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp test}. */
@Command(description = "Prints each scenario and each failure with its place, then the counts.")
final class TestCommand extends FrpCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .mfrp or .tokio file, or a folder to search for them.")
  List<Path> paths;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  Path junit;

  @Option(
      names = "--coverage",
      description = "Also list the states and transitions that no test reached.")
  boolean showsCoverage;

  @Mixin SourceOptions sources;
  @Mixin LimitOptions limitOptions;

  @Override
  int call() {
    List<Path> includePath = sources.includePath();
    Frontend frontend = sources.frontend();
    Limits limits = limitOptions.limits();
    List<TestResult> results = new ArrayList<>();
    StateCoverage coverage = new StateCoverage();
    List<Path> files = FileSearch.files(paths, ".mfrp", ".tokio");
    UsedModules parts = new UsedModules(files, includePath);
    for (Path file : files) {
      for (TestResult result :
          run(file, parts, frontend, limits, showsCoverage ? coverage : RunWatcher.NONE)) {
        results.add(result);
        if (result.hasReport()) {
          out().println(result.report());
        }
      }
      out().flush();
    }
    if (showsCoverage) {
      coverage.report(Path.of("").toAbsolutePath(), out()::println);
    }
    long failed = results.stream().filter(result -> result.failure().isPresent()).count();
    out().println((results.size() - failed) + " passed, " + failed + " failed");
    if (results.isEmpty()) {
      out().flush();
      err().println(TestResult.NONE_FOUND);
    }
    if (junit != null) {
      WrongCall.writing(() -> AtomicFiles.write(junit, JunitReport.of(results)));
    }
    return failed == 0 ? OK : FAILED;
  }

  private List<TestResult> run(
      Path file, UsedModules parts, Frontend frontend, Limits limits, RunWatcher watcher) {
    if (file.toString().endsWith(".tokio")) {
      return Scenarios.run(file, sources.includePath(), sources::sizes, limits, watcher);
    }
    try {
      Compilation compilation = frontend.compile(file);
      return parts.hasNothingToTest(compilation)
          ? List.of()
          : TestCommands.run(compilation, watcher);
    } catch (UserError unreadable) {
      return List.of(new TestResult(file, 1, "compiles", Optional.of(unreadable.getMessage())));
    }
  }
}
