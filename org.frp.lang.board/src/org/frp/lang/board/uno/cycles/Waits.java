package org.frp.lang.board.uno.cycles;

/**
 * What the drivers have been asked so far that they may have to wait for. Over several paths, each
 * is the most, but for {@code leastBytes}.
 *
 * @param starts of the converter
 * @param bytes for the serial port
 * @param drains of its queue, before it stops
 * @param settles waits for a device, which take up to {@code ticks} of the clock together
 */
record Waits(
    long conversions,
    long starts,
    long bytes,
    long leastBytes,
    long drains,
    long settles,
    long ticks) {
  static final Waits NONE = new Waits(0, 0, 0, 0, 0, 0, 0);
  static final Waits CONVERSION = new Waits(1, 0, 0, 0, 0, 0, 0);
  static final Waits START = new Waits(0, 1, 0, 0, 0, 0, 0);
  static final Waits BYTE = new Waits(0, 0, 1, 1, 0, 0, 0);
  static final Waits DRAIN = new Waits(0, 0, 0, 0, 1, 0, 0);

  static Waits settling(long ticks) {
    return new Waits(0, 0, 0, 0, 0, 1, ticks);
  }

  Waits then(Waits next) {
    return new Waits(
        conversions + next.conversions,
        starts + next.starts,
        bytes + next.bytes,
        leastBytes + next.leastBytes,
        drains + next.drains,
        settles + next.settles,
        ticks + next.ticks);
  }

  Waits or(Waits other) {
    return other == this
        ? this
        : new Waits(
            Math.max(conversions, other.conversions),
            Math.max(starts, other.starts),
            Math.max(bytes, other.bytes),
            Math.min(leastBytes, other.leastBytes),
            Math.max(drains, other.drains),
            Math.max(settles, other.settles),
            Math.max(ticks, other.ticks));
  }
}
