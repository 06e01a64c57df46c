package org.frp.lang.tokio.scenario;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.TaskSlot;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.sim.trace.TraceFile;

/** A run of the module from t0, as a table to read or a trace to replay. */
public final class Run {
  private final Subject subject;
  private final Instant last;

  private record Heading(String name, Function<Instant, String> cell) {}

  /** {@code last} is null for a run without instants. */
  Run(Subject subject, Instant last) {
    this.subject = subject;
    this.last = last;
  }

  int size() {
    return last == null ? 0 : last.time + 1;
  }

  private List<Instant> instants() {
    List<Instant> instants = new ArrayList<>();
    for (Instant instant = last; instant != null; instant = instant.before) {
      instants.add(instant);
    }
    Collections.reverse(instants);
    return instants;
  }

  public String table() {
    return table(0, size() - 1, -1);
  }

  /** The instants of a range that exist, with a mark at one. It does not end in a line break. */
  String table(int from, int to, int marked) {
    List<Heading> headings = headings();
    List<List<String>> rows = new ArrayList<>();
    rows.add(headings.stream().map(Heading::name).toList());
    for (Instant instant : instants().subList(Math.max(0, from), Math.min(size(), to + 1))) {
      rows.add(headings.stream().map(heading -> heading.cell.apply(instant)).toList());
    }
    int[] widths = new int[headings.size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    return rows.stream()
        .map(row -> (row.get(0).equals("t" + marked) ? "> " : "  ") + line(row, widths))
        .collect(Collectors.joining("\n"));
  }

  private static String line(List<String> row, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
        .collect(Collectors.joining("  "))
        .stripTrailing();
  }

  private List<Heading> headings() {
    List<Heading> headings = new ArrayList<>();
    headings.add(new Heading("", instant -> "t" + instant.time));
    for (InputColumn input : subject.inputs()) {
      int position = subject.inputPosition(input.name());
      if (input instanceof InputColumn.Port) {
        headings.add(new Heading(input.name(), instant -> instant.inputs[position].toString()));
      }
    }
    headings.add(new Heading("|", instant -> "|"));
    for (OutputColumn output : OutputColumn.of(subject.program(), true)) {
      headings.add(
          new Heading(
              output.name(),
              instant -> {
                Value value = output.read(subject.at(instant));
                return value == null ? "-" : value.toString();
              }));
    }
    for (TaskSlot task : subject.program().tasks()) {
      headings.add(
          new Heading(task.name(), instant -> Questions.word(subject.at(instant).status(task))));
    }
    return headings;
  }

  /**
   * Writes the inputs, and beside them the outputs that they gave.
   *
   * @throws org.frp.lang.util.UserError if the file cannot be written
   */
  public void writeTrace(Path file) {
    TraceFile.write(file, subject.program(), instants(), instant -> instant.inputs, subject::at);
  }

  /** The shell command that replays a trace of this run. */
  String replayCommand(Path trace) {
    StringBuilder command = new StringBuilder("frp run " + quoted(subject.file()));
    subject.includePath().forEach(folder -> command.append(" -I ").append(quoted(folder)));
    NumberSizes sizes = subject.program().sizes();
    NumberSizes usual = BoardSizes.of(subject.compilation().root());
    return command
        + size("int", sizes.intBits(), usual.intBits())
        + size("long", sizes.longBits(), usual.longBits())
        + size("double", sizes.doubleBits(), usual.doubleBits())
        + " --input "
        + quoted(trace);
  }

  private static String size(String type, int bits, int usual) {
    return bits == usual ? "" : " --" + type + "-bits " + bits;
  }

  private static String quoted(Path path) {
    String text = path.toString().startsWith("-") ? "./" + path : path.toString();
    if (File.separatorChar == '\\') {
      // The command prompt of Windows knows only double quotes, which no path there can hold.
      return text.matches("[\\w.\\\\:-]+") ? text : '"' + text + '"';
    }
    return text.matches("[\\w./:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
