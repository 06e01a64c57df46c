package org.frp.lang.board.uno.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * One run of a routine, along all its paths at once. Paths join where they meet in the same round
 * of every loop, and a loop is followed round by round until no path stays in it.
 */
final class Walk {
  /** The most entries of a jump table. */
  private static final int MOST_TARGETS = 1024;

  private final Explorer explorer;
  private final Image image;
  private final Routine routine;
  private final int flagsReturned;
  private final int[] flagsNeeded;
  private final List<List<Machine>> arrived;
  private final List<Machine> returned = new ArrayList<>();
  private final ObjIntConsumer<Machine> onward = this::goTo;
  private int stackAtEntry;
  private boolean isComplete = true;

  Walk(Explorer explorer, Routine routine, int flagsReturned) {
    this.explorer = explorer;
    this.image = explorer.image;
    this.routine = routine;
    this.flagsReturned = flagsReturned;
    this.flagsNeeded = explorer.routines.flagsNeeded(routine, flagsReturned);
    this.arrived = new ArrayList<>(Collections.nCopies(routine.code.length, null));
  }

  /** The machines after its return. */
  List<Machine> from(Machine start) {
    stackAtEntry = start.stack;
    goTo(new Machine(start), routine.entry);
    run(0, routine.code.length);
    return returned;
  }

  /** False if a computed jump has led to code that the routine lacked. */
  boolean isComplete() {
    return isComplete;
  }

  private void goTo(Machine machine, int address) {
    int position = routine.positionOf(address);
    machine.forgetFlags(~flagsNeeded[position]);
    if (arrived.get(position) == null) {
      arrived.set(position, new ArrayList<>(2));
    }
    // Joined, the two bytes of an address in a table would also make addresses outside it.
    if (explorer.routines.isComputedJump(routine.code[position])) {
      arrived.get(position).add(machine);
    } else {
      machine.joinInto(arrived.get(position));
    }
  }

  private void run(int from, int to) {
    int position = from;
    while (position < to) {
      int end = routine.loopEnds[position];
      if (end == 0) {
        step(position++);
      } else {
        loop(position, end);
        position = end;
      }
    }
  }

  /** A loop that comes back to states that it had before may do so for ever. */
  private void loop(int start, int end) {
    int address = routine.code[start].address();
    int limit = explorer.mostRounds(Arrays.asList(routine.code).subList(start, end));
    List<Machine> earlier = List.of();
    int round = 0;
    do {
      List<Machine> now = arrived.get(start);
      if (now != null && limit == Integer.MAX_VALUE) {
        if (!earlier.isEmpty() && earlier.stream().allMatch(old -> isAmong(old, now))) {
          throw explorer.endless(address);
        }
        if (Integer.bitCount(round) == 1) {
          earlier = now.stream().map(Machine::new).toList();
        }
      }
      step(start);
      run(start + 1, end);
    } while (arrived.get(start) != null && ++round <= limit);
    arrived.set(start, null);
  }

  private static boolean isAmong(Machine machine, List<Machine> others) {
    return others.stream().anyMatch(other -> other.covers(machine));
  }

  private void step(int position) {
    List<Machine> machines = arrived.set(position, null);
    if (machines == null) {
      return;
    }
    Instruction code = routine.code[position];
    int wanted = Routines.flagsAfter(routine, position, flagsNeeded);
    for (Machine machine : machines) {
      explorer.countStep();
      if (code.op() == Op.RET) {
        leave(machine.spend(code.op().cycles), code);
      } else if (code.isCall() || code.op() == Op.ICALL) {
        call(code, machine, wanted);
      } else if (explorer.routines.isTailCall(code, routine.entry)) {
        machine.spend(code.op().cycles);
        explorer.call(code.target(), machine, flagsReturned).forEach(back -> leave(back, code));
      } else if (explorer.routines.isComputedJump(code)) {
        jumpThroughTable(position, machine);
      } else if (code.op() != Op.NOP || explorer.passesMark(code.address(), machine)) {
        explorer.cpu.execute(code, machine, wanted, onward);
      }
    }
  }

  private void leave(Machine machine, Instruction code) {
    if (machine.stack != stackAtEntry) {
      throw new NoBound(image.functionAt(code.address()) + " does not return to its caller");
    }
    machine.forgetFlags(~flagsReturned);
    machine.joinInto(returned);
  }

  private void call(Instruction code, Machine machine, int wanted) {
    int target = code.isCall() ? code.target() : targetInZ(code, machine);
    machine.spend(code.op().cycles).stack -= 2;
    for (Machine back : explorer.call(target, machine, wanted)) {
      back.stack += 2;
      goTo(back, code.next());
    }
  }

  private int targetInZ(Instruction code, Machine machine) {
    if (machine.choices(Machine.Z) > 1) {
      throw unknownAddress(code);
    }
    return 2 * machine.words(Machine.Z)[0] % Image.FLASH_BYTES;
  }

  private NoBound unknownAddress(Instruction code) {
    return new NoBound(image.functionAt(code.address()) + " jumps to an unknown address");
  }

  private void jumpThroughTable(int position, Machine machine) {
    if (machine.choices(Machine.Z) > MOST_TARGETS) {
      throw unknownAddress(routine.code[position]);
    }
    for (int word : machine.words(Machine.Z)) {
      Machine one = new Machine(machine);
      one.setWord(Machine.Z, word);
      follow(position, routine.code[position], one);
    }
  }

  private void follow(int position, Instruction code, Machine machine) {
    if (code.op() != Op.IJMP) {
      explorer.cpu.execute(
          code, machine, Flags.C, (next, address) -> follow(position, image.at(address), next));
      return;
    }
    int target = targetInZ(routine.code[position], machine);
    if (explorer.routines.leads(routine, position, target)) {
      goTo(machine.spend(code.op().cycles), target);
    } else {
      isComplete = false;
    }
  }
}
