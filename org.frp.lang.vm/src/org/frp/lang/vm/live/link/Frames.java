package org.frp.lang.vm.live.link;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/** Tells frames from the program's own bytes. {@code frp_live_frames.c} has the format. */
public final class Frames {
  static final int LONGEST_BODY = 255;
  private static final byte FIRST = (byte) 0xF5;
  private static final byte SECOND = (byte) 0xC1;
  private static final int HEAD = 4;
  private static final int TAIL = 4;

  private final Consumer<ByteBuffer> frames;
  private final Consumer<byte[]> others;
  private byte[] held = {};

  /** How many of the next bytes belong to a damaged frame, and so are not the program's. */
  private int debris;

  Frames(Consumer<ByteBuffer> frames, Consumer<byte[]> others) {
    this.frames = frames;
    this.others = others;
  }

  public static int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return (int) sum.getValue();
  }

  /** A body to fill. */
  static ByteBuffer body(int kind) {
    return ByteBuffer.allocate(LONGEST_BODY).order(ByteOrder.LITTLE_ENDIAN).put((byte) kind);
  }

  /** Around what has been put into a body. */
  static byte[] around(ByteBuffer filled) {
    byte[] body = Arrays.copyOf(filled.array(), filled.position());
    return ByteBuffer.allocate(HEAD + body.length + TAIL)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {FIRST, SECOND, (byte) body.length, (byte) ~body.length})
        .put(body)
        .putInt(checksum(body))
        .array();
  }

  /** After a silence, what is held back will not become a frame any more. */
  void take(byte[] bytes, boolean isSilent) {
    ByteBuffer in =
        ByteBuffer.allocate(held.length + bytes.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(held)
            .put(bytes)
            .flip();
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    while (in.hasRemaining()) {
      int size = claimedSize(in);
      if (size > in.remaining() && !isSilent) {
        break;
      } else if (size == 0 || size > in.remaining() || !takeFrame(in, size)) {
        debris = Math.max(debris, size > HEAD ? size : 0);
        byte next = in.get();
        if (debris > 0) {
          debris--;
        } else {
          own.write(next);
        }
      }
    }
    debris = isSilent ? 0 : debris;
    held = Arrays.copyOfRange(in.array(), in.position(), in.limit());
    if (own.size() > 0) {
      others.accept(own.toByteArray());
    }
  }

  /**
   * Of the frame that begins here; that of a head if it is too early to say, and 0 if none does.
   */
  private static int claimedSize(ByteBuffer in) {
    int at = in.position();
    if (in.get(at) != FIRST || in.remaining() > 1 && in.get(at + 1) != SECOND) {
      return 0;
    } else if (in.remaining() < HEAD) {
      return HEAD;
    }
    return in.get(at + 2) == ~in.get(at + 3) ? HEAD + Byte.toUnsignedInt(in.get(at + 2)) + TAIL : 0;
  }

  private boolean takeFrame(ByteBuffer in, int size) {
    int end = in.position() + size;
    byte[] body = Arrays.copyOfRange(in.array(), in.position() + HEAD, end - TAIL);
    if (checksum(body) != in.getInt(end - TAIL)) {
      return false;
    }
    in.position(end);
    debris = 0;
    frames.accept(ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN));
    return true;
  }
}
