package org.frp.lang.tests.random;

import java.util.ArrayList;
import java.util.List;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Run;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.sim.trace.Stimulus;

/** One run of a program, written down as a line for each iteration. */
final class Transcript {
  private final List<String> lines = new ArrayList<>();
  private final Run run;

  Transcript(Program program, List<Value[]> inputs, List<OutputColumn> columns) {
    List<String> line = new ArrayList<>();
    Run.Recorder recorder =
        (given, outputs) -> {
          for (int i = 0; i < outputs.length; i++) {
            line.add(columns.get(i).name() + " = " + outputs[i]);
          }
          lines.add(String.join("; ", line));
          line.clear();
        };
    run =
        new Run(
            program, Stimulus.of(inputs.iterator()), columns, recorder, new HookRules(line::add));
  }

  Run run() {
    return run;
  }

  List<String> on(Engine engine) {
    engine.run(run);
    return lines;
  }
}
