package org.frp.lang.lower;

import org.frp.lang.frp.Named;
import org.frp.lang.ir.Expr;

/** What the names that an expression does not bind itself stand for. */
interface Names {
  /** For a function or a constant. */
  Names NONE =
      (symbol, last) -> {
        throw new IllegalStateException(symbol.getName() + " is not in scope");
      };

  /** The current or the last value of a node, a port or a parameter of a state. */
  Expr read(Named symbol, boolean last);
}
