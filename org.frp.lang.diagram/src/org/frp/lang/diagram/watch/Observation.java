package org.frp.lang.diagram.watch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.diagram.draw.Activity;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.testing.Landmarks;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;

/**
 * A run that happens elsewhere, as on a board, and can only be watched. For one thread at a time.
 */
public final class Observation {
  private static final int SERIAL_BYTES = 2000;

  private final Program program;
  private final List<Signal> signals;
  private final Panel panel;
  private final Map<String, Path> filesByStateSignal = new LinkedHashMap<>();
  private final Lamps lamps;
  private final Map<String, Activity> activities = new LinkedHashMap<>();
  private final History history = new History();
  private Map<String, Integer> moves = Map.of();
  private byte[] serial = {};
  private int iterations;

  /** Of a program without errors. */
  public Observation(Compilation compilation) {
    this(compilation, Boards.of(compilation.root()));
  }

  /** On one of the module's boards. */
  public Observation(Compilation compilation, Board board) {
    program =
        compilation.program().withPeriod(Wiring.of(compilation.root(), board.hardware()).period());
    signals =
        Signal.probes(new Simulator(program), InputColumn.of(program)).stream()
            .map(Signal.Probe::signal)
            .filter(signal -> signal.role() != Signal.Role.TASK)
            .toList();
    panel = Panel.of(compilation.root(), board, signals);
    lamps = new Lamps(compilation, program);
    Landmarks landmarks = new Landmarks(compilation);
    for (OutputColumn column : OutputColumn.of(program, true)) {
      if (column instanceof OutputColumn.ActiveState state
          && landmarks.file(state.machine()) != null) {
        filesByStateSignal.put(state.name(), landmarks.file(state.machine()));
      }
    }
  }

  /**
   * Adds an iteration. The names are those of a trace's columns, {@code M.state} and {@code
   * fan.power} too, and the qualified names of nodes. What is left out has no value.
   */
  public void add(Map<String, Value> values) {
    add(values, Map.of(), 1);
  }

  /**
   * Adds so many equal iterations. The transition into a state stays lit, since a screen shows few
   * of a board's iterations.
   *
   * @param choices for each state column whose machine moves next: where the text names the target
   */
  public void add(Map<String, Value> values, Map<String, Integer> choices, int count) {
    record(values, count);

    Map<String, Activity> before = Map.copyOf(activities);
    activities.clear();
    for (String name : filesByStateSignal.keySet()) {
      if (values.get(name) instanceof Value.Data state) {
        Activity was = before.getOrDefault(name, Activity.NONE);
        String now = state.constructorName();
        Activity way =
            now.equals(was.state()) && !moves.containsKey(name)
                ? was
                : new Activity(now, was.state(), moves.getOrDefault(name, -1));
        activities.put(
            name,
            lamps.lit(way, filesByStateSignal.get(name), column -> values.get(column.name())));
      }
    }
    moves = choices;
  }

  /** Nothing is known of so many iterations, nor of the way from the last state to the next. */
  public void skip(int count) {
    record(Map.of(), count);
    activities.clear();
    moves = Map.of();
  }

  private void record(Map<String, Value> values, int count) {
    for (int i = 0; i < Math.min(count, History.LENGTH); i++) {
      history.add(signals.size(), signal -> values.get(signals.get(signal).name()));
    }
    iterations = (int) Math.min(Integer.MAX_VALUE, (long) iterations + count);
  }

  /** Adds what the program has written to its serial port. */
  public void hear(byte[] bytes) {
    byte[] all = Arrays.copyOf(serial, serial.length + bytes.length);
    System.arraycopy(bytes, 0, all, serial.length, bytes.length);
    serial = Arrays.copyOfRange(all, Math.max(0, all.length - SERIAL_BYTES), all.length);
  }

  public Moment moment() {
    Map<Path, Activity> lit = new HashMap<>();
    activities.forEach((name, activity) -> lit.putIfAbsent(filesByStateSignal.get(name), activity));
    return new Moment(
        iterations,
        iterations,
        program.periodMillis().orElse(0),
        panel,
        signals,
        List.of(),
        history.rows(),
        lit,
        null,
        SerialText.shown(serial));
  }
}
