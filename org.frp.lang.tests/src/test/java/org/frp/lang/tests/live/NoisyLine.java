package org.frp.lang.tests.live;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.frp.lang.vm.live.link.Line;

/** A line that drops, flips and adds bytes, and can be cut. Each way has its own fate. */
final class NoisyLine implements Line {
  /** One way. The chances are for each byte. */
  final class Way {
    double drops;
    double flips;
    double additions;
    long bytesUntilCut = Long.MAX_VALUE;

    private byte[] carry(byte[] bytes) {
      ByteArrayOutputStream arrived = new ByteArrayOutputStream();
      for (byte each : bytes) {
        if (bytesUntilCut-- > 0 && random.nextDouble() >= drops) {
          arrived.write(random.nextDouble() < flips ? each ^ 1 << random.nextInt(Byte.SIZE) : each);
        }
        if (random.nextDouble() < additions) {
          arrived.write(random.nextInt());
        }
      }
      return arrived.toByteArray();
    }
  }

  private final Line line;
  private final Random random;
  Way toBoard = new Way();
  Way fromBoard = new Way();

  NoisyLine(Line line, Random random) {
    this.line = line;
    this.random = random;
  }

  void mend() {
    toBoard = new Way();
    fromBoard = new Way();
  }

  @Override
  public byte[] read(int millis) {
    return fromBoard.carry(line.read(millis));
  }

  @Override
  public void write(byte[] bytes) {
    line.write(toBoard.carry(bytes));
  }

  @Override
  public int baud() {
    return line.baud();
  }

  @Override
  public long millis() {
    return line.millis();
  }

  @Override
  public void close() {
    line.close();
  }
}
