package org.frp.lang.tests.random;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Run;
import org.frp.lang.sim.engine.SimulatorEngine;
import org.frp.lang.sim.trace.OutputColumn;
import org.frp.lang.util.DeepStack;

/**
 * Runs a program in the simulator and on another engine. Every output, to the last bit, and every
 * call of a device must be the same.
 */
final class Trial {
  private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 600);

  /** The work goes on, since a thread cannot be stopped. */
  static final Finding HANG = new Finding("no answer", "after " + PATIENCE_SECONDS + " seconds");

  private static final Pattern NOT_FINITE = Pattern.compile("NaN|Infinity");
  private static final int ITERATIONS = 60;

  /** Enough for a counter to outgrow a byte. */
  private static final int MANY_ITERATIONS = 400;

  private final List<String> wanted;
  private final Transcript got;

  /**
   * Without {@code extremeReals} no input is infinite, denormal or NaN, and the comparison ends
   * where an output is not finite.
   */
  Trial(Program program, Program generated, long seed, boolean extremeReals) {
    int length = seed % 7 == 0 ? MANY_ITERATIONS : ITERATIONS;
    List<Value[]> inputs = RandomTrace.of(program, seed, length, extremeReals);
    // Watching the states changes what the optimiser may drop, so only some runs do.
    List<OutputColumn> columns = OutputColumn.of(program, seed % 3 == 0);
    wanted =
        new Transcript(program, inputs, columns)
            .on(new SimulatorEngine()).stream()
                .takeWhile(line -> extremeReals || !NOT_FINITE.matcher(line).find())
                .toList();
    got = new Transcript(generated, inputs, OutputColumn.of(generated, seed % 3 == 0));
  }

  Run run() {
    return got.run();
  }

  void compare(Engine engine) {
    List<String> lines = got.on(engine);
    for (int i = 0; i < wanted.size(); i++) {
      if (!wanted.get(i).equals(lines.get(i))) {
        throw new Finding(
            "the traces differ",
            "iteration %d\nsimulator: %s\nC:         %s"
                .formatted(i + 1, wanted.get(i), lines.get(i)));
      }
    }
  }

  /** A hang or an exception is a finding too; the kind of the latter is where it was thrown. */
  static Optional<Finding> guarded(Runnable check) {
    return CompletableFuture.supplyAsync(() -> DeepStack.call(() -> caught(check)))
        .completeOnTimeout(Optional.of(HANG), PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  private static Optional<Finding> caught(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (Finding finding) {
      return Optional.of(finding);
    } catch (RuntimeException | VirtualMachineError | AssertionError crash) {
      StringWriter text = new StringWriter();
      crash.printStackTrace(new PrintWriter(text));
      String trace = text.toString();
      String place = trace.lines().filter(l -> l.contains("at org.frp")).findFirst().orElse("");
      return Optional.of(
          new Finding(crash.getClass().getSimpleName() + " " + place.strip(), trace));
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
}
