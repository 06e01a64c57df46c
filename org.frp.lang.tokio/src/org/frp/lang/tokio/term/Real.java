package org.frp.lang.tokio.term;

/**
 * A floating-point number.
 *
 * @param measured it comes from a port, and so also matches the integer of the same value
 */
public record Real(double value, boolean measured) implements Term {
  public Real(double value) {
    this(value, false);
  }

  public boolean matches(Term other) {
    if (other instanceof Real real) {
      return value == real.value || Double.compare(value, real.value) == 0;
    }
    return measured && other instanceof Int whole && whole.value().doubleValue() == value;
  }
}
