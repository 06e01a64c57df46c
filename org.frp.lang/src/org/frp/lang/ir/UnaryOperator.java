package org.frp.lang.ir;

/** The result has the operand's type. */
public enum UnaryOperator {
  /** Integers wrap. */
  NEGATE("-"),
  NOT("!"),
  COMPLEMENT("~");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** As C spells it. */
  public String symbol() {
    return symbol;
  }
}
