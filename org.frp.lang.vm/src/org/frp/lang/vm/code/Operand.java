package org.frp.lang.vm.code;

/** What an operand of an instruction means, and how many bytes it takes. */
public enum Operand {
  REGISTER(2, 0, 0xFFFF),
  /** A signed number of 16 bits. */
  SMALL(2, Short.MIN_VALUE, Short.MAX_VALUE),
  /** An unsigned number of 16 bits. */
  COUNT(2, 0, 0xFFFF),
  /** The distance to another instruction. */
  NEAR(2, Short.MIN_VALUE, Short.MAX_VALUE),
  /** The number of an import. */
  IMPORT(2, 0, 0xFFFF),
  /** The number of one of the first imports. It lies in the byte after the opcode. */
  OPERATION(1, 0, 0xFF),
  /** Any 32 bits. */
  WORD(4, Integer.MIN_VALUE, 0xFFFF_FFFFL),
  /** The bits of a {@code float}. */
  REAL(4, Integer.MIN_VALUE, 0xFFFF_FFFFL),
  /** The distance to another instruction. */
  FAR(4, Integer.MIN_VALUE, Integer.MAX_VALUE);

  final int bytes;
  private final long least;
  private final long most;

  Operand(int bytes, long least, long most) {
    this.bytes = bytes;
    this.least = least;
    this.most = most;
  }

  public boolean holds(long value) {
    return least <= value && value <= most;
  }

  public boolean isDistance() {
    return this == NEAR || this == FAR;
  }

  boolean isSigned() {
    return least < 0;
  }
}
