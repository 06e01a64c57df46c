package org.frp.lang.diagram.layout;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds right-angled ways between boxes that stand where the user put them, which ELK's Java
 * algorithms cannot do. It is an A* search on a grid, where what is drawn already costs extra.
 */
final class Router {
  private static final double FINEST_CELL = 10;
  private static final double MOST_CELLS = 250_000;
  private static final double CLEARANCE = 6;
  private static final double CORNER = 12;
  private static final float BEND = 6;
  private static final float NEAR = 2;
  private static final float CROSSING = 9;
  private static final float SHARED = 40;
  private static final float OFF_CENTRE = 0.03f;
  private static final float BLOCKED = Float.POSITIVE_INFINITY;
  private static final Side[] SIDES = Side.values();

  /** A cell next to a box, with the point of the box that it faces. */
  private record Gate(Point foot, float cost) {}

  /** A cell with the direction in which it was entered, as {@code cell * 4 + direction}. */
  private record Visit(int step, int previous, float cost, float estimate) {}

  private final double size;
  private final double left;
  private final double top;
  private final int columns;
  private final int rows;

  /** The extra cost of each cell, sideways and then upright. */
  private final float[] tolls;

  Router(Rect area) {
    size = Math.max(FINEST_CELL, Math.ceil(Math.sqrt(area.width() * area.height() / MOST_CELLS)));
    left = Math.floor(area.x() / size) * size;
    top = Math.floor(area.y() / size) * size;
    columns = (int) (area.width() / size) + 2;
    rows = (int) (area.height() / size) + 2;
    tolls = new float[2 * columns * rows];
  }

  void avoidBox(Rect box) {
    charge(box.grown(CLEARANCE + size), NEAR, NEAR);
    charge(box.grown(CLEARANCE), BLOCKED, BLOCKED);
  }

  void avoidLabel(Rect label) {
    charge(label.grown(CLEARANCE), 2 * SHARED, 2 * SHARED);
  }

  /** A weight of -1 takes back a weight of 1. */
  void avoidLine(Point from, Point to, int weight) {
    Rect line = Rect.around(from, 1).union(Rect.around(to, 1));
    boolean upright = from.x() == to.x();
    charge(line, weight * (upright ? CROSSING : SHARED), weight * (upright ? SHARED : CROSSING));
    charge(line.grown(size), upright ? 0 : weight * NEAR, upright ? weight * NEAR : 0);
  }

  private void charge(Rect area, float sideways, float upright) {
    cells(area)
        .forEach(
            cell -> {
              tolls[2 * cell] += sideways;
              tolls[2 * cell + 1] += upright;
            });
  }

  private IntStream cells(Rect area) {
    int first = Math.max(0, (int) Math.ceil((area.x() - left) / size));
    int last = Math.min(columns - 1, (int) Math.floor((area.right() - left) / size));
    return IntStream.rangeClosed(
            Math.max(0, (int) Math.ceil((area.y() - top) / size)),
            Math.min(rows - 1, (int) Math.floor((area.bottom() - top) / size)))
        .flatMap(row -> IntStream.rangeClosed(row * columns + first, row * columns + last));
  }

  private Point centre(int cell) {
    int row = cell / columns;
    return new Point(left + cell % columns * size, top + row * size);
  }

  /** The corners of the cheapest way, with both ends; empty if a box is walled in. */
  List<Point> route(Rect from, List<Side> exits, Rect to, List<Side> entrances) {
    Map<Integer, Gate> starts = gates(from, exits, false);
    Map<Integer, Gate> goals = gates(to, entrances, true);
    PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));
    starts.forEach((step, gate) -> offer(open, step, -1, gate.cost(), to));
    Map<Integer, Integer> settled = new HashMap<>();
    Visit best = null;
    while (!goals.isEmpty()
        && !open.isEmpty()
        && (best == null || open.peek().estimate() < best.cost())) {
      Visit visit = open.poll();
      if (settled.putIfAbsent(visit.step(), visit.previous()) == null) {
        Gate goal = goals.get(visit.step());
        if (goal != null && (best == null || visit.cost() + goal.cost() < best.cost())) {
          best = new Visit(visit.step(), visit.previous(), visit.cost() + goal.cost(), 0);
        }
        expand(open, visit, to, settled.keySet());
      }
    }
    if (best == null) {
      return List.of();
    }
    Deque<Point> corners = new ArrayDeque<>(List.of(goals.get(best.step()).foot()));
    int step = best.step();
    for (; settled.get(step) >= 0; step = settled.get(step)) {
      if (settled.get(step) % 4 != step % 4) {
        corners.push(centre(settled.get(step) / 4));
      }
    }
    corners.push(starts.get(step).foot());
    return List.copyOf(corners);
  }

  private void expand(PriorityQueue<Visit> open, Visit visit, Rect to, Set<Integer> settled) {
    Side heading = SIDES[visit.step() % 4];
    int cell = visit.step() / 4;
    for (Side next : SIDES) {
      int column = cell % columns + next.dx;
      int row = cell / columns + next.dy;
      int step = (row * columns + column) * 4 + next.ordinal();
      if (next != heading.opposite()
          && column >= 0
          && column < columns
          && row >= 0
          && row < rows
          && !settled.contains(step)) {
        offer(open, step, visit.step(), visit.cost() + (next == heading ? 0 : BEND), to);
      }
    }
  }

  private void offer(PriorityQueue<Visit> open, int step, int previous, float before, Rect to) {
    float cost = before + 1 + tolls[step / 4 * 2 + (SIDES[step % 4].isVertical() ? 1 : 0)];
    if (cost < BLOCKED) {
      Point here = centre(step / 4);
      double dx = Math.max(0, Math.max(to.x() - here.x(), here.x() - to.right()));
      double dy = Math.max(0, Math.max(to.y() - here.y(), here.y() - to.bottom()));
      open.add(new Visit(step, previous, cost, cost + (float) ((dx + dy) / size)));
    }
  }

  private Map<Integer, Gate> gates(Rect box, List<Side> sides, boolean inwards) {
    Map<Integer, Gate> gates = new LinkedHashMap<>();
    Rect straight = box.grown(-Math.min(CORNER, box.height() / 4));
    for (Side side : sides) {
      Point middle = side.facing(box.grown(CLEARANCE + size / 2), box.centre());
      Rect strip =
          side.isVertical()
              ? new Rect(straight.x(), middle.y() - size / 2, straight.width(), size)
              : new Rect(middle.x() - size / 2, straight.y(), size, straight.height());
      cells(strip)
          .forEach(
              cell ->
                  gates.put(
                      cell * 4 + (inwards ? side.opposite() : side).ordinal(),
                      new Gate(
                          side.facing(box, centre(cell)),
                          OFF_CENTRE * (float) centre(cell).distance(middle))));
    }
    return gates;
  }
}
