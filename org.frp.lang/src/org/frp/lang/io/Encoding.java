package org.frp.lang.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.frp.lang.util.UserError;

/**
 * How a text file is stored. This is the one place that tells encodings apart.
 *
 * @param marked the file starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The bytes to skip at the start of the file. */
  public byte[] byteOrderMark() {
    return marked ? "\uFEFF".getBytes(charset) : new byte[0];
  }

  /**
   * Goes by a byte-order mark, else takes the first of UTF-8, Shift_JIS and Windows-1252 in which
   * the bytes are text. Zero bytes mean UTF-16.
   *
   * @param whole false if {@code bytes} is only the start of the file, and may end mid-character
   * @throws UserError that starts with {@code place}, if the bytes are no text
   */
  public static Encoding detect(byte[] bytes, boolean whole, String place) {
    for (Encoding candidate : candidates(bytes)) {
      if (candidate.isText(bytes, whole)) {
        return candidate;
      }
    }
    throw new UserError(place + ": not a text file in UTF-8, UTF-16 or Shift_JIS");
  }

  private static List<Encoding> candidates(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      Encoding marked = new Encoding(charset, true);
      byte[] mark = marked.byteOrderMark();
      if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
        return List.of(marked);
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] > 0) {
      boolean plausible = Math.abs(zeros[0] - zeros[1]) * 8 > bytes.length;
      return plausible
          ? List.of(new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, false))
          : List.of();
    }
    return List.of(
        new Encoding(UTF_8, false), new Encoding(SHIFT_JIS, false), new Encoding(WESTERN, false));
  }

  private boolean isText(byte[] bytes, boolean whole) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, whole).isError()) {
      return false;
    }
    return text.flip().chars().noneMatch(c -> c < '\t');
  }
}
