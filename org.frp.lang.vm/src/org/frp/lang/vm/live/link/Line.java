package org.frp.lang.vm.live.link;

/** Bytes to and from a board. Any of them may be lost or damaged, and no call fails. */
public interface Line extends AutoCloseable {
  /** Waits up to that long for some bytes, and gives those that have come. */
  byte[] read(int millis);

  void write(byte[] bytes);

  int baud();

  /** The clock that the waits go by. */
  default long millis() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  void close();
}
