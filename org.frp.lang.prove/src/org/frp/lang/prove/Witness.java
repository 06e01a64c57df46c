package org.frp.lang.prove;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.model.Run;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.TraceWriter;

/** A run that the simulator has replayed, and found to do what the prover says. */
public final class Witness {
  private final Encoding encoding;
  private final Run run;
  private final boolean shortest;
  private final String table;

  Witness(Encoding encoding, Run run, boolean shortest, String table) {
    this.encoding = encoding;
    this.run = run;
    this.shortest = shortest;
    this.table = table;
  }

  /** What it shows happens in the last one. */
  public long iterations() {
    return run.rows();
  }

  /** Whether it is proved that no shorter run does the same. */
  public boolean isShortest() {
    return shortest;
  }

  /** The iterations that matter, for a person. */
  public String table() {
    return table;
  }

  /**
   * Writes the inputs as a trace that {@code frp run} replays.
   *
   * @throws org.frp.lang.util.UserError if the file cannot be written
   */
  public void write(Path file) {
    AtomicFiles.write(
        file,
        scratch -> {
          try (Writer out = Files.newBufferedWriter(scratch)) {
            if (encoding.columns().isEmpty()) {
              countIterations(out);
            } else {
              writeInputs(out);
            }
          }
        });
  }

  private void writeInputs(Writer out) throws IOException {
    TraceWriter trace = new TraceWriter(out, List.copyOf(encoding.columns().keySet()));
    for (Run.Stretch stretch : run.stretches()) {
      Value[] row = row(encoding, stretch);
      for (long i = 0; i < stretch.rows(); i++) {
        trace.write(row);
      }
    }
    trace.flush();
  }

  /** Empty rows would be taken for padding. */
  private void countIterations(Writer out) throws IOException {
    out.write("iteration\n");
    for (long i = 1; i <= run.rows(); i++) {
      out.write(i + "\n");
    }
  }

  static Value[] row(Encoding encoding, Run.Stretch stretch) {
    return encoding.columns().entrySet().stream()
        .map(
            column ->
                encoding
                    .scalars()
                    .decode(column.getValue(), column.getKey().type(), stretch::valueOf))
        .toArray(Value[]::new);
  }
}
