package org.frp.lang.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;

/**
 * Reads a stream in any {@link Encoding}, and never waits for more than it needs. While the text is
 * ASCII the encoding stays open, since the first kanji may come after a million rows.
 */
public final class DetectingReader extends Reader {
  private final InputStream stream;
  private final String place;
  private Reader decoder;
  private boolean started;
  private long line = 1;

  /** {@code place} names the stream in the error for bytes that are no text. */
  public DetectingReader(InputStream stream, String place) {
    this.stream = stream;
    this.place = place;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (decoder != null) {
      return decoder.read(buffer, offset, length);
    }
    byte[] bytes = new byte[length];
    int count = stream.read(bytes);
    // UTF-16 without a mark shows in the second byte.
    if (!started && count == 1 && length > 1 && bytes[0] != '\n') {
      count += Math.max(0, stream.read(bytes, 1, length - 1));
    }
    started = true;
    int lineEnds = 0;
    for (int i = 0; i < count; i++) {
      if (bytes[i] < '\t') {
        decoder = detect(bytes, count);
        return decoder.read(buffer, offset, length);
      }
      lineEnds += bytes[i] == '\n' ? 1 : 0;
      buffer[offset + i] = (char) bytes[i];
    }
    line += lineEnds;
    return count;
  }

  /** What is there already widens the sample, which may end in the first byte that tells. */
  private Reader detect(byte[] bytes, int count) throws IOException {
    var gathered = new ByteArrayOutputStream();
    gathered.write(bytes, 0, count);
    gathered.write(stream.readNBytes(Math.min(stream.available(), bytes.length)));
    byte[] sample = gathered.toByteArray();
    Encoding encoding = Encoding.detect(sample, false, place, line);
    int skipped = encoding.byteOrderMark().length;
    var head = new ByteArrayInputStream(sample, skipped, sample.length - skipped);
    return new InputStreamReader(new SequenceInputStream(head, stream), encoding.charset());
  }

  @Override
  public boolean ready() throws IOException {
    return decoder == null ? stream.available() > 0 : decoder.ready();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
