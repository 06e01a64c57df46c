package org.frp.lang.diagram.watch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final Program program;
  private final List<Signal> signals;
  private final Panel panel;
  private final Map<String, Path> filesByStateSignal = new HashMap<>();
  private final Map<Path, Activity> activities = new HashMap<>();
  private final History history = new History();
  private int iterations;

  /** Of a program without errors. */
  public Observation(Compilation compilation) {
    program = compilation.program();
    signals =
        Signal.probes(new Simulator(program), InputColumn.of(program)).stream()
            .map(Signal.Probe::signal)
            .filter(signal -> signal.role() != Signal.Role.TASK)
            .toList();
    panel = Panel.of(compilation.root(), signals);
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
    history.add(signals.size(), signal -> values.get(signals.get(signal).name()));
    iterations++;
    Set<String> powered = new HashSet<>();
    for (Gadget gadget : panel.gadgets()) {
      Value power = gadget.power() < 0 ? null : history.latest().get(gadget.power());
      if (power != null && OutputColumn.DevicePower.power(power).isPowered()) {
        powered.add(gadget.name());
      }
    }
    Map<Path, Activity> before = Map.copyOf(activities);
    activities.clear();
    filesByStateSignal.forEach(
        (name, file) -> {
          if (values.get(name) instanceof Value.Data state) {
            String was = before.getOrDefault(file, Activity.NONE).state();
            String now = state.constructorName();
            activities.putIfAbsent(
                file, new Activity(now, now.equals(was) ? null : was, -1, powered));
          }
        });
  }

  public Moment moment() {
    return new Moment(
        iterations,
        iterations,
        program.periodMillis().orElse(0),
        panel,
        signals,
        List.of(),
        history.rows(),
        Map.copyOf(activities),
        null,
        null);
  }
}
