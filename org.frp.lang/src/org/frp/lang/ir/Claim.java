package org.frp.lang.ir;

import java.nio.file.Path;

/**
 * A condition that the program states about itself. It is a node like any other, which nothing
 * reads. In a state, it says nothing of the iterations in which that state is not active.
 *
 * @param offset where its name stands in the file
 */
public record Claim(Kind kind, Variable variable, Path file, int line, int offset) {
  /** What is claimed. */
  public enum Kind {
    /** It is true in every iteration. */
    PROPERTY,
    /** Of the top module: only the runs in which it is always true count. */
    ASSUMPTION,
    /** An assumption of a sub-module, which the modules around it must keep. */
    OBLIGATION,
    /** It is true in some iteration of some run. */
    SITUATION
  }

  /** What to say of a run in which it is false. */
  public String breach() {
    return kind == Kind.PROPERTY
        ? "always " + name() + " fails"
        : "assume " + name() + " is not kept";
  }

  /** With the instances and states around it. */
  public String name() {
    return variable.qualifiedName();
  }
}
