package org.frp.lang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.frp.lang.tokio.Interpreter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Without -g it is a top level: end a query with a full stop, answer ; for another"
            + " solution, and leave with halt. or Ctrl-D.")
final class TokioCommand extends FrpCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .tokio program to load first.")
  Path file;

  @Option(
      names = {"-g", "--goal"},
      paramLabel = "GOAL",
      description = "Run GOAL and print its first solution. If it has none, the exit status is 1.")
  String goal;

  @Option(
      names = "--trace",
      paramLabel = "CSV",
      description = "With -g and a module: write the run that was found, for frp run to replay.")
  Path trace;

  @Mixin SourceOptions sources;
  @Mixin LimitOptions limits;

  @Override
  int call() {
    if (trace != null && goal == null) {
      throw new WrongCall("frp tokio: --trace needs a goal; give one with -g");
    }
    Interpreter tokio =
        new Interpreter(sources.includePath(), sources::sizes, limits.limits(), out());
    if (file != null) {
      tokio.consult(WrongCall.requireFile(file));
    }
    if (goal == null) {
      var in = new BufferedReader(new InputStreamReader(console().in(), UTF_8));
      boolean interactive = console().in() == System.in && System.console() != null;
      return tokio.converse(in, err(), interactive) ? OK : FAILED;
    }
    if (!tokio.ask(goal)) {
      return FAILED;
    }
    if (trace != null) {
      WrongCall.writing(() -> tokio.writeTrace(trace));
    }
    return OK;
  }
}
