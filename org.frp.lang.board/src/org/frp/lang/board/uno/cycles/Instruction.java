package org.frp.lang.board.uno.cycles;

import java.util.stream.Stream;

/**
 * A decoded instruction, with the fields that {@link Op} names. Addresses count bytes.
 *
 * @param target where it jumps, or the address in RAM of LDS and STS
 */
record Instruction(int address, Op op, int d, int r, int k, int target) {
  static Instruction decode(int address, int word, int nextWord) {
    Op op = Stream.of(Op.values()).filter(each -> each.matches(word)).findFirst().orElseThrow();
    int d = op.field('d', word) + op.field('D', word) + 2 * op.field('e', word);
    int r = op.field('r', word) + op.field('R', word) + 2 * op.field('s', word);
    d += op.has('D') ? 16 : op == Op.ADIW || op == Op.SBIW ? 24 : 0;
    r += op.has('R') ? 16 : 0;
    int target =
        switch (op) {
          case LDS, STS -> nextWord;
          case JMP, CALL -> 2 * nextWord;
          default -> address + 2 + 2 * op.field('j', word) & Image.FLASH_BYTES - 1;
        };
    return new Instruction(address, op, d, r, op.field('k', word), target);
  }

  int next() {
    return address + (op == Op.LDS || op == Op.STS || op == Op.JMP || op == Op.CALL ? 4 : 2);
  }

  boolean isJump() {
    return op == Op.JMP || op == Op.RJMP;
  }

  boolean isCall() {
    return op == Op.CALL || op == Op.RCALL;
  }

  boolean isSkip() {
    return op == Op.CPSE || op == Op.SKIP_ON_BIT || op == Op.SKIP_ON_PORT;
  }

  /** Whether the next instruction always follows it, with nothing in between. */
  boolean isStraight() {
    return switch (op) {
      case BRANCH, RET, IJMP, ICALL, UNKNOWN -> false;
      default -> !isJump() && !isCall() && !isSkip();
    };
  }

  /** The flags that matter before it, given those that matter after it. */
  int flagsNeeded(int later) {
    return switch (op) {
      case BRANCH -> later | 1 << k & Flags.ALL;
      case BLD -> later | Flags.T;
      case BSET, BCLR -> later & ~(1 << k);
      default ->
          later & ~op.flagsWritten
              | (op.readsCarry() ? Flags.C : 0)
              | (op.extendsZero() ? later & Flags.Z : 0);
    };
  }

  /** A bit for each register that it may read or write, unless it reaches into RAM. */
  int registers() {
    return switch (op) {
      case MOVW -> 3 << d | 3 << r;
      case ADIW, SBIW -> 3 << d;
      case MUL, MULS, MUL_OTHER -> 3 | 1 << d | 1 << r;
      case LPM, LPM_R0 -> 1 << d | 3 << Machine.Z;
      case BRANCH -> 0;
      case SKIP_ON_BIT -> 1 << d;
      default -> (op.has('d') || op.has('D') ? 1 << d : 0) | (op.has('r') ? 1 << r : 0);
    };
  }
}
