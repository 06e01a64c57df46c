package org.frp.lang.tokio.term;

import java.util.ArrayList;
import java.util.List;

/** The changes that backtracking takes back: bindings, assignments, and the passing of time. */
public final class Trail {
  private final List<Undo> changes = new ArrayList<>();
  private boolean recording;
  private int settings;

  /** Takes back one change. */
  @FunctionalInterface
  public interface Undo {
    void undo();
  }

  public void record(Undo change) {
    if (recording) {
      changes.add(change);
    }
  }

  /** The point to give to {@link #undoTo}. */
  public int mark() {
    recording = true;
    return changes.size();
  }

  int size() {
    return changes.size();
  }

  public void undoTo(int mark) {
    for (int i = changes.size() - 1; i >= mark; i--) {
      changes.remove(i).undo();
    }
  }

  /** No mark is held any more, so nothing need be remembered until the next. */
  public void release() {
    changes.clear();
    recording = false;
  }

  void countSetting() {
    settings++;
    record(() -> settings--);
  }

  /** How often an input has been set, on the way to here. */
  public int settings() {
    return settings;
  }
}
