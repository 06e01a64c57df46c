package org.frp.lang.sim.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.frp.lang.ir.Device;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.DeviceObserver.Hook;
import org.frp.lang.sim.Power;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.OutputColumn;

/** The host's side of the talk with a {@link ReplayClientCode}. */
final class Exchange {
  /**
   * Rows are sent until this many bytes are under way, and then their answers are read. A pipe
   * holds that much, so the host never waits to write while the client does.
   */
  private static final int WINDOW = 2048;

  private final Run run;
  private final StateProbes probes;
  private final Codec wire;
  private final List<InputColumn> inputs;
  private final List<Device> devices;
  private final Map<Variable, Integer> columnOfPort = new HashMap<>();
  private final Queue<Value[]> unanswered = new ArrayDeque<>();
  private final int[] modes;
  private final boolean[] isUsed;
  private long answered;

  Exchange(Run run, StateProbes probes, Codec wire) {
    this.run = run;
    this.probes = probes;
    this.wire = wire;
    this.inputs = InputColumn.of(run.program());
    this.devices = run.program().devices();
    this.modes = new int[devices.size()];
    this.isUsed = new boolean[devices.size()];
    for (int i = 0; i < run.columns().size(); i++) {
      if (run.columns().get(i) instanceof OutputColumn.Port port) {
        columnOfPort.put(port.variable(), i);
      }
    }
  }

  /** The one under way, from 1. */
  long iteration() {
    return answered + 1;
  }

  void run() throws IOException {
    wire.get();
    for (Value[] row = run.stimulus().next(); row != null; row = run.stimulus().next()) {
      put(row, inputs, wire);
      unanswered.add(row);
      if (wire.unsentBytes() >= WINDOW || run.stimulus().wouldWait()) {
        collect();
      }
    }
    collect();
    wire.put(ReplayClientCode.END);
    wire.flush();
  }

  static String script(Program program, List<Value[]> rows) {
    Codec wire = new Codec(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    List<InputColumn> inputs = InputColumn.of(program);
    rows.forEach(row -> put(row, inputs, wire));
    wire.put(ReplayClientCode.END);
    return wire.unsent();
  }

  private static void put(Value[] row, List<InputColumn> inputs, Codec wire) {
    wire.put(ReplayClientCode.ROW);
    for (int i = 0; i < row.length; i++) {
      wire.put(row[i] == null ? inputs.get(i).initial() : row[i]);
    }
  }

  private void collect() throws IOException {
    wire.flush();
    while (!unanswered.isEmpty()) {
      Value[] outputs = receive();
      answered++;
      run.recorder().record(unanswered.remove(), outputs);
    }
  }

  private Value[] receive() throws IOException {
    Value[] row = new Value[run.columns().size()];
    receiveCalls(row);
    List<Variable> outputs = probes.program().outputs();
    for (int i = 0; i < outputs.size(); i++) {
      if (i < run.program().outputs().size()) {
        receivePort(outputs.get(i), row);
      } else {
        probes.record(wire.get(outputs.get(i).type()), row);
      }
    }
    for (int i = 0; i < row.length; i++) {
      if (run.columns().get(i) instanceof OutputColumn.DevicePower column
          && devices.contains(column.device())) {
        row[i] = OutputColumn.DevicePower.cell(power(devices.indexOf(column.device())));
      } else if (run.columns().get(i) instanceof OutputColumn.DeviceMode column) {
        row[i] = column.cell(modes[devices.indexOf(column.device())]);
      }
    }
    return row;
  }

  /** Power is what the calls show: a device that is powered is warm until it is used. */
  private Power power(int device) {
    if (isUsed[device]) {
      return Power.ON;
    }
    return devices.get(device).modes().isPowered(modes[device]) ? Power.WARM : Power.OFF;
  }

  private void receiveCalls(Value[] row) throws IOException {
    Arrays.fill(isUsed, false);
    probes.virtualProbes().clear(row);
    for (long call = wire.get(); call != ReplayClientCode.END; call = wire.get()) {
      Hook hook = ReplayClientCode.hookOfCall(call);
      int index = ReplayClientCode.deviceOfCall(call);
      Device device = probes.program().devices().get(index);
      if (index >= devices.size()) {
        if (hook == Hook.OUTPUT) {
          probes
              .virtualProbes()
              .record(index - devices.size(), wire.get(device.variable().type()), row);
        }
      } else if (hook == Hook.SET_MODE) {
        int from = receiveMode(device);
        change(index, from, receiveMode(device));
      } else if (hook == Hook.INITIALIZE || hook == Hook.TERMINATE) {
        int to = hook == Hook.INITIALIZE ? 1 : 0;
        change(index, 1 - to, to);
      } else {
        isUsed[index] = true;
        if (hook == Hook.OUTPUT) {
          receivePort(device.variable(), row);
        }
        run.devices().called(hook, device);
      }
    }
  }

  private int receiveMode(Device device) throws IOException {
    return ((Value.Data) wire.get(device.modes().type())).constructor();
  }

  private void change(int device, int from, int to) {
    modes[device] = to;
    run.devices().changed(devices.get(device), from, to);
  }

  private void receivePort(Variable port, Value[] row) throws IOException {
    Value value = wire.get(port.type());
    if (columnOfPort.containsKey(port)) {
      row[columnOfPort.get(port)] = value;
    }
  }
}
