package org.frp.lang.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.encode.Encoding;
import org.frp.lang.prove.model.Run;
import org.frp.lang.prove.model.TransitionSystem;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.util.Words;

/** A run as a short table: the iterations in which an input or a state changes, and the last. */
final class TraceTable {
  private static final int WHOLE_RUN = 12;
  private static final int FIRST_LINES = 8;
  private static final int LAST_LINES = 12;
  private static final int MOST_INPUTS = 10;
  private static final int MOST_NODES = 6;
  private static final int WIDEST_CELL = 40;

  private final long length;
  private final List<String> header = new ArrayList<>(List.of("iteration"));
  private final List<Integer> inputs = new ArrayList<>();
  private final List<Variable> nodes;
  private final int inputsLeftOut;
  private final List<Line> lines = new ArrayList<>();
  private List<Step.Machine> machines;
  private State[] states;

  private record Line(long iteration, List<String> cells) {}

  /** Leaves out the inputs that the system does not depend on, and those that change least. */
  TraceTable(Encoding encoding, TransitionSystem system, List<Variable> shown, Run run) {
    length = run.rows();
    List<InputColumn> columns = List.copyOf(encoding.columns().keySet());
    List<InputColumn> relevant =
        columns.stream()
            .filter(column -> encoding.columns().get(column).stream().anyMatch(system::contains))
            .toList();
    List<InputColumn> kept =
        relevant.stream()
            .sorted(Comparator.comparingInt(column -> -run.changes(encoding.columns().get(column))))
            .limit(MOST_INPUTS)
            .toList();
    inputsLeftOut = relevant.size() - kept.size();
    for (InputColumn column : relevant.stream().filter(kept::contains).toList()) {
      inputs.add(columns.indexOf(column));
      header.add(column.name());
    }
    List<Variable> others =
        shown.stream().filter(node -> !header.contains(node.qualifiedName())).toList();
    nodes = others.subList(Math.max(0, others.size() - MOST_NODES), others.size());
  }

  /** Call it after each iteration. */
  void note(Simulator simulator, Value[] row, boolean inputsChanged) {
    if (machines == null) {
      machines = simulator.machines().stream().limit(MOST_NODES / 2).toList();
      states = new State[machines.size()];
      machines.forEach(machine -> header.add(machine.name() + ".state"));
      nodes.forEach(node -> header.add(node.qualifiedName()));
    }
    boolean changed = inputsChanged;
    for (int i = 0; i < states.length; i++) {
      State state = simulator.activeState(machines.get(i)).orElse(null);
      changed |= state != states[i];
      states[i] = state;
    }
    long iteration = simulator.iterations();
    if (changed || length <= WHOLE_RUN || iteration >= length - 1) {
      List<String> cells = new ArrayList<>(List.of(Long.toString(iteration)));
      inputs.forEach(column -> cells.add(cell(row[column])));
      Arrays.stream(states).forEach(state -> cells.add(state == null ? "" : state.name()));
      nodes.forEach(node -> cells.add(simulator.value(node).map(TraceTable::cell).orElse("")));
      lines.add(new Line(iteration, cells));
      if (lines.size() > FIRST_LINES + LAST_LINES) {
        lines.remove(FIRST_LINES);
      }
    }
  }

  private static String cell(Value value) {
    String text = value.toString();
    return text.length() <= WIDEST_CELL ? text : text.substring(0, WIDEST_CELL - 1) + "…";
  }

  @Override
  public String toString() {
    List<List<String>> rows = new ArrayList<>(List.of(header));
    long before = 0;
    for (Line line : lines) {
      if (line.iteration() > before + 1) {
        rows.add(List.of("…"));
      }
      rows.add(line.cells());
      before = line.iteration();
    }
    int[] widths = new int[header.size()];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
    List<String> text = new ArrayList<>();
    for (List<String> row : rows) {
      text.add(
          IntStream.range(0, row.size())
              .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
    if (inputsLeftOut > 0) {
      text.add("The trace has " + Words.count(inputsLeftOut, "more input") + ".");
    }
    return String.join("\n", text);
  }
}
