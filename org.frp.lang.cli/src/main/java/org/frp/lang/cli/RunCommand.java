package org.frp.lang.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.frp.lang.board.SimulatedClock;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.trace.ClaimWatch;
import org.frp.lang.sim.trace.Column;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.Stimulus;
import org.frp.lang.sim.trace.TraceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp run}. */
@Command
final class RunCommand extends FrpCommand {
  /** A trace up to this size is read twice, so that a mistake in it comes before any output. */
  private static final long CHECKED_BYTES = 1 << 20;

  @Parameters(paramLabel = "FILE", description = "The top module.")
  Path file;

  @Option(
      names = "--input",
      paramLabel = "CSV",
      description = "Run an iteration for each row of CSV; - is standard input.")
  Path input;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Run N iterations without a trace. Inputs stay zero or False, but for the clock.")
  Long steps;

  @Mixin TraceOutput output;
  @Mixin EngineOptions engines;
  @Mixin SourceOptions sources;

  private SimulatedClock clock;

  @Override
  int call() {
    checkCall();
    Compilation compilation = sources.compile(file, err(), engines::sizes);
    Program program = compilation.program();
    clock = SimulatedClock.of(compilation);
    Engine engine = engines.engine(program, file, err());
    List<InputColumn> columns = InputColumn.of(program);
    ClaimWatch claims = new ClaimWatch(compilation.checkedProgram(), err()::println);
    if (engines.runsRealTasks(program)) {
      claims.giveUp("real tasks do not follow the trace");
    }
    Consumer<Stimulus> run =
        stimulus -> output.record(engine, program, claims.watch(stimulus), traceName(), out());
    Consumer<TraceReader> runTrace =
        trace -> run.accept(fed(trace.warningOfDerivedColumns(program), columns, trace.unread()));
    if (input == null) {
      warnOfIdleInputs(columns);
      run.accept(
          fed(
              Stimulus.idle(columns, steps),
              columns,
              columns.stream().filter(clock.feed()::feeds).toList()));
    } else if (readsStandardInput()) {
      runTrace.accept(
          new TraceReader(console().in(), traceName(), columns, clock.feed(), err()::println));
    } else {
      if (Files.isRegularFile(input) && input.toFile().length() <= CHECKED_BYTES) {
        readTrace(columns, warning -> {}, RunCommand::skim);
      }
      readTrace(columns, err()::println, runTrace);
    }
    return claims.sawBreach() ? FAILED : OK;
  }

  private void checkCall() {
    WrongCall.requireFile(file);
    if ((input == null) == (steps == null)) {
      throw new WrongCall("frp run: give either --input CSV or --steps N");
    }
    if (steps != null && steps < 0) {
      throw new WrongCall("frp run: --steps cannot be negative");
    }
    if (input != null && !readsStandardInput()) {
      output.spare(WrongCall.requireFile(input));
    }
    output.spare(file);
  }

  private boolean readsStandardInput() {
    return input.toString().equals("-");
  }

  private String traceName() {
    return input == null || readsStandardInput() ? "<stdin>" : input.toString();
  }

  private Stimulus fed(Stimulus rows, List<InputColumn> columns, List<InputColumn> fed) {
    if (clock.isAssumed()
        && fed.stream().map(Column::name).anyMatch(clock.feed().clocks()::contains)) {
      err().println(file + ": warning: " + SimulatedClock.ASSUMPTION);
    }
    return clock.feed().feeding(rows, columns, fed);
  }

  private void warnOfIdleInputs(List<InputColumn> columns) {
    String names =
        columns.stream()
            .filter(column -> column instanceof InputColumn.Port && !clock.feed().feeds(column))
            .map(Column::name)
            .collect(Collectors.joining(", "));
    if (!names.isEmpty()) {
      err().println(file + ": warning: without --input, these stay zero or False: " + names);
    }
  }

  private void readTrace(
      List<InputColumn> columns, Consumer<String> warnings, Consumer<TraceReader> reader) {
    // The stream of Files.newInputStream seeks, which fails on a named pipe.
    try (InputStream stream = new FileInputStream(input.toFile())) {
      reader.accept(new TraceReader(stream, traceName(), columns, clock.feed(), warnings));
    } catch (IOException failure) {
      throw new WrongCall(input + ": cannot read: " + AtomicFiles.reason(failure));
    }
  }

  private static void skim(Stimulus trace) {
    while (trace.next() != null) {
      // Reading a row checks it.
    }
  }
}
