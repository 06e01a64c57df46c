package org.frp.lang.cli;

import com.google.gson.GsonBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.prove.Finding;
import org.frp.lang.prove.ProofReport;
import org.frp.lang.prove.ProofSizes;
import org.frp.lang.prove.Prover;
import org.frp.lang.prove.Verdict;
import org.frp.lang.prove.Witness;
import org.frp.lang.sim.testing.TestResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp prove}. */
@Command(
    description = {
      "Proves the program's properties for every run, or shows a run in which one fails. If it has none, looks for overflow, division by zero, indices out of range, NaN and dead states.",
      "Exit status: 0 all proved, 1 something fails, 3 something is left open."
    })
final class ProveCommand extends FrpCommand {
  private static final double LONGEST_TIMEOUT = 1e7;

  @Parameters(paramLabel = "FILE", description = "The top module.")
  Path file;

  @Option(
      names = "--always",
      paramLabel = "NODE",
      description = "Prove only that this Bool node is always True.")
  String always;

  @Option(
      names = "--checks",
      description = "Make the built-in checks even if there are properties.")
  boolean checks;

  @Option(
      names = "--trace",
      paramLabel = "CSV",
      description = "Write the inputs of the first failing run, for frp run --input.")
  Path trace;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on what is left after so long (default: 60).")
  double seconds = 60;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "How to print the verdicts; text by default.")
  CheckCommand.Format format = CheckCommand.Format.TEXT;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the verdicts as JUnit XML.")
  Path junit;

  @Option(
      names = "--target",
      paramLabel = "BOARD",
      description = "Use this board's number sizes, not those of the module's first.")
  String target;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    checkCall();
    Compilation compilation = sources.compile(file, err(), this::sizes);
    ProofReport report = prove(compilation);
    out()
        .println(
            format == CheckCommand.Format.TEXT
                ? report.text()
                : new GsonBuilder()
                    .setPrettyPrinting()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(report.json()));
    if (trace != null) {
      writeTrace(report);
    }
    if (junit != null) {
      List<TestResult> results = report.findings().stream().map(ProveCommand::asTest).toList();
      WrongCall.writing(() -> AtomicFiles.write(junit, JunitReport.of(results)));
    }
    return report.worst().exitStatus();
  }

  /** An earlier run is kept, since it makes a good test; but it must not pass for this one's. */
  private void writeTrace(ProofReport report) {
    Optional<Witness> run = report.firstWitness();
    if (run.isPresent()) {
      WrongCall.writing(() -> run.get().write(trace));
    } else {
      String stale = Files.exists(trace) ? "; it still holds what was there before" : "";
      err().println(trace + ": not written, as there is no run to show" + stale);
    }
  }

  private NumberSizes sizes(SourceFile module) {
    return target == null
        ? ProofSizes.of(module)
        : Boards.forTarget(target).orElseThrow().sizes(false);
  }

  private void checkCall() {
    if (target != null && Boards.forTarget(target).isEmpty()) {
      throw new WrongCall(
          "frp prove: --target is one of "
              + Boards.all().stream().map(Board::target).collect(Collectors.joining(", ")));
    }
    if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT)) {
      throw new WrongCall(
          "frp prove: --timeout needs a number of seconds above 0, and up to 10000000");
    }
    if (always != null && checks) {
      throw new WrongCall("frp prove: --always proves one node, and does not go with --checks");
    }
    for (Path written : new Path[] {trace, junit}) {
      if (written != null && written.toString().endsWith(".mfrp")) {
        throw new WrongCall(written + ": cannot write: that is the name of a program");
      }
    }
  }

  private ProofReport prove(Compilation compilation) {
    var request =
        new Prover.Request(
            Optional.ofNullable(always), checks, Duration.ofMillis((long) (seconds * 1000)));
    try {
      return Prover.prove(compilation, request, (subject, decided, total) -> {});
    } catch (Prover.UnknownNode wrong) {
      throw new WrongCall(wrong.getMessage());
    }
  }

  /** Only a proof passes. */
  private static TestResult asTest(Finding finding) {
    Optional<String> failure =
        Optional.of((finding.headline() + "\n" + finding.explanation()).strip())
            .filter(text -> finding.verdict() != Verdict.PROVED);
    return new TestResult(
        finding.subject().file(), finding.subject().line(), finding.subject().title(), failure);
  }
}
