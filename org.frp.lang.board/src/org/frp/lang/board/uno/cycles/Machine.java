package org.frp.lang.board.uno.cycles;

import java.util.Arrays;
import java.util.List;

/** The states that the CPU may be in at one place, and what it has cost to get there. */
final class Machine {
  static final int X = 26;
  static final int Y = 28;
  static final int Z = 30;
  static final int REGISTERS = 32;

  final Values[] registers;
  Ram ram = Ram.UNKNOWN;

  /** The first free byte of the stack. */
  int stack = Ram.END - 1;

  /** The flags that have the value in {@link #flags}, where all others are 0. */
  int known;

  int flags;

  /** Whether a driver's wait has gone round once already. */
  boolean isWaiting;

  long mostCycles;
  long leastCycles;
  Waits waits = Waits.NONE;

  Machine() {
    registers = new Values[REGISTERS];
    Arrays.fill(registers, Values.ANY);
  }

  Machine(Machine other) {
    registers = other.registers.clone();
    ram = other.ram;
    stack = other.stack;
    known = other.known;
    flags = other.flags;
    isWaiting = other.isWaiting;
    mostCycles = other.mostCycles;
    leastCycles = other.leastCycles;
    waits = other.waits;
  }

  /** A copy that has cost nothing yet. */
  Machine afresh() {
    Machine copy = new Machine(this);
    copy.mostCycles = 0;
    copy.leastCycles = 0;
    copy.waits = Waits.NONE;
    return copy;
  }

  Machine spend(int cycles) {
    mostCycles += cycles;
    leastCycles += cycles;
    return this;
  }

  void setFlags(int which, int values) {
    known |= which;
    flags = flags & ~which | values & which;
  }

  void forgetFlags(int which) {
    known &= ~which;
    flags &= ~which;
  }

  /** Joins a list of machines. Those that differ in their flags stay apart. */
  void joinInto(List<Machine> others) {
    for (Machine other : others) {
      if (isLike(other)) {
        other.absorb(this);
        return;
      }
    }
    others.add(this);
  }

  private boolean isLike(Machine other) {
    return known == other.known
        && flags == other.flags
        && stack == other.stack
        && isWaiting == other.isWaiting;
  }

  /** From now on it stands for the other's values and costs too. */
  void absorb(Machine other) {
    for (int i = 0; i < REGISTERS; i++) {
      if (registers[i] != other.registers[i]) {
        registers[i] = registers[i].or(other.registers[i]);
      }
    }
    ram = ram.or(other.ram);
    mostCycles = Math.max(mostCycles, other.mostCycles);
    leastCycles = Math.min(leastCycles, other.leastCycles);
    waits = waits.or(other.waits);
  }

  /** Whether it has all the states of the other, whatever their cost. */
  boolean covers(Machine other) {
    for (int i = 0; i < REGISTERS; i++) {
      if (!registers[i].covers(other.registers[i])) {
        return false;
      }
    }
    return isLike(other) && ram.or(other.ram) == ram;
  }

  /** How many values the pair of registers from {@code low} may have. */
  int choices(int low) {
    return registers[low].size() * registers[low + 1].size();
  }

  /** Those values. */
  int[] words(int low) {
    int[] words = new int[choices(low)];
    int[] lows = registers[low].members();
    int count = 0;
    for (int high : registers[low + 1].members()) {
      for (int each : lows) {
        words[count++] = high << Byte.SIZE | each;
      }
    }
    return words;
  }

  void setWord(int low, int word) {
    registers[low] = Values.of(word);
    registers[low + 1] = Values.of(word >> Byte.SIZE);
  }
}
