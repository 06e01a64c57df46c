package org.frp.lang.tokio.term;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Tokio variable: a cell for each instant, made when it is first needed. Matching a clause's head
 * binds the variable as a whole, from that instant on.
 */
public final class Var implements Term, Trail.Undo {
  private static final Cell[] NO_CELLS = {};

  private final String name;
  private Term binding;
  private int boundFrom;
  private Cell[] cells = NO_CELLS;
  private int first;
  private int last = -1;
  private Origin origin;

  /**
   * Where a variable was last met without a value, and so may have got one.
   *
   * @param scope equal for the goals under one temporal operator
   * @param caller the outermost call that led to the goal, or null
   * @param wasRead some goal has used that value since
   */
  public record Origin(Object scope, Struct goal, Struct caller, int time, boolean wasRead) {}

  public Var(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public boolean isBound() {
    return binding != null;
  }

  boolean isBoundAt(int time) {
    return binding != null && time >= boundFrom;
  }

  Term binding() {
    return binding;
  }

  public void bind(Term term, int from, Trail trail) {
    binding = term;
    boundFrom = from;
    trail.record(this);
  }

  @Override
  public void undo() {
    binding = null;
  }

  /** The latest instant that has a cell, or -1. */
  public int lastCellTime() {
    return last;
  }

  /** Null if nothing has asked for this instant. */
  public Cell existingCell(int time) {
    int index = time - first;
    return index >= 0 && index < cells.length ? cells[index] : null;
  }

  public boolean hasValueAt(int time) {
    Cell cell = existingCell(time);
    return cell != null && !(cell.resolved() instanceof Cell);
  }

  public boolean hadValueBefore(int time) {
    return IntStream.range(first, Math.min(time, last + 1)).anyMatch(this::hasValueAt);
  }

  public boolean hasValueAfter(int time) {
    return IntStream.rangeClosed(time + 1, last).anyMatch(this::hasValueAt);
  }

  /** Null if there is none yet. */
  public Origin origin() {
    return origin;
  }

  public void setOrigin(Origin latest, Trail trail) {
    Origin before = origin;
    origin = latest;
    trail.record(() -> origin = before);
  }

  public Cell cell(int time, Trail trail) {
    Cell cell = existingCell(time);
    if (cell == null) {
      makeRoom(time);
      cell = new Cell();
      cells[time - first] = cell;
      int lastBefore = last;
      last = Math.max(last, time);
      trail.record(
          () -> {
            cells[time - first] = null;
            last = lastBefore;
          });
    }
    return cell;
  }

  private void makeRoom(int time) {
    if (cells.length == 0) {
      cells = new Cell[1];
      first = time;
    } else if (time < first) {
      Cell[] wider = new Cell[cells.length + first - time];
      System.arraycopy(cells, 0, wider, first - time, cells.length);
      cells = wider;
      first = time;
    } else if (time - first >= cells.length) {
      cells = Arrays.copyOf(cells, Math.max(2 * cells.length, time - first + 1));
    }
  }

  @Override
  public boolean isTimeless() {
    return false;
  }

  @Override
  public boolean isGround() {
    return false;
  }
}
