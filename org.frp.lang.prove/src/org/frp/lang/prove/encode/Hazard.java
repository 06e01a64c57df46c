package org.frp.lang.prove.encode;

import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Variable;
import org.frp.lang.prove.model.Term;

/**
 * An operation that may go wrong.
 *
 * @param happens it is evaluated in this iteration, and goes wrong
 * @param result what it computes
 */
public record Hazard(Kind kind, Site site, Term happens, Term result) {
  /** The ways to go wrong. */
  public enum Kind {
    OVERFLOW,
    DIVISION_BY_ZERO,
    INDEX_OUT_OF_RANGE,
    /** Finite reals give NaN or an infinity. */
    NOT_FINITE
  }

  /**
   * The definition that is being computed.
   *
   * @param node null if it defines none, as a {@code switch:} does not
   */
  public record Site(String name, Origin origin, Variable node) {}
}
