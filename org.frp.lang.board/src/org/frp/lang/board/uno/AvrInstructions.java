package org.frp.lang.board.uno;

import java.util.List;
import java.util.Map;
import org.frp.lang.board.tools.InstructionSet;

/** The AVR's use of the stack, as GCC and avr-libc write it. */
final class AvrInstructions implements InstructionSet {
  private static final int RETURN_ADDRESS = 2;

  /** That of {@code frp_port_board.h}. */
  private static final int TASK_RESERVE = 64;

  @Override
  public Flow flow(Instruction instruction) {
    return switch (instruction.mnemonic()) {
      case "call", "rcall" -> reservesTwoBytes(instruction) ? Flow.NEXT : Flow.CALL;
      case "icall" -> Flow.INDIRECT_CALL;
      case "jmp", "rjmp" -> Flow.JUMP;
      case "ret", "reti" -> Flow.RETURN;
      // It ends a function that calls through a pointer, or picks an arm in the library's jump
      // table.
      case "ijmp" -> Flow.INDIRECT_CALL;
      default -> instruction.mnemonic().startsWith("br") ? Flow.BRANCH : Flow.NEXT;
    };
  }

  private static boolean reservesTwoBytes(Instruction instruction) {
    return instruction.mnemonic().equals("rcall") && instruction.operands().matches("\\.\\+0\\s.*");
  }

  /** A larger frame is made by reading the stack pointer, subtracting, and writing it back. */
  @Override
  public Frame frame(List<Instruction> function, Map<Long, Instruction> program) {
    long bytes = 0;
    long subtracted = 0;
    boolean isFixed = true;
    boolean isComputed = false;
    for (Instruction each : function) {
      String[] operands = each.operands().split("[,;\\s]+");
      switch (each.mnemonic()) {
        case "push" -> bytes++;
        case "rcall" -> bytes += reservesTwoBytes(each) ? RETURN_ADDRESS : 0;
        case "sbiw", "subi" -> subtracted = Long.decode(operands[1]);
        case "sbci" -> subtracted += Long.decode(operands[1]) << 8;
        case "sub" -> isComputed = true;
        case "out" -> {
          if (operands[0].equals("0x3d")) {
            bytes += Math.max(0, (short) subtracted);
            isFixed &= !isComputed;
          }
        }
        case "sbc", "in", "cli" -> {
          // These stand between the subtraction and the write.
        }
        default -> {
          subtracted = 0;
          isComputed = false;
        }
      }
    }
    return new Frame(bytes, isFixed);
  }

  @Override
  public Overhead overhead() {
    return new Overhead(RETURN_ADDRESS, RETURN_ADDRESS, TASK_RESERVE);
  }

  @Override
  public boolean isHandler(String function) {
    return function.startsWith("__vector_");
  }
}
