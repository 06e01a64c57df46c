package org.frp.lang.sim.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.DeviceObserver;
import org.frp.lang.sim.Ports;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.Column;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.sim.trace.Stimulus;
import org.frp.lang.sim.trace.TraceWriter;
import org.frp.lang.sim.trace.VcdWriter;
import org.frp.lang.util.UserError;

/** One run, written down as it goes. */
public final class Recording {
  private final Program program;
  private final Stimulus stimulus;
  private final String traceName;
  private final boolean showState;
  private final List<InputColumn> ports;
  private final List<Variable> sampled = new ArrayList<>();
  private TraceWriter trace;
  private VcdWriter waves;
  private long iterations;

  /**
   * Prepares a run.
   *
   * @param traceName names the stimulus in messages
   * @param showState adds states, power and modes to the CSV; the VCD always has them
   */
  public Recording(Program program, Stimulus stimulus, String traceName, boolean showState) {
    this.program = program;
    this.stimulus = stimulus;
    this.traceName = traceName;
    this.showState = showState;
    this.ports = InputColumn.of(program).subList(0, Ports.inputs(program).size());
  }

  /**
   * If the run fails, the CSV ends with the last whole iteration.
   *
   * @param vcd {@code null} for none
   * @throws UncheckedIOException if a writer fails
   */
  public void run(Engine engine, Writer csv, Writer vcd) {
    List<OutputColumn> columns = OutputColumn.of(program, showState || vcd != null);
    trace = new TraceWriter(csv, OutputColumn.of(program, showState));
    try {
      if (vcd != null) {
        List<Column> signals = new ArrayList<>(ports);
        signals.addAll(columns);
        waves = new VcdWriter(vcd, program.name(), signals);
      }
      runAndFlush(engine, new Run(program, stimulus, columns, this::record, this::observe));
      if (vcd != null) {
        waves.finish();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void runAndFlush(Engine engine, Run run) throws IOException {
    try {
      engine.run(run);
    } catch (UserError error) {
      if (iterations > 0) {
        trace.flush();
      }
      throw error;
    }
    trace.flush();
  }

  private void observe(DeviceObserver.Hook hook, Device device) {
    if (hook == DeviceObserver.Hook.INPUT) {
      sampled.add(device.variable());
    }
  }

  private void record(Value[] inputs, Value[] outputs) {
    requireValues(inputs);
    iterations++;
    try {
      trace.write(outputs);
      if (stimulus.wouldWait()) {
        trace.flush();
      }
      if (waves != null) {
        Value[] signals = Arrays.copyOf(inputs, ports.size() + outputs.length);
        System.arraycopy(outputs, 0, signals, ports.size(), outputs.length);
        waves.write(signals);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A device's column may start with empty cells, for as long as it is not read. */
  private void requireValues(Value[] inputs) {
    for (int i = 0; i < ports.size(); i++) {
      if (inputs[i] == null
          && ports.get(i) instanceof InputColumn.Port port
          && sampled.contains(port.variable())) {
        throw new UserError(
            "%s: error: column %s: the device is read in iteration %d, but has had no value yet"
                .formatted(traceName, port.name(), iterations + 1));
      }
    }
    sampled.clear();
  }
}
