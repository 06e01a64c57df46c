package org.frp.lang.validation;

import java.util.function.Function;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.Port;
import org.frp.lang.ir.Type;
import org.frp.lang.problem.Reporter;

/** What the compiler knows of boards. The module that has them provides it as a service. */
public interface BoardChecker {
  /**
   * Reports all that is wrong with one block.
   *
   * @param portType gives null for a port whose type is itself in error
   */
  void check(BoardBlock block, Function<Port, Type> portType, Reporter reporter);
}
