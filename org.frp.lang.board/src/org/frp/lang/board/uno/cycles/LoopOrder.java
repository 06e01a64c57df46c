package org.frp.lang.board.uno.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Orders a graph so that each loop is one stretch, and every edge leads forward or to the start of
 * a stretch that it lies in: Bourdoncle's weak topological order. Loops may have several entries.
 */
final class LoopOrder {
  final List<Integer> nodes = new ArrayList<>();

  /** For the position at which a loop starts, the first position after it. */
  final Map<Integer, Integer> loopEnds = new HashMap<>();

  private final Map<Integer, List<Integer>> successors;
  private final Map<Integer, List<Integer>> predecessors = new HashMap<>();

  /** Every node must be reachable from the entry. */
  LoopOrder(int entry, Map<Integer, List<Integer>> successors) {
    this.successors = successors;
    successors.keySet().forEach(node -> predecessors.put(node, new ArrayList<>()));
    successors.forEach((from, all) -> all.forEach(to -> predecessors.get(to).add(from)));
    place(List.of(entry), new HashSet<>(successors.keySet()));
  }

  /** Kosaraju's search finds the loops in order; each is placed in turn, without its start. */
  private void place(List<Integer> entries, Set<Integer> part) {
    for (int start : reversePostorder(entries, part)) {
      if (part.remove(start)) {
        Set<Integer> body = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
          for (int earlier : predecessors.get(open.pop())) {
            if (part.remove(earlier)) {
              body.add(earlier);
              open.push(earlier);
            }
          }
        }
        if (body.isEmpty() && !successors.get(start).contains(start)) {
          nodes.add(start);
        } else {
          body.add(start);
          placeLoop(startOf(body, start), body);
        }
      }
    }
  }

  private void placeLoop(int start, Set<Integer> loop) {
    int position = nodes.size();
    nodes.add(start);
    loop.remove(start);
    place(successors.get(start), loop);
    loopEnds.put(position, nodes.size());
  }

  /**
   * Nodes are addresses. Where only one edge leads back, each round takes it, but may miss the
   * entry.
   */
  private int startOf(Set<Integer> loop, int entry) {
    List<Integer> targets =
        loop.stream()
            .flatMap(
                from -> successors.get(from).stream().filter(to -> to <= from && loop.contains(to)))
            .toList();
    return targets.size() == 1 ? targets.get(0) : entry;
  }

  private Deque<Integer> reversePostorder(List<Integer> entries, Set<Integer> part) {
    Deque<Integer> order = new ArrayDeque<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Iterator<Integer>> untried = new ArrayDeque<>(List.of(entries.iterator()));
    while (!path.isEmpty() || untried.peek().hasNext()) {
      if (untried.peek().hasNext()) {
        int node = untried.peek().next();
        if (part.contains(node) && seen.add(node)) {
          path.push(node);
          untried.push(successors.get(node).iterator());
        }
      } else {
        untried.pop();
        order.push(path.pop());
      }
    }
    return order;
  }
}
