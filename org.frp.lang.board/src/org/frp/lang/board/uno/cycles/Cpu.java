package org.frp.lang.board.uno.cycles;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.frp.lang.board.uno.cycles.Values.OnStack;

/** What each instruction does to a {@link Machine}, but for calls, returns and computed jumps. */
final class Cpu {
  /** For each bit, the bytes in which it is clear, and those in which it is set. */
  private static final Values[][] WITH_BIT =
      IntStream.range(0, Byte.SIZE)
          .mapToObj(
              bit ->
                  new Values[] {
                    Values.where(value -> (value >> bit & 1) == 0),
                    Values.where(value -> (value >> bit & 1) == 1)
                  })
          .toArray(Values[][]::new);

  private static final int CONSTANT = -1;
  private static final int MOST_PRODUCTS = 256;

  private final Image image;
  private final Bus bus;
  private final Alu alu = new Alu();

  Cpu(Image image, Bus bus) {
    this.image = image;
    this.bus = bus;
  }

  /**
   * Uses up {@code machine}, and passes on each one that can follow, with its address.
   *
   * @param wanted the flags that matter afterwards
   */
  void execute(Instruction code, Machine machine, int wanted, ObjIntConsumer<Machine> then) {
    Op op = code.op();
    int d = code.d();
    Consumer<Machine> onward = next -> then.accept(next, code.next());
    machine.spend(op.cycles);
    switch (op) {
      case ADD, ADC, SUB, SBC, AND, OR, EOR, CP, CPC ->
          compute(machine, op, d, code.r(), 0, wanted, onward);
      case SUBI, SBCI, ANDI, ORI, CPI, COM, NEG, SWAP, INC, DEC, ASR, LSR, ROR ->
          compute(machine, op, d, CONSTANT, code.k(), wanted, onward);
      case ADIW, SBIW -> {
        Op high = op == Op.ADIW ? Op.ADIW : Op.SBCI;
        Consumer<Machine> rest = half -> compute(half, high, d + 1, CONSTANT, 0, wanted, onward);
        Op low = op == Op.ADIW ? Op.ADD : Op.SUB;
        compute(machine, low, d, CONSTANT, code.k(), Alu.flagsRead(high, wanted), rest);
      }
      case JMP, RJMP -> then.accept(machine, code.target());
      case BRANCH -> branch(code, machine, then);
      case CPSE -> skipIfEqual(code, machine, then);
      case SKIP_ON_PORT -> {
        skip(code, new Machine(machine), true, then);
        onward.accept(machine);
      }
      case SKIP_ON_BIT ->
          splitOnBit(code, machine, (next, bit) -> skip(code, next, bit == code.r(), then));
      case BST ->
          splitOnBit(
              code,
              machine,
              (next, bit) -> {
                next.setFlags(Flags.T, bit * Flags.T);
                onward.accept(next);
              });
      default -> {
        move(code, machine);
        onward.accept(machine);
      }
    }
  }

  private void compute(
      Machine machine, Op op, int d, int r, int constant, int wanted, Consumer<Machine> then) {
    Values right = r == CONSTANT ? Values.of(constant) : r == d ? null : machine.registers[r];
    int read = Alu.flagsRead(op, wanted) & machine.known;
    int kept = wanted & op.flagsWritten;
    List<Alu.Outcome> outcomes =
        alu.outcomes(
            new Alu.Sum(op, machine.registers[d], right, read, machine.flags & read, kept));
    OnStack onStack = onStack(op, machine.registers[d], right);
    for (int i = outcomes.size() - 1; i >= 0; i--) {
      Alu.Outcome outcome = outcomes.get(i);
      Machine next = i == 0 ? machine : new Machine(machine);
      if (narrow(next, d, outcome.left()) && (r == CONSTANT || narrow(next, r, outcome.right()))) {
        if (op != Op.CP && op != Op.CPC && op != Op.CPI) {
          next.registers[d] = outcome.result().with(onStack);
        }
        next.forgetFlags(op.flagsWritten);
        next.setFlags(kept, outcome.flags());
        then.accept(next);
      }
    }
  }

  /** An address stays one when a plain number is added to it, or taken from it. */
  private static OnStack onStack(Op op, Values left, Values right) {
    OnStack other = (right == null ? left : right).onStack;
    if (left.onStack == OnStack.NO && other == OnStack.NO) {
      return OnStack.NO;
    }
    return switch (op) {
      case ADD, ADC, ADIW, SUB, SBC, SUBI, SBCI, INC, DEC ->
          other == OnStack.NO ? left.onStack : left.onStack == OnStack.NO ? other : OnStack.PERHAPS;
      case EOR -> right == null ? OnStack.NO : OnStack.PERHAPS;
      default -> OnStack.PERHAPS;
    };
  }

  /** False if the register can have none of these values. */
  private static boolean narrow(Machine machine, int register, Values values) {
    machine.registers[register] = machine.registers[register].and(values);
    return machine.registers[register].size() > 0;
  }

  private static void branch(Instruction code, Machine machine, ObjIntConsumer<Machine> then) {
    int flag = 1 << code.k();
    boolean isKnown = (machine.known & flag) != 0;
    for (int value = 0; value <= flag; value += flag) {
      if (!isKnown || (machine.flags & flag) == value) {
        Machine next = isKnown ? machine : new Machine(machine);
        boolean isTaken = value != 0 == (code.r() == 0);
        next.setFlags(flag & Flags.ALL, value);
        then.accept(next.spend(isTaken ? 1 : 0), isTaken ? code.target() : code.next());
        if (isKnown) {
          return;
        }
      }
    }
  }

  private void skipIfEqual(Instruction code, Machine machine, ObjIntConsumer<Machine> then) {
    Values right = code.r() == code.d() ? null : machine.registers[code.r()];
    Alu.Sum comparison = new Alu.Sum(Op.CP, machine.registers[code.d()], right, 0, 0, Flags.Z);
    for (Alu.Outcome outcome : alu.outcomes(comparison)) {
      Machine next = new Machine(machine);
      if (narrow(next, code.d(), outcome.left()) && narrow(next, code.r(), outcome.right())) {
        skip(code, next, outcome.flags() != 0, then);
      }
    }
  }

  private static void splitOnBit(Instruction code, Machine machine, ObjIntConsumer<Machine> then) {
    for (int bit = 0; bit <= 1; bit++) {
      Machine next = bit == 1 ? machine : new Machine(machine);
      if (narrow(next, code.d(), WITH_BIT[code.k()][bit])) {
        then.accept(next, bit);
      }
    }
  }

  /** Skipping takes a cycle for each word. */
  private void skip(Instruction code, Machine machine, boolean does, ObjIntConsumer<Machine> then) {
    int address = does ? image.at(code.next()).next() : code.next();
    then.accept(machine.spend((address - code.next()) / 2), address);
  }

  /** Runs an instruction that has one outcome. */
  private void move(Instruction code, Machine machine) {
    Values[] registers = machine.registers;
    int d = code.d();
    int k = code.k();
    switch (code.op()) {
      case MOV -> registers[d] = registers[code.r()];
      case MOVW -> System.arraycopy(registers, code.r(), registers, d, 2);
      case LDI -> registers[d] = Values.of(k);
      case MUL, MULS, MUL_OTHER -> multiply(code, machine);
      case BSET, BCLR -> machine.setFlags(1 << k & Flags.ALL, code.op() == Op.BSET ? -1 : 0);
      case BLD -> {
        Values clear = registers[d].map(value -> value & ~(1 << k));
        Values set = registers[d].map(value -> value | 1 << k);
        boolean isKnown = (machine.known & Flags.T) != 0;
        registers[d] = !isKnown ? clear.or(set) : (machine.flags & Flags.T) != 0 ? set : clear;
      }
      case IN -> registers[d] = bus.load(machine, Bus.PORTS + k);
      case OUT -> bus.store(machine, Bus.PORTS + k, registers[d], code);
      case LDS -> registers[d] = bus.load(machine, code.target());
      case STS -> bus.store(machine, code.target(), registers[d], code);
      case LDD -> registers[d] = bus.load(machine, Machine.Z - 2 * code.r(), k, false);
      case STD -> bus.store(machine, Machine.Z - 2 * code.r(), k, registers[d], code);
      case LD, ST -> moveThroughPointer(code, machine);
      case LPM, LPM_R0 -> {
        Values loaded = bus.load(machine, Machine.Z, 0, true);
        advance(machine, Machine.Z, k);
        registers[d] = loaded;
      }
      case PUSH -> bus.push(machine, registers[d]);
      case POP -> registers[d] = bus.pop(machine);
      case RESERVE -> {
        bus.push(machine, Values.ANY);
        bus.push(machine, Values.ANY);
      }
      case SLEEP -> {
        if (!machine.isWaiting) {
          throw new NoBound(image.functionAt(code.address()) + " sleeps for an unknown time");
        }
      }
      case NOP, CHANGE_PORT -> {
        // Only time passes.
      }
      default -> throw unknown(code);
    }
  }

  private NoBound unknown(Instruction code) {
    return new NoBound(image.functionAt(code.address()) + " has an instruction of unknown time");
  }

  private void moveThroughPointer(Instruction code, Machine machine) {
    if (code.r() == 1 || code.k() == 3) {
      throw unknown(code);
    }
    int pointer = code.r() == 0 ? Machine.Z : code.r() == 2 ? Machine.Y : Machine.X;
    advance(machine, pointer, code.k() == 2 ? -1 : 0);
    if (code.op() == Op.LD) {
      machine.registers[code.d()] = bus.load(machine, pointer, 0, false);
    } else {
      bus.store(machine, pointer, 0, machine.registers[code.d()], code);
    }
    advance(machine, pointer, code.k() == 1 ? 1 : 0);
  }

  /** Adds -1, 0 or 1 to a pair of registers. */
  private static void advance(Machine machine, int pointer, int step) {
    if (step != 0) {
      Values low = machine.registers[pointer];
      Values high = machine.registers[pointer + 1];
      if (low.contains(Values.of(step > 0 ? 0xFF : 0))) {
        Values carried = high.map(value -> value + step);
        machine.registers[pointer + 1] = low.size() == 1 ? carried : high.or(carried);
      }
      machine.registers[pointer] = low == Values.ANY ? low : low.map(value -> value + step);
    }
  }

  private static void multiply(Instruction code, Machine machine) {
    Values left = machine.registers[code.d()];
    Values right = machine.registers[code.r()];
    machine.forgetFlags(code.op().flagsWritten);
    machine.registers[0] = Values.ANY;
    machine.registers[1] = Values.ANY;
    if (code.op() == Op.MUL && left.size() * right.size() <= MOST_PRODUCTS) {
      Values.Builder low = new Values.Builder();
      Values.Builder high = new Values.Builder();
      int[] factors = right.members();
      for (int a : left.members()) {
        for (int b : factors) {
          low.add(a * b);
          high.add(a * b >> Byte.SIZE);
        }
      }
      machine.registers[0] = low.build();
      machine.registers[1] = high.build();
    }
    if (left.onStack != OnStack.NO || right.onStack != OnStack.NO) {
      machine.registers[0] = machine.registers[0].with(OnStack.PERHAPS);
      machine.registers[1] = machine.registers[1].with(OnStack.PERHAPS);
    }
  }
}
