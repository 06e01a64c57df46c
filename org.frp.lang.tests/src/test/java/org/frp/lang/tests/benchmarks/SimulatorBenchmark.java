package org.frp.lang.tests.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.Recording;
import org.frp.lang.sim.engine.SimulatorEngine;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.TraceReader;
import org.frp.lang.tests.Programs;

/** The speed of the simulator on the stopwatch, alone and from CSV to CSV. */
public final class SimulatorBenchmark {
  private static final int ITERATIONS = 1_000_000;
  private static final int RUNS = 7;

  private SimulatorBenchmark() {}

  public static void main(String[] arguments) {
    Program program = Programs.compile(Path.of(arguments[0])).program();
    StringBuilder csv = new StringBuilder("now,button\n");
    for (int i = 0; i < ITERATIONS; i++) {
      csv.append(clock(i)).append(',').append(button(i)).append('\n');
    }
    byte[] trace = csv.toString().getBytes(StandardCharsets.UTF_8);
    report("simulator alone", () -> simulate(program));
    report("CSV to CSV", () -> replay(program, trace));
  }

  private static Value clock(int iteration) {
    return new Value.Int(10L * iteration, Type.INT);
  }

  /** Starts, pauses with a long press that clears, and so visits every state. */
  private static Value button(int iteration) {
    return Value.of(iteration % 500 < 5 || iteration % 500 >= 300 && iteration % 500 < 450);
  }

  private static void simulate(Program program) {
    Simulator simulator = new Simulator(program);
    for (int i = 0; i < ITERATIONS; i++) {
      simulator.set(program.inputs().get(0), clock(i));
      simulator.set(program.inputs().get(1), button(i));
      simulator.step();
      simulator.value(program.outputs().get(0)).orElseThrow();
    }
  }

  private static void replay(Program program, byte[] trace) {
    var reader =
        new TraceReader(
            new ByteArrayInputStream(trace), "trace", InputColumn.of(program), System.err::println);
    new Recording(program, reader, "trace", false)
        .run(new SimulatorEngine(), Writer.nullWriter(), null);
  }

  private static void report(String what, Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long[] nanos = new long[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = threads.getCurrentThreadCpuTime();
      work.run();
      nanos[run] = threads.getCurrentThreadCpuTime() - start;
    }
    Arrays.sort(nanos);
    System.out.printf(
        Locale.ROOT,
        "%-16s %5.1f million iterations a second%n",
        what,
        1e3 * ITERATIONS / nanos[RUNS / 2]);
  }
}
