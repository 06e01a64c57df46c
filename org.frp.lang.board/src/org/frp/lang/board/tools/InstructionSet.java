package org.frp.lang.board.tools;

import java.util.List;
import java.util.Map;

/** What a chip's machine code does to the stack. */
public interface InstructionSet {
  /**
   * A line of {@code objdump -d}.
   *
   * @param operands with the comment that follows them
   */
  record Instruction(long address, String mnemonic, String operands) {}

  /** How an instruction passes control on. */
  enum Flow {
    NEXT,
    CALL,
    INDIRECT_CALL,
    /** May go elsewhere, or on. */
    BRANCH,
    /** May leave out the next instruction. */
    SKIP,
    JUMP,
    RETURN
  }

  /**
   * The stack that is used beside the functions' own frames, in bytes.
   *
   * @param call by a call
   * @param interrupt by the CPU before a handler runs, and by a task switch under it
   * @param task by a suspended task, or by an interrupt of a running one
   * @param handlerOnTask the deepest handler that {@code task} has room for; any, if handlers never
   *     run on a task's stack
   */
  record Overhead(int call, int interrupt, int task, int handlerOnTask) {}

  /**
   * A function's own use of the stack.
   *
   * @param isFixed false if it also takes an amount that is known only when it runs
   */
  record Frame(long bytes, boolean isFixed) {}

  Flow flow(Instruction instruction);

  /** Whether this helper's jump through a pointer leads back into the function that used it. */
  default boolean jumpsBack(String function) {
    return false;
  }

  /** An upper bound: all that the function ever pushes or reserves, added up. */
  Frame frame(List<Instruction> function, Map<Long, Instruction> program);

  Overhead overhead();

  boolean isHandler(String function);
}
