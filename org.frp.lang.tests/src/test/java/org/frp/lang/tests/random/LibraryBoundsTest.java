package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;
import org.frp.lang.tests.board.Bounds;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The Uno's bounds where avr-libc's reals take longest: on denormal, huge and nearly equal ones.
 */
class LibraryBoundsTest {
  private static final double[] REALS =
      DoubleStream.of(
              0x1p-149,
              0x3p-149,
              0x1.fffffcp-127,
              0x1p-126,
              0x1p-75,
              0x1p-24,
              0.7,
              1,
              0x1.000002p0,
              0x1.fffffep0,
              2,
              3,
              80,
              0x1p23,
              0x1p31,
              0x1p100,
              Float.MAX_VALUE,
              0,
              Double.POSITIVE_INFINITY,
              Double.NaN)
          .flatMap(size -> DoubleStream.of(size, -size))
          .toArray();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a - b",
        "a * b",
        "a / b",
        "sqrt(a) + fmod(a, b) + cbrt(b) + hypot(a, b)",
        """
        sin(a) + cos(a) + tan(a) + asin(a) + acos(a) + atan(a) + atan2(a, b) + sinh(a) + cosh(a) +
          tanh(a) + exp(a) + log(a) + log10(a) + pow(a, b) + round(a) + floor(a) + ceil(a)"""
      })
  void noOperandTakesLongerThanTheBound(String expression) {
    String source = "module M in a : Float, b : Float out c : Float node c = " + expression;
    Program program =
        Trial.accepted(new Specimen(Map.of("M", source), "M", 0, Dialect.AVR_INT32).compile());
    Type.Primitive real = (Type.Primitive) program.inputs().get(0).type();
    List<Value[]> rows = new ArrayList<>();
    for (double a : REALS) {
      for (double b : REALS) {
        rows.add(new Value[] {new Value.Real(a, real), new Value.Real(b, real)});
      }
    }
    Bounds bounds = BoundsCampaign.measure(program, rows, folder);
    assertTrue(bounds.hold() && bounds.bound().isPresent(), bounds::toString);
  }
}
