package org.frp.lang.optimise.motion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.frp.lang.scalar.Area;
import org.frp.lang.scalar.Lvalue.Cell;

/** When each cell was last touched on one path, or a cell of another state that lies over it. */
final class AccessTimes {
  /** A state's place in its machine's overlay. */
  private record Seat(Area.Overlay overlay, Area state) {}

  /** The latest touch within an overlay, and the latest in any other state than that. */
  private record Visit(Area state, int time, int otherTime) {}

  private record Undo(Cell cell, Object key, Visit before) {}

  private static final Visit NEVER = new Visit(null, 0, 0);

  private final Map<Area, List<Seat>> seats;

  /** Of cells, and of overlays. */
  private final Map<Object, Visit> visits = new IdentityHashMap<>();

  private final Deque<Undo> log = new ArrayDeque<>();
  private int now;

  AccessTimes(Area memory) {
    seats = new IdentityHashMap<>();
    seat(memory, List.of());
  }

  /** For the same memory, with nothing touched yet. */
  AccessTimes(AccessTimes other) {
    seats = other.seats;
  }

  int now() {
    return now;
  }

  void touch(Cell cell) {
    now++;
    log.push(new Undo(cell, cell, visits.put(cell, new Visit(null, now, 0))));
    for (Seat seat : seats.getOrDefault(cell.area, List.of())) {
      Visit visit = new Visit(seat.state(), now, latestBeside(seat));
      log.push(new Undo(cell, seat.overlay(), visits.put(seat.overlay(), visit)));
    }
  }

  boolean isTouchedAfter(Cell cell, int time) {
    return visitOf(cell).time() > time
        || seats.getOrDefault(cell.area, List.of()).stream()
            .anyMatch(seat -> latestBeside(seat) > time);
  }

  /** Each way sees nothing of the others' touches. What follows sees them all. */
  void takeOneOf(List<Runnable> ways) {
    Set<Cell> touched = new LinkedHashSet<>();
    int mark = log.size();
    for (Runnable way : ways) {
      way.run();
      while (log.size() > mark) {
        Undo undo = log.pop();
        touched.add(undo.cell());
        visits.put(undo.key(), undo.before());
      }
    }
    touched.forEach(this::touch);
  }

  private int latestBeside(Seat seat) {
    Visit visit = visitOf(seat.overlay());
    return visit.state() == seat.state() ? visit.otherTime() : visit.time();
  }

  private Visit visitOf(Object key) {
    Visit visit = visits.get(key);
    return visit == null ? NEVER : visit;
  }

  private void seat(Area area, List<Seat> outer) {
    seats.put(area, outer);
    for (Area.Overlay overlay : area.overlays) {
      for (Area state : overlay.states()) {
        List<Seat> own = new ArrayList<>(outer);
        own.add(new Seat(overlay, state));
        seat(state, own);
      }
    }
  }
}
