package org.frp.lang.board.uno.cycles;

/** The bits of the status register that are followed. H and I are always unknown. */
final class Flags {
  static final int C = 1;
  static final int Z = 2;
  static final int N = 4;
  static final int V = 8;
  static final int S = 16;
  static final int T = 64;
  static final int LOGIC = Z | N | V | S;
  static final int ARITHMETIC = C | LOGIC;
  static final int ALL = ARITHMETIC | T;

  private Flags() {}
}
