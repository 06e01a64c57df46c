package org.frp.lang.sim.trace;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;

/** Saves a run as a trace that {@code frp run} replays. */
public final class TraceFile {
  private TraceFile() {}

  /**
   * Writes each iteration's inputs, and beside them the outputs that they gave.
   *
   * @param outcome the simulator after an iteration; it is asked once for each, in order
   * @throws org.frp.lang.util.UserError if the file cannot be written
   */
  public static <T> void write(
      Path file,
      Program program,
      List<T> iterations,
      Function<T, Value[]> inputs,
      Function<T, Simulator> outcome) {
    List<OutputColumn> outputs = OutputColumn.of(program, false);
    List<Column> columns = new ArrayList<>(InputColumn.of(program));
    int firstOutput = columns.size();
    columns.addAll(outputs);
    AtomicFiles.write(
        file,
        scratch -> {
          try (Writer out = Files.newBufferedWriter(scratch)) {
            TraceWriter trace = new TraceWriter(out, columns);
            for (T iteration : iterations) {
              Value[] row = Arrays.copyOf(inputs.apply(iteration), columns.size());
              Simulator simulator = outcome.apply(iteration);
              for (int i = 0; i < outputs.size(); i++) {
                row[firstOutput + i] = outputs.get(i).read(simulator);
              }
              trace.write(row);
            }
            trace.flush();
          }
        });
  }
}
