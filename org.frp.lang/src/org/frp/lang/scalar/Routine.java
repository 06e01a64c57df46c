package org.frp.lang.scalar;

import java.util.ArrayList;
import java.util.List;

/** A C function to be. Its body yields its results. */
public final class Routine {
  public final String name;
  public final List<Scalar.Local> parameters = new ArrayList<>();
  public Statement.Arm body;
  public boolean hasEffects;

  public Routine(String name) {
    this.name = name;
  }

  public Statement.Arm body() {
    return body;
  }
}
