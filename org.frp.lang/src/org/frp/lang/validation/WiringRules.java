package org.frp.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.problem.Codes;
import org.frp.lang.util.Services;

/** Each board block wires each port to something that fits it. */
final class WiringRules extends Rule {
  private static final List<BoardChecker> CHECKERS = Services.all(BoardChecker.class);

  WiringRules(Context context) {
    super(context);
  }

  @Override
  void check() {
    Set<String> names = new HashSet<>();
    for (BoardBlock block : root.getBoards()) {
      if (names.add(block.getName())) {
        CHECKERS.forEach(checker -> checker.check(block, analysis.types()::typeOf, reporter));
      } else {
        reporter.error(block, Codes.STRUCTURE, "a module has one board block for each board");
      }
    }
  }
}
