package org.frp.lang.analysis;

import java.util.Optional;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.util.Services;

/** The number sizes of boards. The module that has them provides this as a service. */
public interface BoardSizes {
  /** Empty for a name that is no board's. */
  Optional<NumberSizes> ofBoard(String name);

  /** The user's choice of sizes, in which the host's stand for none. */
  static NumberSizes unlessChosen(NumberSizes chosen, SourceFile module) {
    return chosen.equals(NumberSizes.HOST) ? of(module) : chosen;
  }

  /** What a module is checked and simulated with, unless the user chooses: its first board's. */
  static NumberSizes of(SourceFile module) {
    return module.getBoards().stream()
        .limit(1)
        .flatMap(
            block ->
                Services.all(BoardSizes.class).stream()
                    .flatMap(boards -> boards.ofBoard(block.getName()).stream()))
        .findFirst()
        .orElse(NumberSizes.HOST);
  }
}
