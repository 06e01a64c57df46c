package org.frp.lang.board.uno.cycles;

import java.util.BitSet;
import org.frp.lang.board.uno.cycles.Values.OnStack;

/** Loads and stores. A peripheral's register may hold anything, whatever was written to it. */
final class Bus {
  static final int PORTS = 0x20;

  private static final int STACK_LOW = 0x5D;
  private static final int STACK_HIGH = 0x5E;
  private static final int STATUS = 0x5F;

  /** What interrupt handlers write, so that it may change at any time. */
  final BitSet shared = new BitSet();

  /** Every byte that a store may have reached. */
  final BitSet written = new BitSet();

  /**
   * What a store at an unknown index does not reach, as generated code stays within its arrays:
   * constants, and the registers that the running functions have saved.
   */
  final BitSet outOfReach;

  private final Image image;

  Bus(Image image) {
    this.image = image;
    this.outOfReach = image.literals();
  }

  Values load(Machine machine, int address) {
    if (address == STACK_LOW || address == STACK_HIGH) {
      return Values.of(address == STACK_LOW ? machine.stack : machine.stack >> Byte.SIZE)
          .with(OnStack.YES);
    }
    return Ram.holds(address) && !shared.get(address) ? machine.ram.get(address) : Values.ANY;
  }

  /** Through the pair of registers from {@code pointer}. */
  Values load(Machine machine, int pointer, int offset, boolean fromFlash) {
    if (machine.choices(pointer) > Ram.END) {
      return Values.ANY;
    }
    Values loaded = null;
    for (int word : machine.words(pointer)) {
      Values one =
          fromFlash ? Values.of(image.byteAt(word)) : load(machine, word + offset & 0xFFFF);
      loaded = loaded == null ? one : loaded.or(one);
      if (loaded.contains(Values.ANY)) {
        break;
      }
    }
    return machine.choices(pointer) == 1 ? loaded : loaded.with(OnStack.NO);
  }

  void store(Machine machine, int address, Values values, Instruction by) {
    if (Ram.holds(address)) {
      written.set(address);
      machine.ram = machine.ram.with(address, values);
    } else if (address == STATUS) {
      machine.forgetFlags(Flags.ALL);
    } else if (address == STACK_LOW || address == STACK_HIGH) {
      if (values.size() > 1) {
        throw new NoBound(image.functionAt(by.address()) + " moves the stack by an unknown amount");
      }
      int shift = address == STACK_LOW ? 0 : Byte.SIZE;
      machine.stack = machine.stack & ~(0xFF << shift) | values.least() << shift;
    } else if (address < PORTS) {
      throw new NoBound(image.functionAt(by.address()) + " writes to a register through memory");
    }
  }

  /** At an unknown index, it reaches only what can be an array's element, which is no address. */
  void store(Machine machine, int pointer, int offset, Values values, Instruction by) {
    if (machine.choices(pointer) == 1) {
      store(machine, machine.words(pointer)[0] + offset & 0xFFFF, values, by);
      return;
    }
    boolean isStatic =
        machine.registers[pointer].onStack == OnStack.NO
            && machine.registers[pointer + 1].onStack == OnStack.NO;
    int end = isStatic ? machine.stack + 1 : Ram.END;
    BitSet reached = new BitSet();
    int[] lows = machine.registers[pointer].members();
    for (int high : machine.registers[pointer + 1].members()) {
      for (int i = 0; high << Byte.SIZE < end && i < lows.length; i++) {
        int address = (high << Byte.SIZE) + lows[i] + offset;
        if (address >= Ram.START && address < end) {
          reached.set(address, machine.ram.get(address).onStack != OnStack.YES);
        }
      }
    }
    reached.andNot(outOfReach);
    written.or(reached);
    machine.ram = machine.ram.withPerhaps(reached, values);
  }

  void push(Machine machine, Values values) {
    machine.ram = machine.ram.with(onStack(machine.stack--), values);
  }

  Values pop(Machine machine) {
    Values values = machine.ram.get(onStack(++machine.stack));
    machine.ram = machine.ram.with(machine.stack, Values.ANY);
    return values;
  }

  private static int onStack(int address) {
    if (!Ram.holds(address)) {
      throw new NoBound("the stack may leave the RAM");
    }
    return address;
  }
}
