package org.frp.lang.sim;

import static org.frp.lang.ir.MathFunctions.BINARY;
import static org.frp.lang.ir.MathFunctions.UNARY;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.frp.lang.ir.Representation;

/** Calls of the functions of {@code math.h}. */
final class MathLibrary {
  private MathLibrary() {}

  static boolean has(String name) {
    return UNARY.containsKey(name) || BINARY.containsKey(name);
  }

  /** Empty if no function has this name and number of arguments. */
  static Optional<Computation> call(String name, Representation type, List<Computation> arguments) {
    if (arguments.size() == 2 && BINARY.containsKey(name)) {
      return Optional.of(
          Arithmetic.onReals(BINARY.get(name), type, arguments.get(0), arguments.get(1)));
    }
    DoubleUnaryOperator function = UNARY.get(name);
    if (arguments.size() != 1 || function == null) {
      return Optional.empty();
    }
    Computation argument = arguments.get(0);
    return Optional.of(
        slots -> {
          double result = function.applyAsDouble(Arithmetic.real(argument.run(slots)));
          return Arithmetic.bits(Arithmetic.round(result, type));
        });
  }
}
