package org.frp.lang.validation;

import org.frp.lang.board.BoardRules;

/** The board block wires each port to something that fits it. */
final class WiringRules extends Rule {
  WiringRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    root.getBoards().stream()
        .limit(1)
        .forEach(board -> BoardRules.check(board, analysis.types()::typeOf, reporter));
  }
}
