package org.frp.lang.board.uno.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The code that an entry reaches without a call, in a {@link LoopOrder}. A library's routines share
 * code and run into each other, so symbols say nothing about where one ends.
 */
final class Routine {
  final int entry;
  final Instruction[] code;

  /** By position: the end of the loop that starts there, or 0. */
  final int[] loopEnds;

  /** By position, the positions that may follow. */
  final int[][] successors;

  /** How many registers it saves at its start, for its caller. */
  final int saved;

  private final int lowest;
  private final int[] positions;

  Routine(Image image, int entry, Map<Integer, List<Integer>> graph) {
    this.entry = entry;
    LoopOrder order = new LoopOrder(entry, graph);
    code = order.nodes.stream().map(image::at).toArray(Instruction[]::new);
    loopEnds = new int[code.length];
    order.loopEnds.forEach((start, end) -> loopEnds[start] = end);
    var addresses = order.nodes.stream().mapToInt(address -> address).summaryStatistics();
    lowest = addresses.getMin();
    positions = new int[(addresses.getMax() - lowest) / 2 + 1];
    for (int position = 0; position < code.length; position++) {
      positions[(order.nodes.get(position) - lowest) / 2] = position;
    }
    successors =
        order.nodes.stream()
            .map(node -> graph.get(node).stream().mapToInt(this::positionOf).toArray())
            .toArray(int[][]::new);
    int count = 0;
    while (isSaving(image.at(entry + 2 * count))) {
      count++;
    }
    saved = count;
  }

  /** GCC also pushes to make room for variables, and to pass arguments. */
  private boolean isSaving(Instruction push) {
    int register = push.d();
    return push.op() == Op.PUSH
        && (register >= 2 && register <= 17 || register == Machine.Y || register == Machine.Y + 1)
        && Arrays.stream(code).anyMatch(each -> each.op() == Op.POP && each.d() == register);
  }

  int positionOf(int address) {
    return positions[(address - lowest) / 2];
  }
}
