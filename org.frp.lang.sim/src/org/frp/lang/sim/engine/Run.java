package org.frp.lang.sim.engine;

import java.util.List;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.DeviceObserver;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.sim.trace.Stimulus;

/**
 * What an engine is to run, and who is told of it.
 *
 * @param stimulus rows of the program's {@link org.frp.lang.sim.trace.InputColumn}s
 * @param columns what to record
 * @param devices told of an iteration's calls before the recorder is given its row
 */
public record Run(
    Program program,
    Stimulus stimulus,
    List<OutputColumn> columns,
    Recorder recorder,
    DeviceObserver devices) {
  /** Is given each iteration in turn. */
  @FunctionalInterface
  public interface Recorder {
    void record(Value[] inputs, Value[] outputs);
  }
}
