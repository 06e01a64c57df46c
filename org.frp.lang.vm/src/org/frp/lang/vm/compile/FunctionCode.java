package org.frp.lang.vm.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.code.Instruction;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.code.Operand;

/** The instructions of one function as they are emitted, and its registers, which form a stack. */
final class FunctionCode {
  /** A branch that cannot reach becomes so many instructions. */
  private static final int LONG_BRANCH = 3;

  private final List<Instruction> code = new ArrayList<>();
  private final Map<Integer, Label> targets = new HashMap<>();
  private int top;
  private int window = 1;

  /** A place between two instructions. */
  static final class Label {
    private int at;
  }

  /** The first of so many new registers. */
  int reserve(int count) {
    top += count;
    window = Math.max(window, top);
    if (!Operand.COUNT.holds(window)) {
      throw new UserError(
          "the program holds more values at once than the virtual machine's 65,535 registers");
    }
    return top - count;
  }

  /** Frees the registers that the work reserves. */
  void scoped(Runnable work) {
    int before = top;
    work.run();
    top = before;
  }

  void emit(Opcode opcode, int... operands) {
    code.add(Instruction.of(opcode, operands));
  }

  /** The distance is left out of the operands. */
  void jump(Label target, Opcode opcode, int... operands) {
    targets.put(code.size(), target);
    emit(opcode, Arrays.copyOf(operands, operands.length + 1));
  }

  void place(Label label) {
    label.at = code.size();
  }

  void move(int to, int from, int count) {
    for (int i = 0; i < count && to != from; i++) {
      emit(Opcode.MOVE, to + i, from + i);
    }
  }

  /** With its {@code enter} and its {@code ret}. */
  List<Instruction> finish() {
    emit(Opcode.RET, 0);
    int[] moved = new int[code.size() + 1];
    for (int at = 0; at < code.size(); at++) {
      moved[at + 1] = moved[at] + (isLong(at) ? LONG_BRANCH : 1);
    }
    List<Instruction> done = new ArrayList<>(List.of(Instruction.of(Opcode.ENTER, window, 0)));
    for (int at = 0; at < code.size(); at++) {
      Instruction instruction = code.get(at);
      if (isLong(at)) {
        done.add(instruction.withLast(2));
        done.add(Instruction.of(Opcode.JUMP, 2));
        instruction = Instruction.of(Opcode.JUMP, 0);
      }
      done.add(
          targets.containsKey(at)
              ? instruction.withLast(moved[target(at)] - (moved[at + 1] - 1))
              : instruction);
    }
    return done;
  }

  private boolean isLong(int at) {
    return code.get(at).opcode().operands.contains(Operand.NEAR)
        && !Operand.NEAR.holds((long) (target(at) - at) * LONG_BRANCH);
  }

  /** A jump to a jump goes straight on. */
  private int target(int at) {
    int target = targets.get(at).at;
    while (code.get(target).opcode() == Opcode.JUMP) {
      target = targets.get(target).at;
    }
    return target;
  }
}
