package org.frp.lang.tests.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator's reading of a {@code primfunc}, against the C compiler's. */
class PlainCTest {
  private static final String TRACE = "n,x\n0,0\n7,0.5\n-7,-2.5\n300,1.5\n-32768,8\n";

  @TempDir Path folder;

  @Test
  void evaluatesExpressionsAsCDoes() {
    assertSame(
        0,
        "n / 2 + n % 3 * 4 - -n",
        "n < 1u",
        "n < 1L",
        "n / 2u",
        "(unsigned char)n + (signed char)n + (unsigned short)n",
        "~(unsigned char)n",
        "(unsigned long)n >> 1",
        "(float)(unsigned long long)n",
        "(n & 0xFF) << 4 | 010 ^ 3",
        "n > 0 ? 1 : n < 0 ? -1.5f : x",
        "n != 0 && 100 / n > 2 || !x",
        "0xFFFFFFFF + 1 + (4294967295 + 1)",
        "x * 0.1f + 0.1 /* wide */",
        "(int)x + 'a' + '\\n' + sizeof(short) * 1.0",
        "abs(n) + lround(x) + roundf(x) + !!isnan(x) + fmaxf(x, 1)",
        "INT_MAX - 1.0f + UINT8_MAX");
  }

  @Test
  void computesTheFunctionsOfMathH() {
    String unary =
        "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 expm1 log log2 log10"
            + " log1p sqrt cbrt fabs floor ceil trunc round rint";
    String binary = "atan2 pow hypot fmod remainder fmin fmax fdim copysign ldexp";
    String calls =
        unary.replaceAll("\\w+", "$0(x*1.0)") + " " + binary.replaceAll("\\w+", "$0(x,n%5)");
    assertSame(1e-14, calls.split(" "));
  }

  @Test
  void refusesWhatItCannotEvaluate() {
    for (String body : List.of("PORTA + n", "n++", "*(int *)n", "rand()", "n / (n - n)")) {
      Cli result = run("sim", body);
      assertEquals(1, result.status(), body);
      assertTrue(
          result.err().matches("M.mfrp:\\d+: error: .*primfunc f0.*--engine c\n"), result.err());
    }
  }

  private void assertSame(double tolerance, String... bodies) {
    List<String> wanted = cells(run("c", bodies));
    List<String> got = cells(run("sim", bodies));
    for (int i = bodies.length; i < wanted.size(); i++) {
      double value = Double.parseDouble(wanted.get(i));
      double delta = Double.isFinite(value) ? Math.abs(value) * tolerance : 0;
      assertEquals(value, Double.parseDouble(got.get(i)), delta, bodies[i % bodies.length]);
    }
  }

  private static List<String> cells(Cli result) {
    assertEquals(0, result.status(), result.err());
    return List.of(result.out().split("[,\n]"));
  }

  private Cli run(String engine, String... bodies) {
    StringBuilder source = new StringBuilder("module M\nin n : Int, x : Float\nout ");
    source.append(
        IntStream.range(0, bodies.length).mapToObj(i -> "y" + i).collect(Collectors.joining(", ")));
    for (int i = 0; i < bodies.length; i++) {
      source.append(
          "\nprimfunc f%d(n : Int, x : Float) : Double = c{ %s }".formatted(i, bodies[i]));
      source.append("\nnode y%d = f%d(n, x)".formatted(i, i));
    }
    Path file = Programs.write(folder, source.toString());
    return Cli.runWithInput(TRACE, "run", file, "--input", "-", "--engine", engine);
  }
}
