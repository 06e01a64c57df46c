package org.frp.lang.tokio.term;

/** A variable of a stored clause. Each use of the clause puts a new {@link Var} in its place. */
public record Slot(int index, String name) implements Term {
  @Override
  public boolean isTimeless() {
    return false;
  }

  @Override
  public boolean isGround() {
    return false;
  }
}
