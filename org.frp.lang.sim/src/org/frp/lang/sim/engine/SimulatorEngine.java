package org.frp.lang.sim.engine;

import java.util.List;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;

/** Runs a program in the {@link Simulator}. */
public final class SimulatorEngine implements Engine {
  @Override
  public void run(Run run) {
    Simulator simulator = new Simulator(run.program());
    simulator.observe(run.devices());
    List<InputColumn> columns = InputColumn.of(run.program());
    Value[] previous = new Value[columns.size()];
    for (Value[] row = run.stimulus().next(); row != null; row = run.stimulus().next()) {
      for (int i = 0; i < row.length; i++) {
        if (row[i] != previous[i] && row[i] != null) {
          columns.get(i).apply(simulator, row[i]);
        }
      }
      previous = row;
      simulator.step();
      Value[] outputs = new Value[run.columns().size()];
      for (int i = 0; i < outputs.length; i++) {
        outputs[i] = run.columns().get(i).read(simulator);
      }
      run.recorder().record(row, outputs);
    }
  }
}
