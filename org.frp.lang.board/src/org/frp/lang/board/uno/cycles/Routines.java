package org.frp.lang.board.uno.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** The control flow of a program, found as it is needed. */
final class Routines {
  private record Use(Routine routine, int flagsReturned) {}

  private final Image image;
  private final FloatLibrary library;
  private final Map<Integer, Routine> routines = new HashMap<>();
  private final Map<Integer, Set<Integer>> computedTargets = new HashMap<>();
  private final Map<Integer, Boolean> computedJumps = new HashMap<>();
  private final Map<Use, int[]> neededFlags = new HashMap<>();
  private final Map<Routine, OptionalInt> registers = new HashMap<>();

  Routines(Image image, FloatLibrary library) {
    this.image = image;
    this.library = library;
  }

  Routine at(int entry) {
    return routines.computeIfAbsent(entry, this::discover);
  }

  private Routine discover(int entry) {
    Map<Integer, List<Integer>> graph = new HashMap<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(entry));
    while (!open.isEmpty()) {
      int address = open.pop();
      if (!graph.containsKey(address)) {
        graph.put(address, successors(image.at(address), entry));
        open.addAll(graph.get(address));
      }
    }
    return new Routine(image, entry, graph);
  }

  private List<Integer> successors(Instruction code, int entry) {
    if (isComputedJump(code)) {
      return new ArrayList<>(computedTargets.getOrDefault(code.address(), Set.of()));
    }
    if (isTailCall(code, entry) || image.startsIteration(code.address())) {
      return List.of();
    }
    return image.successors(code);
  }

  /** A jump to a routine of {@link FloatLibrary}, which is followed as a call and a return. */
  boolean isTailCall(Instruction code, int entry) {
    return code.isJump() && code.target() != entry && library.startsAt(code.target());
  }

  /**
   * Whether it is IJMP, or jumps to straight code that ends in one. All tables share such a helper,
   * which would join their paths if it were part of the routine.
   */
  boolean isComputedJump(Instruction code) {
    return code.op() == Op.IJMP
        || code.isJump() && computedJumps.computeIfAbsent(code.target(), this::leadsToIjmp);
  }

  private boolean leadsToIjmp(int start) {
    Instruction code = image.at(start);
    while (code.isStraight() && image.markAt(code.address()).isEmpty()) {
      code = image.at(code.next());
    }
    return code.op() == Op.IJMP;
  }

  /**
   * Notes where a computed jump has led. False if the routine lacks that edge, and is made anew.
   */
  boolean leads(Routine routine, int position, int target) {
    for (int successor : routine.successors[position]) {
      if (routine.code[successor].address() == target) {
        return true;
      }
    }
    computedTargets
        .computeIfAbsent(routine.code[position].address(), jump -> new TreeSet<>())
        .add(target);
    routines.remove(routine.entry);
    return false;
  }

  /**
   * By position, the flags that matter before it. Machines that differ only in others are joined,
   * so too few would cost precision, but not safety.
   */
  int[] flagsNeeded(Routine routine, int flagsReturned) {
    Use use = new Use(routine, flagsReturned);
    int[] needed = neededFlags.get(use);
    if (needed == null) {
      needed = new int[routine.code.length];
      neededFlags.put(use, needed);
      for (boolean grows = true; grows; ) {
        grows = false;
        for (int position = needed.length - 1; position >= 0; position--) {
          Instruction code = routine.code[position];
          boolean isTail = isTailCall(code, routine.entry);
          int flags =
              isTail || code.op() == Op.RET ? flagsReturned : flagsAfter(routine, position, needed);
          flags =
              isTail || code.isCall()
                  ? flagsNeeded(at(code.target()), flags)[0]
                  : code.flagsNeeded(flags);
          grows |= (flags & ~needed[position]) != 0;
          needed[position] |= flags;
        }
      }
    }
    return needed;
  }

  static int flagsAfter(Routine routine, int position, int[] needed) {
    int flags = 0;
    for (int successor : routine.successors[position]) {
      flags |= needed[successor];
    }
    return flags;
  }

  /** A bit for each register that it and its callees use; empty if they use more than registers. */
  OptionalInt registersIfPure(Routine routine) {
    if (!registers.containsKey(routine)) {
      registers.put(routine, OptionalInt.empty());
      registers.put(routine, findRegisters(routine));
    }
    return registers.get(routine);
  }

  private OptionalInt findRegisters(Routine routine) {
    int used = 0;
    for (Instruction code : routine.code) {
      OptionalInt more =
          switch (code.op()) {
            case LD, LDD, LDS, ST, STD, STS, IN, OUT, NOP, SLEEP, ICALL -> OptionalInt.empty();
            default ->
                code.isCall() || isTailCall(code, routine.entry)
                    ? registersIfPure(at(code.target()))
                    : OptionalInt.of(code.registers());
          };
      if (more.isEmpty() || isComputedJump(code)) {
        return OptionalInt.empty();
      }
      used |= more.getAsInt();
    }
    return OptionalInt.of(used);
  }
}
