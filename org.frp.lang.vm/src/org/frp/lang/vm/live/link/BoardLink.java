package org.frp.lang.vm.live.link;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.frp.lang.util.UserError;

/**
 * Asks a board, and hears it. The board acts on a request once however often it comes, so a lost
 * answer is simply asked for again. For one thread.
 */
public final class BoardLink {
  static final int BEGIN = 2;
  static final int DATA = 3;
  private static final int ASK = 1;
  private static final int READ = 4;
  private static final int TYPE = 5;
  private static final int LEAVE = 6;
  private static final byte STATUS = (byte) 0x81;
  private static final byte CONTENT = (byte) 0x82;
  private static final byte REPORT = (byte) 0x83;
  private static final int VERSION = 1;

  /** Longer than the board waits for the rest of a frame. */
  private static final int ANSWER_MILLIS = 150;

  /** What may be ahead of an answer in the board's queue, and the longest answer. */
  private static final int ANSWER_BYTES = 640;

  private static final int BITS_ON_THE_LINE = 10;

  /** What can be read from a board. */
  public enum Subject {
    MANIFEST,
    MISSED_VALUES,
    MISSING_FUNCTION
  }

  /**
   * Equal reports of iterations that follow each other.
   *
   * @param first the number of the first, counted from the program's start; it wraps
   */
  public record Run(int ticket, int first, int count, byte[] report) {}

  private final Line line;
  private final Frames frames;
  private final List<Run> runs = new ArrayList<>();
  private BoardStatus status;
  private ByteBuffer content;
  private int request;
  private boolean isAnswered;
  private long lastByteAt;
  private long lastStatusAt;

  /** {@code serial} is given what the program itself writes to the port. */
  public BoardLink(Line line, Consumer<byte[]> serial) {
    this.line = line;
    frames = new Frames(this::hear, serial);
  }

  public long millis() {
    return line.millis();
  }

  /** The latest that the board has given, if any. */
  public Optional<BoardStatus> status() {
    return Optional.ofNullable(status);
  }

  public long millisSinceStatus() {
    return millis() - lastStatusAt;
  }

  /** Asks for a status, and does not wait. It also keeps the board reporting. */
  public void ping() {
    send(Frames.body(ASK).put((byte) 0));
  }

  /** Asks until the board answers, or until the time is up. */
  public Optional<BoardStatus> ask(long patience) {
    long end = millis() + patience;
    Optional<BoardStatus> answer;
    do {
      answer = askAfter(0);
    } while (answer.isEmpty() && millis() < end);
    return answer;
  }

  /** Asks once, behind so many bytes that have just been sent. */
  Optional<BoardStatus> askAfter(int bytes) {
    return exchange(newRequest(ASK), bytes) ? status() : Optional.empty();
  }

  /** Empty if the board is silent for that long. */
  public Optional<byte[]> read(Subject subject, long patience) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (long end = millis() + patience; millis() < end; ) {
      content = null;
      if (exchange(newRequest(READ).put((byte) subject.ordinal()).putInt(whole.size()), 0)
          && content != null) {
        int size = content.getInt();
        whole.write(content.array(), content.position(), content.remaining());
        if (whole.size() >= size || !content.hasRemaining()) {
          return Optional.of(whole.toByteArray());
        }
        end = millis() + patience;
      }
    }
    return Optional.empty();
  }

  /** Gives bytes to the program's serial input, as surely as a serial line does. */
  public void type(byte[] bytes) {
    for (int at = 0; at < bytes.length; at += Frames.LONGEST_BODY - 1) {
      send(Frames.body(TYPE).put(bytes, at, Math.min(bytes.length - at, Frames.LONGEST_BODY - 1)));
    }
  }

  /** Gives the port back to the program, and reads away the reports that are still on their way. */
  public void leave() {
    send(Frames.body(LEAVE));
    listen(ANSWER_MILLIS, () -> false);
  }

  /** The reports that have come since the last call. */
  public List<Run> takeRuns() {
    List<Run> taken = List.copyOf(runs);
    runs.clear();
    return taken;
  }

  /** Hears the board until the time is up or the condition holds, and tells whether it does. */
  public boolean listen(long millis, BooleanSupplier isDone) {
    long end = millis() + millis;
    while (!isDone.getAsBoolean()) {
      if (millis() >= end) {
        return false;
      }
      byte[] bytes = line.read((int) Math.max(1, end - millis()));
      lastByteAt = bytes.length > 0 ? millis() : lastByteAt;
      frames.take(bytes, millis() - lastByteAt >= ANSWER_MILLIS);
    }
    return true;
  }

  /** Gives the bytes that it takes on the line. */
  int send(ByteBuffer body) {
    byte[] frame = Frames.around(body);
    line.write(frame);
    return frame.length;
  }

  /** Its number is never 0, which marks a status that nobody waits for. */
  private ByteBuffer newRequest(int kind) {
    request = request % 255 + 1;
    return Frames.body(kind).put((byte) request);
  }

  private boolean exchange(ByteBuffer question, int bytesAhead) {
    isAnswered = false;
    long bits = (long) BITS_ON_THE_LINE * (bytesAhead + send(question) + ANSWER_BYTES);
    return listen(ANSWER_MILLIS + bits * 1000 / line.baud(), () -> isAnswered);
  }

  private void hear(ByteBuffer body) {
    try {
      byte kind = body.get();
      if (kind == REPORT) {
        hearReports(body);
      } else if (kind == STATUS || kind == CONTENT) {
        boolean isAwaited = Byte.toUnsignedInt(body.get()) == request;
        if (kind == STATUS) {
          hearStatus(body);
        } else if (isAwaited && body.remaining() >= Integer.BYTES) {
          content = body;
        }
        isAnswered |= isAwaited;
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException senseless) {
      // No firmware sends such a frame. It counts as lost, like any other noise.
    }
  }

  private void hearStatus(ByteBuffer body) {
    int version = body.get();
    if (version != VERSION) {
      throw new UserError(
          "the board's link has version %d, and frp's has %d; flash new live firmware"
              .formatted(version, VERSION));
    }
    status = BoardStatus.read(body);
    lastStatusAt = millis();
  }

  private void hearReports(ByteBuffer body) {
    int ticket = body.getInt();
    int first = body.getInt();
    while (body.hasRemaining()) {
      int count = body.getChar();
      byte[] report = new byte[Byte.toUnsignedInt(body.get())];
      body.get(report);
      runs.add(new Run(ticket, first, count, report));
      first += count;
    }
  }
}
