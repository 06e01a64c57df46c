package org.frp.lang.vm.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Bounds the instructions that a function runs, as the verifier does: each counts once for each
 * round of the loops around it.
 */
public final class Steps {
  public static final long UNBOUNDED = 0xFFFF_FFFFL;

  private Steps() {}

  /** What an {@code enter} says of its function. */
  public static long claimed(Instruction enter) {
    return Integer.toUnsignedLong(enter.operand(1));
  }

  /**
   * The code with each function's bound in its {@code enter}. One has none if it jumps backwards,
   * or calls itself or a later function.
   */
  public static List<Instruction> claim(List<Instruction> code) {
    List<Instruction> done = new ArrayList<>(code);
    int enter = 0;
    for (int end = 1; end <= code.size(); end++) {
      if (end == code.size() || code.get(end).opcode() == Opcode.ENTER) {
        done.set(enter, code.get(enter).withLast((int) of(done, enter, end)));
        enter = end;
      }
    }
    return done;
  }

  private static long of(List<Instruction> code, int enter, int end) {
    Deque<Long> outer = new ArrayDeque<>();
    long rounds = 1;
    long steps = 0;
    for (int at = enter + 1; at < end; at++) {
      Instruction instruction = code.get(at);
      steps = Math.min(UNBOUNDED, steps + product(rounds, cost(code, enter, at)));
      if (instruction.opcode() == Opcode.REPEAT) {
        outer.push(rounds);
        rounds = product(rounds, Integer.toUnsignedLong(instruction.operand(1)));
      } else if (instruction.opcode() == Opcode.NEXT && !outer.isEmpty()) {
        rounds = outer.pop();
      }
    }
    return steps;
  }

  private static long cost(List<Instruction> code, int enter, int at) {
    Opcode opcode = code.get(at).opcode();
    int last = opcode.operands.size() - 1;
    if (last < 0 || !opcode.operands.get(last).isDistance() || opcode == Opcode.NEXT) {
      return 1;
    }
    int target = at + code.get(at).operand(last);
    if (opcode != Opcode.CALL) {
      return target > at ? 1 : UNBOUNDED;
    }
    return target < enter && code.get(target).opcode() == Opcode.ENTER
        ? 1 + claimed(code.get(target))
        : UNBOUNDED;
  }

  private static long product(long a, long b) {
    return b != 0 && a > UNBOUNDED / b ? UNBOUNDED : a * b;
  }
}
