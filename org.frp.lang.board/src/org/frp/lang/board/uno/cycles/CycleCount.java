package org.frp.lang.board.uno.cycles;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.frp.lang.board.tools.IterationTime;

/** The time of one iteration of an Uno's firmware, the first included. */
public final class CycleCount {
  private static final int HERTZ = 16_000_000;
  private static final int TICK = HERTZ / 1000;

  /** With PWM on D6 the clock steps every 1.024 ms, and now and then by two. */
  private static final int COARSE_TICK = 64 * 256;

  /** A conversion starts within a clock of 128 cycles and takes 13; the first takes 25. */
  private static final int CONVERSION = 14 * 128;

  private static final int FIRST_CONVERSION = 26 * 128;

  /** {@code FRP_SERIAL_QUEUE}. */
  private static final int QUEUE = 64;

  /** With the transmitter's two registers. */
  private static final int UNSENT_BYTES = QUEUE + 2;

  /** The bytes that the receiver can hold. */
  private static final int UNREAD_BYTES = 3;

  /** Of a byte's nominal time: rates are not exact, and a sender may cut its stop bit short. */
  private static final double SLOWEST_BYTE = 1.12;

  private static final double FASTEST_BYTE = 0.9;

  /** Four cycles to answer an interrupt, and four more to wake. */
  private static final int RESPONSE = 8;

  private static final int CLOCK_VECTOR = 16;
  private static final int RECEIVER_VECTOR = 18;
  private static final int SENDER_VECTOR = 19;

  private final Image image;
  private final Explorer explorer;
  private final double byteCycles;
  private final Map<Integer, Long> handlers = new TreeMap<>();

  private CycleCount(Image image, int baud) {
    this.image = image;
    this.explorer = new Explorer(image);
    this.byteCycles = 10.0 * HERTZ / baud;
  }

  /** From the lines of the hex file, and of {@code objdump -t}. */
  public static IterationTime of(List<String> hex, List<String> symbols, int baud) {
    try {
      CycleCount count = new CycleCount(new Image(hex, symbols), baud);
      count.measureHandlers();
      return count.inTime(count.anyIteration());
    } catch (NoBound none) {
      return new IterationTime.Unknown(none.getMessage());
    }
  }

  private void measureHandlers() {
    for (String name : image.symbols()) {
      if (name.matches("__vector_[0-9]+")
          && !image.address(name).equals(image.address("__bad_interrupt"))) {
        int vector = Integer.parseInt(name.substring(name.lastIndexOf('_') + 1));
        if (!List.of(CLOCK_VECTOR, RECEIVER_VECTOR, SENDER_VECTOR).contains(vector)) {
          throw new NoBound("the interrupt " + name + " may come at any rate");
        }
        for (Machine end : explorer.call(4 * vector, new Machine(), 0)) {
          handlers.merge(vector, RESPONSE + end.mostCycles, Math::max);
        }
      }
    }
    Bus bus = explorer.bus;
    image.variables().forEach(each -> bus.shared.set(each.start(), each.end()));
    bus.shared.and(bus.written);
  }

  /** Runs from the reset to the loop, and then round it until its start has no new values. */
  private Machine anyIteration() {
    Map<Integer, Machine> starts = explorer.untilIteration(0, new Machine());
    starts.values().forEach(start -> forget(start, memoryOfProgram()));
    while (true) {
      Machine longest = null;
      boolean hasGrown = false;
      for (int address : List.copyOf(starts.keySet())) {
        Map<Integer, Machine> ends =
            explorer.untilIteration(image.at(address).next(), starts.get(address).afresh());
        for (var end : ends.entrySet()) {
          Machine start = starts.putIfAbsent(end.getKey(), new Machine(end.getValue()));
          hasGrown |= start == null || widen(start, end.getValue());
          if (longest == null) {
            longest = end.getValue();
          }
          longest.absorb(end.getValue());
        }
      }
      if (longest == null) {
        throw new NoBound("no iteration ends");
      }
      if (!hasGrown) {
        return longest;
      }
    }
  }

  /** It would be forgotten anyway, after one more round. */
  private BitSet memoryOfProgram() {
    BitSet bytes = new BitSet();
    image.variables().stream()
        .filter(variable -> variable.name().equals("frp_state"))
        .forEach(variable -> bytes.set(variable.start(), variable.end()));
    return bytes;
  }

  private static void forget(Machine machine, BitSet bytes) {
    machine.ram = machine.ram.withPerhaps(bytes, Values.ANY);
  }

  /** What an iteration has changed may be anything from now on; of a variable, the whole. */
  private boolean widen(Machine start, Machine end) {
    if (start.stack != end.stack) {
      throw new NoBound("the stack differs from one iteration to the next");
    }
    boolean hasGrown = false;
    for (int i = 0; i < Machine.REGISTERS; i++) {
      if (!start.registers[i].covers(end.registers[i])) {
        start.registers[i] = start.registers[i].or(end.registers[i]).or(Values.ANY);
        hasGrown = true;
      }
    }
    BitSet changed = new BitSet();
    for (int address = Ram.START; address < Ram.END; address++) {
      changed.set(address, !start.ram.get(address).covers(end.ram.get(address)));
    }
    image.variables().stream()
        .filter(variable -> !changed.get(variable.start(), variable.end()).isEmpty())
        .forEach(variable -> changed.set(variable.start(), variable.end()));
    start.ram = start.ram.or(end.ram);
    forget(start, changed);
    return hasGrown || !changed.isEmpty();
  }

  private IterationTime inTime(Machine iteration) {
    Waits waits = iteration.waits;
    // The converter may also have been started just before the iteration.
    long firsts = Math.min(waits.conversions(), waits.starts() + 1);
    long converter = waits.conversions() * CONVERSION + firsts * FIRST_CONVERSION;
    long bytes = waits.bytes() + waits.drains() * UNSENT_BYTES;
    long serial = (long) Math.ceil(bytes * byteCycles * SLOWEST_BYTE);
    long jitter = image.hasMark("coarse_clock") ? COARSE_TICK : 0;
    long settling = waits.ticks() * TICK + waits.settles() * jitter;
    long cycles = iteration.mostCycles;
    long before;
    do {
      before = cycles;
      cycles = iteration.mostCycles + interrupts(before + converter + serial, waits);
    } while (cycles > before);
    long leastSending = (long) (waits.leastBytes() * byteCycles * FASTEST_BYTE);
    long queue = waits.drains() > 0 ? 0 : (long) (QUEUE * byteCycles * SLOWEST_BYTE);
    return new IterationTime.Bounded(
        HERTZ,
        iteration.leastCycles,
        cycles,
        converter,
        new IterationTime.Serial(waits.bytes(), serial, leastSending, queue),
        settling,
        jitter);
  }

  /** Their cycles in so long a time awake, which each wait for a device cuts in two. */
  private long interrupts(long span, Waits waits) {
    double fastest = byteCycles * FASTEST_BYTE;
    long clock = handlers.getOrDefault(CLOCK_VECTOR, 0L);
    long receiver = handlers.getOrDefault(RECEIVER_VECTOR, 0L);
    if ((double) clock / TICK + receiver / fastest >= 1) {
      throw new NoBound("at this baud rate, bytes that arrive can keep the CPU from the loop");
    }
    long edges = 2 + 2 * waits.settles();
    long onLine = (long) (span / fastest) + edges + UNREAD_BYTES;
    return clock * (span / TICK + edges)
        + receiver * onLine
        + handlers.getOrDefault(SENDER_VECTOR, 0L) * Math.min(onLine, waits.bytes() + UNSENT_BYTES);
  }
}
