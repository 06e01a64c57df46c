package org.frp.lang.vm.live.link;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.frp.lang.vm.live.link.BoardStatus.Phase;

/** One image on its way to a board. It can be taken up again after any interruption. */
public final class Transfer {
  /** With a last frame and a question, a burst still fits the queue of a board that is busy. */
  private static final int LONGEST_BURST = 900;

  private static final int SHORTEST_BURST = 64;
  private static final int GROUP = Byte.SIZE;
  private static final int TAKE_OVER_MILLIS = 100;

  private final int ticket = ThreadLocalRandom.current().nextInt() | 1;
  private final int firmware;
  private final byte[] image;
  private final boolean keepsValues;

  /** {@code firmware} is that which the image was checked against. */
  public Transfer(int firmware, byte[] image, boolean keepsValues) {
    this.firmware = firmware;
    this.image = image.clone();
    this.keepsValues = keepsValues;
  }

  public int ticket() {
    return ticket;
  }

  /**
   * Sends what the board lacks, and waits until the image has run an iteration or is refused.
   *
   * @param patience for how many milliseconds it may get no further
   * @return empty if it is not known whether the image runs
   */
  public Optional<BoardStatus> complete(BoardLink link, long patience) {
    int burst = LONGEST_BURST;
    int furthest = 0;
    Optional<BoardStatus> own = Optional.empty();
    boolean isInTouch = true;
    for (long end = link.millis() + patience; link.millis() < end; ) {
      int from = own.map(BoardStatus::received).orElse(0);
      int bytes = 0;
      int to = from;
      if (isInTouch) {
        bytes = own.isPresent() ? 0 : link.send(begin());
        while (to < image.length && bytes < burst) {
          ByteBuffer data = Frames.body(BoardLink.DATA).putInt(ticket).putInt(to);
          to = pack(to, data, burst - bytes);
          bytes += link.send(data);
        }
      }
      isInTouch = link.askAfter(bytes).isPresent();
      link.listen(
          TAKE_OVER_MILLIS, () -> own(link).filter(now -> now.phase() == Phase.VERIFIED).isEmpty());
      own = own(link);
      if (own.isPresent() && own.get().phase().compareTo(Phase.VERIFIED) > 0) {
        return own;
      }
      int received = own.map(BoardStatus::received).orElse(0);
      if (bytes > 0) {
        // On a noisy line, short frames get through.
        burst =
            received >= to
                ? Math.min(2 * burst, LONGEST_BURST)
                : Math.max(burst / 2, SHORTEST_BURST);
      }
      if (received > furthest) {
        furthest = received;
        end = link.millis() + patience;
      }
    }
    return Optional.empty();
  }

  private Optional<BoardStatus> own(BoardLink link) {
    return link.status().filter(status -> status.ticket() == ticket && status.received() >= 0);
  }

  private ByteBuffer begin() {
    return Frames.body(BoardLink.BEGIN)
        .putInt(ticket)
        .putInt(firmware)
        .putInt(image.length)
        .put((byte) (keepsValues ? 1 : 0));
  }

  /** Leaves the zeros out, as {@code take_data} expects. Gives where the next frame starts. */
  private int pack(int from, ByteBuffer data, int room) {
    int at = from;
    do {
      int place = data.position();
      int present = 0;
      data.put((byte) 0);
      for (int bit = 0; bit < GROUP && at < image.length; bit++, at++) {
        if (image[at] != 0) {
          present |= 1 << bit;
          data.put(image[at]);
        }
      }
      data.put(place, (byte) present);
    } while (at < image.length && data.remaining() > GROUP && data.position() < room);
    return at;
  }
}
