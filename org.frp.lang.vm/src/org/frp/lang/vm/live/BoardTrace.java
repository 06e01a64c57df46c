package org.frp.lang.vm.live;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.Column;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.sim.trace.TraceWriter;
import org.frp.lang.util.UserError;
import org.frp.lang.util.Words;
import org.frp.lang.vm.live.BoardRecording.Stretch;

/**
 * Writes a board's run as a trace. A replay across a gap would be a run that never happened, so the
 * rows after the first one are comments. The rest is replayed here, to say whether it agrees.
 */
final class BoardTrace {
  private final Update update;
  private final Program program;
  private final List<Stretch> stretches;
  private final long unrecorded;
  private final List<InputColumn> inputs;
  private final List<OutputColumn> outputs;
  private final List<Column> columns;
  private final int unbroken;

  BoardTrace(Update update, List<Stretch> stretches, long unrecorded) {
    this.update = update;
    this.stretches = stretches;
    this.unrecorded = unrecorded;
    program = update.program.program();
    inputs = InputColumn.of(program);
    outputs = OutputColumn.of(program, true);
    columns = Stream.<Column>concat(inputs.stream(), outputs.stream()).toList();
    unbroken = (int) stretches.stream().takeWhile(each -> each.dropped() == 0).count();
  }

  String save(Path file) {
    for (InputColumn input : inputs) {
      if (isLeftOut(input.name())) {
        throw new UserError(
            "%s: not written, as the input %s is not reported".formatted(file, input.name()));
      }
    }
    List<Map<String, Value>> reports = new ArrayList<>();
    stretches
        .subList(0, unbroken)
        .forEach(each -> reports.addAll(Collections.nCopies(each.count(), values(each))));
    List<Value[]> rows = reports.stream().map(this::row).toList();
    issues(program.body()).forEach(issue -> script(issue, reports, rows));
    List<String> notes = new ArrayList<>(List.of(verdict(rows)));
    List<String> unreported =
        outputs.stream().map(OutputColumn::name).filter(this::isLeftOut).toList();
    if (!unreported.isEmpty()) {
      notes.add("Not reported, and so not compared: " + String.join(", ", unreported) + ".");
    }
    if (unbroken < stretches.size()) {
      notes.add("Then the link dropped reports, so the later rows are comments.");
    }
    if (unrecorded > 0) {
      notes.add(
          "Only %s iterations are recorded; %s more were reported."
              .formatted(BoardRecording.MOST_ITERATIONS, unrecorded));
    }
    AtomicFiles.write(
        file,
        scratch -> {
          try (Writer out = Files.newBufferedWriter(scratch)) {
            write(notes, rows, out);
          }
        });
    return file + ": " + String.join(" ", notes);
  }

  private boolean isLeftOut(String column) {
    return update.program.reporting().leftOut().contains(column);
  }

  private void write(List<String> notes, List<Value[]> rows, Writer out) throws IOException {
    out.write(comment(String.join("\n", notes)));
    TraceWriter trace = new TraceWriter(out, columns);
    for (Value[] row : rows) {
      trace.write(row);
    }
    trace.flush();
    StringWriter later = new StringWriter();
    TraceWriter rest = new TraceWriter(later, columns);
    for (Stretch stretch : stretches.subList(unbroken, stretches.size())) {
      rest.flush();
      later.getBuffer().setLength(0);
      if (stretch.dropped() > 0) {
        out.write(comment("dropped: " + Words.count(stretch.dropped(), "iteration")));
      }
      rest.write(row(values(stretch)));
      rest.flush();
      out.write(comment(later.toString()).repeat(stretch.count()));
    }
  }

  private static String comment(String text) {
    return String.join("", text.lines().map(line -> "# " + line + "\n").toList());
  }

  private Map<String, Value> values(Stretch stretch) {
    return update.program.reporting().read(stretch.report()).orElseThrow().values();
  }

  private Value[] row(Map<String, Value> values) {
    return columns.stream().map(column -> values.get(column.name())).toArray(Value[]::new);
  }

  private static Stream<Step.Issue> issues(Block block) {
    return block.steps().stream()
        .flatMap(
            step ->
                step instanceof Step.Machine machine
                    ? machine.states().stream().flatMap(state -> issues(state.body()))
                    : step instanceof Step.Issue issue ? Stream.of(issue) : Stream.empty());
  }

  /**
   * A task's columns are read in the row that issues it, which is the last one in which it is not
   * pending. It is taken to have had a slice in each iteration from there.
   */
  private void script(Step.Issue issue, List<Map<String, Value>> reports, List<Value[]> rows) {
    int slices = inputs.indexOf(new InputColumn.Slices(issue.slot()));
    int issued = 0;
    for (int now = 0; now < rows.size() && !issue.results().isEmpty(); now++) {
      Map<String, Value> report = reports.get(now);
      List<Value> futures =
          issue.results().stream().map(node -> report.get(node.qualifiedName())).toList();
      String status = futures.contains(null) ? "" : ((Value.Data) futures.get(0)).constructorName();
      if (status.equals("Pending")) {
        rows.get(issued)[slices] = new Value.Int(now - issued + 1, Type.INT);
      } else if (status.equals("Ready")) {
        rows.get(issued)[slices] = new Value.Int(Math.max(1, now - issued), Type.INT);
        for (int i = 0; i < futures.size(); i++) {
          rows.get(issued)[slices + 1 + i] = ((Value.Data) futures.get(i)).fields().get(0);
        }
      }
      issued = status.equals("Pending") ? issued : now;
    }
    for (int i = slices; i <= slices + issue.results().size() && !rows.isEmpty(); i++) {
      rows.get(0)[i] = Objects.requireNonNullElse(rows.get(0)[i], inputs.get(i).initial());
    }
  }

  private String verdict(List<Value[]> rows) {
    String extent =
        Words.count(rows.size(), "iteration") + " of " + program.name() + " on the board";
    if (rows.isEmpty()) {
      return extent + "; there is nothing to replay.";
    }
    try {
      Simulator simulator = new Simulator(program);
      for (int i = 0; i < rows.size(); i++) {
        String column = replay(simulator, rows.get(i));
        if (column != null) {
          return "%s. The simulator's replay differs from row %s on (%s)%s."
              .formatted(
                  extent,
                  i + 1,
                  column,
                  update.keepsValues
                      ? ". A replay starts afresh, while an update keeps values: restart the program first"
                      : "");
        }
      }
      return extent + ". The simulator's replay gives the same outputs and states.";
    } catch (UserError beyond) {
      return extent + ". The simulator cannot replay them: " + beyond.getMessage();
    }
  }

  /** Gives the first column that differs, or null. */
  private String replay(Simulator simulator, Value[] row) {
    for (int i = 0; i < inputs.size(); i++) {
      if (row[i] != null) {
        inputs.get(i).apply(simulator, row[i]);
      }
    }
    simulator.step();
    for (int i = 0; i < outputs.size(); i++) {
      OutputColumn output = outputs.get(i);
      if (!isLeftOut(output.name())
          && !Objects.equals(output.read(simulator), row[inputs.size() + i])) {
        return output.name();
      }
    }
    return null;
  }
}
