package org.frp.lang.board.uno.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Follows a program through its calls, each afresh with the values that it is given. */
final class Explorer {
  /** Some seconds' work. */
  private static final long MOST_STEPS = 4_000_000;

  /** All that the outcome of a routine rests on, if it uses only registers. */
  private record Call(
      Routine routine, List<Values> registers, int known, int flags, int wanted, boolean isKnown) {}

  final Image image;
  final Bus bus;
  final Cpu cpu;
  final Routines routines;

  private final FloatLibrary library;
  private final Deque<Integer> running = new ArrayDeque<>();
  private final Map<Call, List<Machine>> remembered = new HashMap<>();
  private Map<Integer, Machine> atIteration = new TreeMap<>();
  private long steps;

  Explorer(Image image) {
    this.image = image;
    bus = new Bus(image);
    cpu = new Cpu(image, bus);
    library = new FloatLibrary(image);
    routines = new Routines(image, library);
  }

  /** The machines that reach the start of an iteration, by its address: GCC may have copied it. */
  Map<Integer, Machine> untilIteration(int address, Machine machine) {
    atIteration = new TreeMap<>();
    if (!call(address, machine, 0).isEmpty()) {
      throw new NoBound("the loop may end");
    }
    return atIteration;
  }

  /**
   * The machines after the routine's return, whose address is still on the stack.
   *
   * @param wanted the flags that matter then
   */
  List<Machine> call(int entry, Machine machine, int wanted) {
    if (running.contains(entry)) {
      throw new NoBound(image.functionAt(entry) + " calls itself");
    }
    running.push(entry);
    Routine routine = routines.at(entry);
    OptionalInt used = routines.registersIfPure(routine);
    List<Machine> after =
        used.isPresent()
            ? recall(routine, used.getAsInt(), machine, wanted)
            : walk(entry, machine, wanted);
    running.pop();
    return after;
  }

  private List<Machine> walk(int entry, Machine machine, int wanted) {
    BitSet before = (BitSet) bus.outOfReach.clone();
    int firstSaved = machine.stack + 1 - routines.at(entry).saved;
    bus.outOfReach.set(Math.max(0, firstSaved), machine.stack + 1);
    Walk walk;
    List<Machine> after;
    do {
      walk = new Walk(this, routines.at(entry), wanted);
      after = walk.from(machine);
    } while (!walk.isComplete());
    bus.outOfReach.and(before);
    return after;
  }

  /** The library's arithmetic is called often, and mostly with operands that may be anything. */
  private List<Machine> recall(Routine routine, int used, Machine machine, int wanted) {
    int[] registers = BitSet.valueOf(new long[] {Integer.toUnsignedLong(used)}).stream().toArray();
    List<Values> given = new ArrayList<>();
    for (int register : registers) {
      given.add(machine.registers[register]);
    }
    Call call = new Call(routine, given, machine.known, machine.flags, wanted, isInKnownLibrary());
    if (!remembered.containsKey(call)) {
      remembered.put(call, walk(routine.entry, machine.afresh(), wanted));
    }
    List<Machine> after = new ArrayList<>();
    for (Machine outcome : remembered.get(call)) {
      Machine next = new Machine(machine);
      for (int register : registers) {
        next.registers[register] = outcome.registers[register];
      }
      next.known = outcome.known;
      next.flags = outcome.flags;
      next.mostCycles += outcome.mostCycles;
      next.leastCycles += outcome.leastCycles;
      after.add(next);
    }
    return after;
  }

  /**
   * Does what a mark at this address says, and tells whether the path goes on. A wait is followed
   * for the round in which it ends and the one before; the time until then is in {@link Waits}.
   */
  boolean passesMark(int address, Machine machine) {
    Image.Mark mark = image.markAt(address).orElse(new Image.Mark("", 0));
    boolean wasWaiting = machine.isWaiting;
    switch (mark.kind()) {
      case "iteration" -> {
        arrive(address, machine);
        return false;
      }
      case "never" -> {
        return false;
      }
      case "waiting" -> {
        machine.isWaiting = true;
        return !wasWaiting;
      }
      case "waited" -> finish(machine, Waits.NONE);
      case "queued" -> finish(machine, Waits.BYTE);
      case "drained" -> finish(machine, Waits.DRAIN);
      case "conversion" -> finish(machine, Waits.CONVERSION);
      case "converter_started" -> finish(machine, Waits.START);
      case "settle" -> finish(machine, Waits.settling(greatest(machine, mark.register())));
      default -> {
        // It only has to be there, or it is a plain NOP.
      }
    }
    return true;
  }

  private void arrive(int address, Machine machine) {
    machine.forgetFlags(Flags.ALL);
    Machine other = atIteration.putIfAbsent(address, machine.spend(Op.NOP.cycles));
    if (other != null) {
      if (other.stack != machine.stack) {
        throw new NoBound("the stack differs from one iteration to the next");
      }
      other.absorb(machine);
    }
  }

  private static void finish(Machine machine, Waits waits) {
    machine.isWaiting = false;
    machine.waits = machine.waits.then(waits);
  }

  private static long greatest(Machine machine, int firstRegister) {
    long amount = 0;
    for (int i = Integer.BYTES - 1; i >= 0; i--) {
      int[] values = machine.registers[firstRegister + i].members();
      amount = amount << Byte.SIZE | values[values.length - 1];
    }
    return amount;
  }

  private boolean isInKnownLibrary() {
    return running.stream().anyMatch(library::isKnownAt);
  }

  int mostRounds(List<Instruction> loop) {
    return isInKnownLibrary() ? library.mostRounds(loop) : Integer.MAX_VALUE;
  }

  void countStep() {
    if (++steps > MOST_STEPS) {
      throw new NoBound("its loops have too many rounds to follow, in " + callers());
    }
  }

  NoBound endless(int loop) {
    String place = image.functionAt(loop);
    String within = place.equals(callers()) ? "" : ", reached by " + callers() + ",";
    String cause =
        running.stream()
            .flatMap(entry -> library.strangerAt(entry).stream())
            .findFirst()
            .map(name -> "; this " + name + " is not that of avr-libc 2.0, which frp knows")
            .orElse("");
    return new NoBound("a loop in " + place + within + " has no count that frp can find" + cause);
  }

  private String callers() {
    List<String> names = new ArrayList<>();
    running.descendingIterator().forEachRemaining(entry -> names.add(image.functionAt(entry)));
    return String.join(" > ", names.stream().distinct().toList());
  }
}
