package org.frp.lang.optimise;

import java.util.ArrayList;
import java.util.List;

/** A C function to be. Its body yields its results. */
public final class Routine {
  public final String name;
  public final List<Term.Local> parameters = new ArrayList<>();
  Statement.Arm body;
  boolean hasEffects;

  Routine(String name) {
    this.name = name;
  }

  public Statement.Arm body() {
    return body;
  }
}
