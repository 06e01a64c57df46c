package org.frp.lang.board;

import java.util.List;
import java.util.Optional;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.util.Services;

/** The installed boards. */
public final class Boards {
  private static final List<Board> ALL = Services.all(Board.class);

  private Boards() {}

  public static List<Board> all() {
    return ALL;
  }

  /** The board of a module that has no board block. */
  public static Board standard() {
    return ALL.get(0);
  }

  /** The board that a module's first block names, or else the standard one. */
  public static Board of(SourceFile module) {
    return choices(module).get(0);
  }

  /** The boards that a module's blocks name, or else the standard one. */
  public static List<Board> choices(SourceFile module) {
    List<Board> named =
        module.getBoards().stream()
            .flatMap(block -> named(block.getName()).stream())
            .distinct()
            .toList();
    return named.isEmpty() ? List.of(standard()) : named;
  }

  /** By the name in a board block. */
  public static Optional<Board> named(String name) {
    return ALL.stream().filter(board -> board.hardware().name().equals(name)).findFirst();
  }

  public static Optional<Board> forTarget(String target) {
    return ALL.stream().filter(board -> board.target().equals(target)).findFirst();
  }
}
