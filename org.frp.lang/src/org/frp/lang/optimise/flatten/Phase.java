package org.frp.lang.optimise.flatten;

import java.util.List;
import java.util.function.Function;
import org.frp.lang.ir.Variable;
import org.frp.lang.scalar.Scalar;

/**
 * A part of an iteration: a call of the client, or a step of the module's own block.
 *
 * @param size about how many operations a copy of it takes
 * @param condition when it has anything to do
 * @param defined what later phases can read of it
 */
record Phase(
    int size, Function<ActiveStates, Scalar> condition, List<Variable> defined, Runnable emit) {
  static Phase always(int size, List<Variable> defined, Runnable emit) {
    return new Phase(size, active -> Scalar.Constant.TRUE, defined, emit);
  }
}
