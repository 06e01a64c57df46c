package org.frp.lang.board.uno;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.board.tools.InstructionSet;

/** The AVR's use of the stack, as GCC and avr-libc write it. */
final class AvrInstructions implements InstructionSet {
  private static final int RETURN_ADDRESS = 2;

  /** That of {@code frp_port_board.h}. */
  private static final int TASK_RESERVE = 64;

  /** Of that, what a handler may take: the rest is for the runtime's own calls. */
  private static final int HANDLER_RESERVE = 40;

  /** avr-libc's functions jump here, with the size of their frame in R26 and R27. */
  private static final String SHARED_PROLOGUE = "__prologue_saves__";

  private static final int SAVED_BY_PROLOGUE = 18;

  @Override
  public Flow flow(Instruction instruction) {
    return switch (instruction.mnemonic()) {
      case "call", "rcall" -> reservesTwoBytes(instruction) ? Flow.NEXT : Flow.CALL;
      case "icall", "ijmp" -> Flow.INDIRECT_CALL;
      case "jmp", "rjmp" -> Flow.JUMP;
      case "cpse", "sbrc", "sbrs", "sbic", "sbis" -> Flow.SKIP;
      case "ret", "reti" -> Flow.RETURN;
      default -> instruction.mnemonic().startsWith("br") ? Flow.BRANCH : Flow.NEXT;
    };
  }

  @Override
  public boolean jumpsBack(String function) {
    return function.startsWith("__tablejump") || function.equals(SHARED_PROLOGUE);
  }

  private static boolean reservesTwoBytes(Instruction instruction) {
    return instruction.mnemonic().equals("rcall") && instruction.operands().matches("\\.\\+0\\s.*");
  }

  /**
   * A larger frame is made by reading the stack pointer, subtracting, and writing it back. For a
   * multiple of 256, only the high byte is changed.
   */
  @Override
  public Frame frame(List<Instruction> function, Map<Long, Instruction> program) {
    long bytes = 0;
    long subtracted = 0;
    boolean isFixed = true;
    boolean isComputed = false;
    Map<String, Long> loaded = new HashMap<>();
    for (Instruction each : function) {
      String[] operands = each.operands().split("[,;\\s]+");
      switch (each.mnemonic()) {
        case "push" -> bytes++;
        case "rcall" -> bytes += reservesTwoBytes(each) ? RETURN_ADDRESS : 0;
        case "sbiw", "subi", "sbci" -> subtracted += Long.decode(operands[1]) * weight(operands[0]);
        case "dec" -> subtracted += weight(operands[0]);
        case "sub" -> isComputed = true;
        case "out" -> {
          if (operands[0].equals("0x3d")) {
            bytes += Math.max(0, (short) subtracted);
            isFixed &= !isComputed;
          }
        }
        case "ldi" -> loaded.put(operands[0], Long.decode(operands[1]));
        case "jmp", "rjmp" -> {
          if (each.operands().contains("<" + SHARED_PROLOGUE)) {
            bytes += SAVED_BY_PROLOGUE + loaded.getOrDefault("r26", 0L);
            bytes += loaded.getOrDefault("r27", 0L) << Byte.SIZE;
          }
        }
        default -> {
          // It leaves the stack alone.
        }
      }
      if (!continuesSubtraction(each.mnemonic(), operands)) {
        subtracted = 0;
        isComputed = false;
      }
    }
    return new Frame(bytes, isFixed);
  }

  /** A subtraction lasts from the read of the stack pointer to the write of its low byte. */
  private static boolean continuesSubtraction(String mnemonic, String[] operands) {
    return switch (mnemonic) {
      case "sbiw", "subi", "sbci", "dec", "sub", "sbc", "cli" -> true;
      case "in" -> operands[1].equals("0x3f");
      case "out" -> !operands[0].equals("0x3d");
      default -> false;
    };
  }

  /** An odd register is the high byte of its pair. */
  private static int weight(String register) {
    return Integer.parseInt(register.substring(1)) % 2 == 0 ? 1 : 256;
  }

  @Override
  public Overhead overhead() {
    return new Overhead(RETURN_ADDRESS, RETURN_ADDRESS, TASK_RESERVE, HANDLER_RESERVE);
  }

  @Override
  public boolean isHandler(String function) {
    return function.startsWith("__vector_");
  }
}
