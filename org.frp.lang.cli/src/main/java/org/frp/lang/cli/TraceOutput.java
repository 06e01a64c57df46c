package org.frp.lang.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Recording;
import org.frp.lang.sim.trace.Stimulus;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Option;

/** The options of {@code frp run} that say what is written, and where. */
final class TraceOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "CSV",
      description = "Write the trace to CSV, not to standard output.")
  Path csvFile;

  @Option(
      names = "--vcd",
      paramLabel = "FILE",
      description = "Also write inputs, outputs, states and power as waveforms.")
  Path vcdFile;

  @Option(
      names = "--show-state",
      description = "Add each instance's state and each device's power to the trace.")
  boolean showState;

  /** Refuses to write over a file that the run reads. */
  void spare(Path read) {
    for (Path written : new Path[] {csvFile, vcdFile}) {
      if (written != null && isSameFile(written, read)) {
        throw new WrongCall(written + ": cannot write: the run reads this file");
      }
    }
  }

  void record(Engine engine, Program program, Stimulus stimulus, String traceName, Writer out) {
    if (csvFile != null && vcdFile != null && isSameFile(csvFile, vcdFile)) {
      throw new WrongCall("frp run: -o and --vcd name the same file");
    }
    Recording recording = new Recording(program, stimulus, traceName, showState);
    withFile(csvFile, out, csv -> withFile(vcdFile, null, vcd -> recording.run(engine, csv, vcd)));
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException notThereYet) {
      return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    }
  }

  /** The file appears only if {@code work} succeeds. */
  private static void withFile(Path file, Writer fallback, Consumer<Writer> work) {
    if (file == null) {
      work.accept(fallback);
      return;
    }
    UserError[] fromWork = new UserError[1];
    try {
      AtomicFiles.write(
          file,
          scratch -> {
            scratch.toFile().deleteOnExit();
            try (Writer writer = Files.newBufferedWriter(scratch)) {
              work.accept(writer);
            } catch (UncheckedIOException failure) {
              throw failure.getCause();
            } catch (UserError error) {
              fromWork[0] = error;
              throw error;
            }
          });
    } catch (UserError error) {
      throw error == fromWork[0] ? error : new WrongCall(error.getMessage());
    }
  }
}
