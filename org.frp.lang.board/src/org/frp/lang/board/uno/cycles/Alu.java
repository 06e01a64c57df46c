package org.frp.lang.board.uno.cycles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Arithmetic on sets of bytes. It tries every pair of operands and groups the pairs by the flags
 * that they give, so a later branch knows which values lead to it.
 */
final class Alu {
  /** With more pairs than this, both operands count as unknown: that answer is remembered. */
  private static final int MOST_PAIRS = 4096;

  private static final int MOST_REMEMBERED = 50_000;

  /** The operands that give these flags, and what they result in. */
  record Outcome(int flags, Values left, Values right, Values result) {}

  /**
   * What to compute.
   *
   * @param right null if it is the same register as {@code left}
   * @param known of C and Z, those that have the value in {@code flags}; others may have either
   * @param wanted the flags by which outcomes are told apart
   */
  record Sum(Op op, Values left, Values right, int known, int flags, int wanted) {}

  private final Map<Sum, List<Outcome>> remembered = new HashMap<>();

  /** An outcome's operands may hold values that the sum's do not. */
  List<Outcome> outcomes(Sum sum) {
    Sum asked = sum;
    if (sum.right != null && sum.left.size() * sum.right.size() > MOST_PAIRS) {
      asked = new Sum(sum.op, Values.ANY, Values.ANY, sum.known, sum.flags, sum.wanted);
    }
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(asked, Alu::tryAll);
  }

  /** The flags that it reads, where those in {@code wanted} matter afterwards. */
  static int flagsRead(Op op, int wanted) {
    return (op.readsCarry() ? Flags.C : 0)
        | (op.extendsZero() || op == Op.ADIW ? Flags.Z & wanted : 0)
        | (op == Op.ADIW ? Flags.C : 0);
  }

  private static List<Outcome> tryAll(Sum sum) {
    Values.Builder[][] groups = new Values.Builder[Flags.ARITHMETIC + 1][];
    int open = flagsRead(sum.op, sum.wanted) & ~sum.known;
    int[] rights = sum.right == null ? new int[1] : sum.right.members();
    for (int guess = 0; guess <= open; guess++) {
      if ((guess & ~open) != 0) {
        continue;
      }
      for (int left : sum.left.members()) {
        for (int each : rights) {
          int right = sum.right == null ? left : each;
          int answer = compute(sum.op, left, right, sum.flags | guess);
          int flags = answer >> Byte.SIZE & sum.wanted;
          if (groups[flags] == null) {
            groups[flags] =
                new Values.Builder[] {
                  new Values.Builder(), new Values.Builder(), new Values.Builder()
                };
          }
          groups[flags][0].add(left);
          groups[flags][1].add(right);
          groups[flags][2].add(answer);
        }
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (int flags = 0; flags < groups.length; flags++) {
      Values.Builder[] group = groups[flags];
      if (group != null) {
        outcomes.add(new Outcome(flags, group[0].build(), group[1].build(), group[2].build()));
      }
    }
    return outcomes;
  }

  /** The result, with the flags above it. ADIW stands for the step on its high byte. */
  private static int compute(Op op, int a, int b, int flags) {
    int carry = flags & Flags.C;
    int answer =
        switch (op) {
          case ADD -> add(a, b, 0);
          case ADC, ADIW -> add(a, b, carry);
          case INC -> add(a, 1, 0);
          case SUB, SUBI, CP, CPI -> subtract(a, b, 0);
          case SBC, SBCI, CPC -> subtract(a, b, carry);
          case DEC -> subtract(a, 1, 0);
          case NEG -> subtract(0, a, 0);
          case AND, ANDI -> withFlags(a & b, false, false);
          case OR, ORI -> withFlags(a | b, false, false);
          case EOR -> withFlags(a ^ b, false, false);
          case COM -> withFlags(~a, true, false);
          case SWAP -> withFlags(a << 4 | a >> 4, false, false);
          case LSR -> shift(a, 0);
          case ROR -> shift(a, carry);
          case ASR -> shift(a, a >> 7);
          default -> throw new IllegalArgumentException(op + " is no arithmetic");
        };
    boolean clearsZero = (flagsRead(op, Flags.Z) & ~flags & Flags.Z) != 0;
    return clearsZero ? answer & ~(Flags.Z << Byte.SIZE) : answer;
  }

  private static int add(int a, int b, int carry) {
    int signed = (byte) a + (byte) b + carry;
    return withFlags(signed, a + b + carry > 0xFF, signed != (byte) signed);
  }

  private static int subtract(int a, int b, int borrow) {
    int signed = (byte) a - (byte) b - borrow;
    return withFlags(signed, a - b - borrow < 0, signed != (byte) signed);
  }

  private static int shift(int a, int topBit) {
    return withFlags(topBit << 7 | a >> 1, (a & 1) != 0, (a & 1) != topBit);
  }

  private static int withFlags(int value, boolean carry, boolean overflow) {
    boolean isNegative = (byte) value < 0;
    int flags =
        (carry ? Flags.C : 0)
            | ((byte) value == 0 ? Flags.Z : 0)
            | (isNegative ? Flags.N : 0)
            | (overflow ? Flags.V : 0)
            | (isNegative != overflow ? Flags.S : 0);
    return flags << Byte.SIZE | value & 0xFF;
  }
}
