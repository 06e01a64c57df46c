package org.frp.lang.ir;

import java.util.List;

/** What an arm of a match accepts. */
public sealed interface Pattern {
  /** Matches anything. */
  record Any() implements Pattern {}

  /** Matches what {@code inner} matches, and names the value. */
  record Bind(Variable variable, Pattern inner) implements Pattern {}

  /** Matches an integer, real or {@code Bool} literal of the value's own type. */
  record Literal(Expr value) implements Pattern {}

  /** Matches a constructor whose fields match. */
  record Constructed(Type.Data type, int constructor, List<Pattern> fields) implements Pattern {}
}
