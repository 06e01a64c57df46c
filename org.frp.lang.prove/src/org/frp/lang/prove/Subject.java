package org.frp.lang.prove;

import java.nio.file.Path;

/**
 * Something that gets a verdict.
 *
 * @param name of the claim, of the definition that is checked, or of the state or transition
 * @param state for a state or a transition, the state's own name; else empty
 * @param transition its position among those of its state, or -1
 */
public record Subject(Kind kind, String name, Path file, int line, String state, int transition) {
  /** What is asked. */
  public enum Kind {
    PROPERTY("always %s"),
    ASSUMPTION("assume %s"),
    /** A sub-module's assumption. */
    OBLIGATION("assume %s"),
    SITUATION("reachable %s"),
    OVERFLOW("no overflow in %s"),
    DIVISION("no division by zero in %s"),
    INDEX("no index out of range in %s"),
    FINITE("no NaN or infinity in %s"),
    STATE("state %s can be entered"),
    TRANSITION("transition %s can be taken");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    /** Whether it is asked without being written. */
    public boolean isBuiltIn() {
      return compareTo(OVERFLOW) >= 0;
    }

    /** Whether some run should get there, rather than none. */
    boolean isWanted() {
      return this == SITUATION || this == STATE || this == TRANSITION || this == ASSUMPTION;
    }
  }

  Subject(Kind kind, String name, Path file, int line) {
    this(kind, name, file, line, "", -1);
  }

  public String title() {
    return kind.title.formatted(name);
  }
}
