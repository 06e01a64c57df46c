package org.frp.lang.sim;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.frp.lang.ir.BinaryOperator;
import org.frp.lang.ir.Representation;

/**
 * The simulator's arithmetic, for those who keep numbers in slots of their own. A slot holds an
 * integer, or a real as the bits of a {@code double}. Operands are given by their slots.
 */
public final class SlotOperations {
  private SlotOperations() {}

  public static ToLongFunction<long[]> binary(
      BinaryOperator operator, Representation type, int left, int right) {
    return Arithmetic.binary(operator, type, load(left), load(right))::run;
  }

  public static ToLongFunction<long[]> convert(
      Representation from, Representation to, int operand) {
    return Arithmetic.convert(from, to, load(operand))::run;
  }

  /** Empty if the simulator lacks this function of {@code math.h}. */
  public static Optional<ToLongFunction<long[]>> math(
      String function, Representation type, int... operands) {
    return MathLibrary.call(
            function, type, Arrays.stream(operands).mapToObj(SlotOperations::load).toList())
        .map(code -> code::run);
  }

  private static Computation load(int slot) {
    return slots -> slots[slot];
  }
}
