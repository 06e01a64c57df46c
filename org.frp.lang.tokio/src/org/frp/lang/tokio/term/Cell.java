package org.frp.lang.tokio.term;

/** A logic variable as Prolog has them: what a {@link Var} is at one instant. */
public final class Cell implements Term, Trail.Undo {
  private Term binding;
  private boolean isInput;
  private int changesWhenBound;

  /** The value must be timeless. */
  public void bind(Term value, Trail trail) {
    hold(value, trail);
    if (isInput) {
      trail.countSetting();
    }
  }

  /** As {@link #bind}, for an input that no goal has set. */
  public void hold(Term value, Trail trail) {
    binding = value;
    trail.record(this);
    changesWhenBound = trail.size();
  }

  /** A mark of the trail that is less than this may be older than the cell's value. */
  public int settledAt() {
    int latest = 0;
    for (Term term = this; term instanceof Cell cell && cell.binding != null; term = cell.binding) {
      latest = Math.max(latest, cell.changesWhenBound);
    }
    return latest;
  }

  /** Binding it sets an input of the module. */
  public Cell asInput() {
    isInput = true;
    return this;
  }

  @Override
  public void undo() {
    binding = null;
  }

  @Override
  public Term resolved() {
    Term term = this;
    while (term instanceof Cell cell && cell.binding != null) {
      term = cell.binding;
    }
    return term;
  }

  @Override
  public boolean isGround() {
    return false;
  }
}
