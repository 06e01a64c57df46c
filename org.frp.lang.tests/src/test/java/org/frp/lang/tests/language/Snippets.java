package org.frp.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.sim.Simulator;
import org.frp.lang.sim.Value;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;

/** Small programs around one expression, in which {@code ¶} is a line end. */
final class Snippets {
  private Snippets() {}

  private static Compilation compile(String definitions, String expression, NumberSizes sizes) {
    String text =
        "module M\nout y\n%s\nnode y = %s\n".formatted(definitions, expression).replace('¶', '\n');
    Path top = Path.of("M.mfrp");
    return new Frontend(file -> Optional.of(text).filter(any -> file.equals(top)), List.of(), sizes)
        .compile(top);
  }

  /** The expression compiles in silence, and has a value such as {@code 3 : Int}. */
  static void assertValue(
      String expected, String definitions, String expression, NumberSizes sizes) {
    Compilation compilation = compile(definitions, expression, sizes);
    assertEquals(List.of(), complaints(compilation), expression);
    Simulator simulator = new Simulator(compilation.program());
    simulator.step();
    Value value = simulator.value(compilation.program().outputs().get(0)).orElseThrow();
    assertEquals(expected, value + " : " + value.type(), expression);
  }

  /** The expression gets one diagnostic, which starts as given, with its severity. */
  static void assertSays(
      String expected, String definitions, String expression, NumberSizes sizes) {
    List<String> found = complaints(compile(definitions, expression, sizes));
    assertTrue(found.size() == 1 && found.get(0).startsWith(expected), expression + ": " + found);
  }

  private static List<String> complaints(Compilation compilation) {
    return compilation.diagnostics().stream()
        .filter(found -> !found.code().equals("unused-node"))
        .map(found -> found.severity() + ": " + found.message())
        .toList();
  }

  /** A program gives one trace in the simulator and as C. */
  static void assertRuns(
      Path folder, String source, String input, String output, Object... options) {
    Path trace = folder.resolve("in.csv");
    AtomicFiles.write(trace, input);
    for (String engine : List.of("sim", "c")) {
      List<Object> call =
          new ArrayList<>(
              List.of("run", Programs.write(folder, source), "--input", trace, "--engine", engine));
      call.addAll(List.of(options));
      Cli run = Cli.run(call.toArray());
      assertEquals(output, run.err() + run.out().replace("\r", ""), engine);
    }
  }
}
