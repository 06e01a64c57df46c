package org.frp.lang.validation;

import java.util.List;
import org.frp.lang.util.Services;

/** The board block wires each port to something that fits it. */
final class WiringRules extends Rule {
  private static final List<BoardChecker> CHECKERS = Services.all(BoardChecker.class);

  WiringRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    root.getBoards().stream()
        .limit(1)
        .forEach(
            block ->
                CHECKERS.forEach(
                    checker -> checker.check(block, analysis.types()::typeOf, reporter)));
  }
}
