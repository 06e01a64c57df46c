package org.frp.lang.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.frp.lang.analysis.BoardSizes;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.frp.BoardBlock;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Type;

/** The number sizes that a proof is for, and the boards that it therefore does not cover. */
public final class ProofSizes {
  private ProofSizes() {}

  /** Those of the firmware for a module's first board; without one, the host's. */
  public static NumberSizes of(SourceFile module) {
    return module.getBoards().isEmpty() ? NumberSizes.HOST : Boards.of(module).sizes(false);
  }

  /** Empty if the sizes make no difference to the {@code used} types. */
  static List<String> caveats(SourceFile module, NumberSizes proved, Set<Type.Primitive> used) {
    List<String> caveats = new ArrayList<>();
    for (BoardBlock block : module.getBoards()) {
      Board board = Boards.named(block.getName()).orElseThrow();
      differing(proved, board.sizes(false), used)
          .ifPresent(
              type ->
                  caveats.add(
                      "%s has another size on the %s, which this does not cover; use --target %s."
                          .formatted(type, board.hardware().title(), board.target())));
    }
    differing(proved, BoardSizes.of(module), used)
        .ifPresent(
            type ->
                caveats.add(
                    "%s has %d bits here. To replay a run, give frp run the same sizes."
                        .formatted(type, type.representation().bits())));
    return caveats;
  }

  private static Optional<Type.Primitive> differing(
      NumberSizes proved, NumberSizes other, Set<Type.Primitive> used) {
    return used.stream()
        .filter(
            type ->
                !type.representation()
                    .equals(
                        type.equals(proved.standardInt())
                            ? other.standardInt().representation()
                            : other.representation(type.cType())))
        .min(Comparator.comparing(Type.Primitive::name));
  }
}
