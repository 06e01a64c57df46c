package org.frp.lang.tests.random;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.engine.Engine;
import org.frp.lang.engine.Run;
import org.frp.lang.engine.SimulatorEngine;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.DeviceObserver;
import org.frp.lang.sim.Value;
import org.frp.lang.trace.OutputColumn;
import org.frp.lang.trace.Stimulus;
import org.frp.lang.util.DeepStack;

/**
 * Runs a program in the simulator and on another engine. Every output, to the last bit, and every
 * call of a device must be the same.
 *
 * @param extremeReals whether inputs may be infinite, denormal or NaN
 */
record Trial(Engine engine, boolean extremeReals) {
  static final int ITERATIONS = 60;

  Optional<Finding> run(Specimen specimen) {
    return guarded(() -> compare(accepted(specimen.compile()), specimen.seed()));
  }

  /** An exception is a finding too; its kind is where it was thrown. */
  static Optional<Finding> guarded(Runnable check) {
    try {
      return DeepStack.call(
          () -> {
            check.run();
            return Optional.empty();
          });
    } catch (Finding finding) {
      return Optional.of(finding);
    } catch (RuntimeException | StackOverflowError | AssertionError crash) {
      StringWriter trace = new StringWriter();
      crash.printStackTrace(new PrintWriter(trace));
      String place =
          trace
              .toString()
              .lines()
              .filter(line -> line.contains("at org.frp"))
              .findFirst()
              .orElse("");
      return Optional.of(
          new Finding(crash.getClass().getSimpleName() + " " + place.strip(), trace.toString()));
    }
  }

  static Program accepted(Compilation compilation) {
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (diagnostic.isError()) {
        throw new Finding("refused: " + diagnostic.message(), diagnostic.render());
      }
    }
    return compilation.program();
  }

  List<Value[]> inputs(Program program, long seed) {
    return RandomTrace.of(program, seed, ITERATIONS, extremeReals);
  }

  /** Watching the states changes what the optimiser may drop, so only some runs do. */
  void compare(Program program, long seed) {
    List<Value[]> inputs = inputs(program, seed);
    List<OutputColumn> columns = OutputColumn.of(program, seed % 3 == 0);
    List<String> wanted = transcript(new SimulatorEngine(), program, inputs, columns);
    List<String> got = transcript(engine, program, inputs, columns);
    for (int i = 0; i < wanted.size(); i++) {
      if (!wanted.get(i).equals(got.get(i))) {
        throw new Finding(
            "the traces differ",
            "iteration %d\nsimulator: %s\nC:         %s"
                .formatted(i + 1, wanted.get(i), got.get(i)));
      }
    }
  }

  /** A line for each iteration. */
  static List<String> transcript(
      Engine engine, Program program, List<Value[]> inputs, List<OutputColumn> columns) {
    List<String> lines = new ArrayList<>();
    List<String> line = new ArrayList<>();
    HookRules rules = new HookRules();
    DeviceObserver devices =
        (hook, device) -> {
          rules.called(hook, device);
          line.add(hook + " " + device.name());
        };
    Run.Recorder recorder =
        (given, outputs) -> {
          for (int i = 0; i < outputs.length; i++) {
            line.add(columns.get(i).name() + " = " + outputs[i]);
          }
          lines.add(String.join("; ", line));
          line.clear();
        };
    engine.run(new Run(program, Stimulus.of(inputs.iterator()), columns, recorder, devices));
    return lines;
  }
}
