package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.ui.workspace.Documents;

/**
 * Settles which board a command is for. It reads no more than text, so it works with errors too.
 */
final class BoardChoice {
  private static final Pattern BLOCK = Pattern.compile("(?m)^[^#\\n]*?\\bboard\\s+(\\w+)");

  private static final Map<Path, Board> PICKED = new ConcurrentHashMap<>();

  private BoardChoice() {}

  /** Those that a module's blocks name. */
  static List<Board> namedIn(Path module) {
    return BLOCK
        .matcher(Documents.SOURCES.read(module).orElse(""))
        .results()
        .flatMap(block -> Boards.named(block.group(1)).stream())
        .distinct()
        .toList();
  }

  /** A module without a block may go on any board. */
  static List<Board> possible(Path module) {
    List<Board> named = namedIn(module);
    return named.isEmpty() ? Boards.all() : named;
  }

  static void pick(Path module, Board board) {
    PICKED.put(module, board);
  }

  /**
   * The board of the firmware folder in which the user works, else the one picked last, else the
   * first.
   */
  static Board of(Path module, Path start) {
    List<Board> possible = possible(module);
    return possible.stream()
        .filter(board -> isFolderOf(board, start) || isFolderOf(board, start.getParent()))
        .findFirst()
        .or(() -> Optional.ofNullable(PICKED.get(module)).filter(possible::contains))
        .orElse(possible.get(0));
  }

  static boolean isFolderOf(Board board, Path folder) {
    return String.valueOf(folder).endsWith("-" + board.target());
  }
}
