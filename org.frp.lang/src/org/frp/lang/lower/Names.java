package org.frp.lang.lower;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.Expression;
import org.frp.lang.frp.LocalBinding;
import org.frp.lang.frp.Named;
import org.frp.lang.frp.Observation;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Type;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.UserError;

/** What the names that an expression does not bind itself stand for. */
interface Names {
  /** For a function or a constant. */
  Names NONE =
      (symbol, last) -> {
        throw new IllegalStateException(symbol.getName() + " is not in scope");
      };

  /** The current or the last value of a node, a port or a parameter of a state. */
  Expr read(Named symbol, boolean last);

  /** The value of a block, whose arguments {@code arguments} lowers at the types that they need. */
  default Expr block(Call call, BiFunction<Expression, Type, Expr> arguments) {
    throw new UserError(
        Syntax.spelling(call) + " is a block, which keeps state; test it with :assert-module");
  }

  /** What only a claim can see: a state, or a device's power. */
  default Expr observe(Observation observation) {
    throw new UserError("states and power are known only in a run; test this with :assert-module");
  }

  /** A device as a claim reads it, whether it is on or not. */
  default Expr watch(Named device) {
    return read(device, false);
  }

  /** If a block reads a binding, makes it a node of that value, and returns what reads the node. */
  default Optional<Supplier<Expr>> lift(LocalBinding binding, Supplier<Expr> value) {
    return Optional.empty();
  }
}
