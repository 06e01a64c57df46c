package org.frp.lang.diagram.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Finds right-angled ways between boxes that stand where the user put them, which ELK's Java
 * algorithms cannot do. It is an A* search on a grid, where what is drawn already costs extra.
 */
final class Router {
  private static final double FINEST_CELL = 10;
  private static final double MOST_CELLS = 120_000;
  private static final double CLEARANCE = 6;
  private static final double CORNER = 12;
  private static final float BEND = 6;
  private static final float NEAR = 2;
  private static final float CROSSING = 9;
  private static final float SHARED = 40;
  private static final float OFF_CENTRE = 0.03f;

  /**
   * Beyond this many cells from the goal, a hasty search prefers getting on to the cheapest way.
   */
  private static final double CLOSE = 20;

  private static final float BLOCKED = Float.POSITIVE_INFINITY;
  private static final Side[] SIDES = Side.values();

  /** A cell next to a box, with the point of the box that it faces. */
  private record Gate(Point foot, float cost) {}

  /** A cell with the direction in which it was entered, as {@code cell * 4 + direction}. */
  private record Visit(int step, int previous, float cost, float estimate)
      implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return Float.compare(estimate, other.estimate);
    }
  }

  private final boolean hasty;
  private final double size;
  private final double left;
  private final double top;
  private final int columns;
  private final int rows;

  /** The extra cost of each cell, sideways and then upright. */
  private final float[] tolls;

  /** For each step, the last search that reached it, and the step before it in that search. */
  private final int[] settledIn;

  private final int[] previous;
  private int search;
  private Rect window;

  /** Visits, for all searches together. */
  private long effortLeft = 6_000_000;

  Router(Rect area, boolean hasty) {
    this.hasty = hasty;
    size = Math.max(FINEST_CELL, Math.ceil(Math.sqrt(area.width() * area.height() / MOST_CELLS)));
    left = Math.floor(area.x() / size) * size;
    top = Math.floor(area.y() / size) * size;
    columns = (int) (area.width() / size) + 2;
    rows = (int) (area.height() / size) + 2;
    tolls = new float[2 * columns * rows];
    settledIn = new int[4 * columns * rows];
    previous = new int[settledIn.length];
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

  /**
   * The corners of a cheap way, with both ends, that keeps within {@code leeway} of the two boxes;
   * empty if a box is walled in, or the effort is spent.
   */
  List<Point> route(Rect from, List<Side> exits, Rect to, List<Side> entrances, double leeway) {
    window = from.union(to).grown(leeway);
    Map<Integer, Gate> starts = gates(from, exits, false);
    Map<Integer, Gate> goals = gates(to, entrances, true);
    search++;
    PriorityQueue<Visit> open = new PriorityQueue<>();
    starts.forEach((step, gate) -> offer(open, step, -1, gate.cost(), to));
    int last = -1;
    float best = goals.isEmpty() ? 0 : BLOCKED;
    while (!open.isEmpty() && open.peek().estimate() < best && effortLeft-- > 0) {
      Visit visit = open.poll();
      if (settledIn[visit.step()] != search) {
        settledIn[visit.step()] = search;
        previous[visit.step()] = visit.previous();
        Gate goal = goals.get(visit.step());
        if (goal != null && visit.cost() + goal.cost() < best) {
          best = visit.cost() + goal.cost();
          last = visit.step();
        }
        expand(open, visit, to);
      }
    }
    if (last < 0) {
      return List.of();
    }
    Deque<Point> corners = new ArrayDeque<>(List.of(goals.get(last).foot()));
    int step = last;
    for (; previous[step] >= 0; step = previous[step]) {
      if (previous[step] % 4 != step % 4) {
        corners.push(centre(previous[step] / 4));
      }
    }
    corners.push(starts.get(step).foot());
    return List.copyOf(corners);
  }

  private void expand(PriorityQueue<Visit> open, Visit visit, Rect to) {
    int heading = visit.step() % 4;
    int cell = visit.step() / 4;
    for (int turn = -1; turn <= 1; turn++) {
      Side next = SIDES[(heading + turn + 4) % 4];
      int column = cell % columns + next.dx;
      int row = cell / columns + next.dy;
      int step = (row * columns + column) * 4 + next.ordinal();
      if (column >= 0 && column < columns && row >= 0 && row < rows && settledIn[step] != search) {
        offer(open, step, visit.step(), visit.cost() + (turn == 0 ? 0 : BEND), to);
      }
    }
  }

  private void offer(PriorityQueue<Visit> open, int step, int from, float before, Rect to) {
    float cost = before + 1 + tolls[step / 4 * 2 + (SIDES[step % 4].isVertical() ? 1 : 0)];
    Point here = centre(step / 4);
    if (cost < BLOCKED && window.contains(here)) {
      double dx = Math.max(0, Math.max(to.x() - here.x(), here.x() - to.right()));
      double dy = Math.max(0, Math.max(to.y() - here.y(), here.y() - to.bottom()));
      double cells = (dx + dy) / size;
      open.add(
          new Visit(
              step, from, cost, cost + (float) (cells + (hasty ? Math.max(0, cells - CLOSE) : 0))));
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
