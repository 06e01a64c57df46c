package org.frp.lang.board.pico;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.board.tools.InstructionSet;

/** The Cortex-M0+'s use of the stack, as GCC and newlib write it. */
final class ThumbInstructions implements InstructionSet {
  /** Eight registers, and a word for alignment. */
  private static final int EXCEPTION_FRAME = 36;

  /** That of {@code frp_port.h}. */
  private static final int TASK_RESERVE = 128;

  private static final Pattern LITERAL =
      Pattern.compile("(\\w+), \\[pc, #\\d+\\]\\s*[@;] \\((?:0x)?([0-9a-f]+) .*");
  private static final String CONDITIONAL = "b(eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)\\.n";

  @Override
  public Flow flow(Instruction instruction) {
    return switch (instruction.mnemonic()) {
      case "bl" -> Flow.CALL;
      case "blx" -> Flow.INDIRECT_CALL;
      case "b.n" -> Flow.JUMP;
      // Padding and constants follow a function's last instruction.
      case "bx", "nop", ".word", ".short", ".byte" -> Flow.RETURN;
      case "pop" -> instruction.operands().contains("pc") ? Flow.RETURN : Flow.NEXT;
      default -> instruction.mnemonic().matches(CONDITIONAL) ? Flow.BRANCH : Flow.NEXT;
    };
  }

  /** A frame beyond 508 bytes is made by adding a negative constant that was loaded before. */
  @Override
  public Frame frame(List<Instruction> function, Map<Long, Instruction> program) {
    long bytes = 0;
    boolean isFixed = true;
    Map<String, Integer> constants = new HashMap<>();
    for (Instruction each : function) {
      String[] operands = each.operands().split("[,\\s#]+");
      Matcher literal = LITERAL.matcher(each.operands());
      if (each.mnemonic().equals("push")) {
        bytes += 4L * operands.length;
      } else if (each.mnemonic().equals("ldr") && literal.matches()) {
        Instruction word = program.get(Long.parseLong(literal.group(2), 16));
        if (word != null && word.mnemonic().equals(".word")) {
          constants.put(literal.group(1), Long.decode(word.operands().strip()).intValue());
        }
      } else if (!operands[0].equals("sp")) {
        constants.remove(operands[0]);
      } else if (each.mnemonic().equals("sub")) {
        bytes += Long.parseLong(operands[1]);
      } else if (each.mnemonic().equals("add")) {
        bytes += Math.max(0, -constants.getOrDefault(operands[1], 0));
      } else {
        isFixed &= !each.mnemonic().equals("mov") || operands[1].equals("r7");
      }
    }
    return new Frame(bytes, isFixed);
  }

  /** While a task runs, the loop's own exception frame and eight registers lie under a handler. */
  @Override
  public Overhead overhead() {
    return new Overhead(0, EXCEPTION_FRAME + 32, TASK_RESERVE, Integer.MAX_VALUE);
  }

  @Override
  public boolean isHandler(String function) {
    return function.startsWith("frp_irq_") || function.equals("frp_supervisor_call");
  }
}
