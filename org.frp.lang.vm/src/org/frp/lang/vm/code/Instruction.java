package org.frp.lang.vm.code;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.frp.lang.util.UserError;

/** Eight bytes of code. A distance counts instructions, from this one. */
public record Instruction(Opcode opcode, List<Integer> operands) {
  public static final int BYTES = 8;

  public static Instruction of(Opcode opcode, int... operands) {
    return new Instruction(opcode, Arrays.stream(operands).boxed().toList());
  }

  public int operand(int position) {
    return operands.get(position);
  }

  /** With another last operand, which is where a distance stands. */
  public Instruction withLast(int value) {
    List<Integer> changed = new ArrayList<>(operands);
    changed.set(changed.size() - 1, value);
    return new Instruction(opcode, List.copyOf(changed));
  }

  void write(ByteBuffer out) {
    byte[] bytes = new byte[BYTES];
    bytes[0] = (byte) opcode.ordinal();
    int at = opcode.firstByte;
    for (int i = 0; i < operands.size(); i++) {
      Operand kind = opcode.operands.get(i);
      if (!kind.holds(operand(i))) {
        throw new IllegalArgumentException("no room for the operands of " + this);
      }
      for (int part = 0; part < kind.bytes; part++) {
        bytes[at++] = (byte) (operand(i) >> part * Byte.SIZE);
      }
    }
    out.put(bytes);
  }

  static Instruction read(ByteBuffer in) {
    long bits = in.getLong();
    int number = (int) bits & 0xFF;
    if (number >= Opcode.values().length) {
      throw new UserError("the image has an unknown instruction, number " + number);
    }
    Opcode opcode = Opcode.values()[number];
    bits >>>= opcode.firstByte * Byte.SIZE;
    List<Integer> operands = new ArrayList<>();
    for (Operand kind : opcode.operands) {
      int spare = Long.SIZE - kind.bytes * Byte.SIZE;
      operands.add((int) (kind.isSigned() ? bits << spare >> spare : bits << spare >>> spare));
      bits >>>= kind.bytes * Byte.SIZE;
    }
    return new Instruction(opcode, List.copyOf(operands));
  }
}
