package org.frp.lang.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.frp.lang.util.UserError;

/**
 * How a text file is stored. This is the one place that tells encodings apart.
 *
 * @param marked the file starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
  private static final Charset EUC_JP = Charset.forName("EUC-JP");
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The bytes of a file with this text, its byte-order mark included. */
  public byte[] bytesOf(String text) {
    return ((marked ? "\uFEFF" : "") + text).getBytes(charset);
  }

  /** The bytes to skip at the start of the file. */
  public byte[] byteOrderMark() {
    return marked ? "\uFEFF".getBytes(charset) : new byte[0];
  }

  /**
   * Goes by a byte-order mark, else takes the first of UTF-8, Shift_JIS or EUC-JP, and Windows-1252
   * in which the bytes are text. Zero bytes mean UTF-16.
   *
   * @param whole false if {@code bytes} is only the start of the file, and may end mid-character
   * @throws UserError that starts with {@code place}, if the bytes are no text
   */
  public static Encoding detect(byte[] bytes, boolean whole, String place) {
    return detect(bytes, whole, place, 1);
  }

  /** For bytes that start in the given line. */
  static Encoding detect(byte[] bytes, boolean whole, String place, long firstLine) {
    String longest = "";
    for (Encoding candidate : candidates(bytes)) {
      CharBuffer text = CharBuffer.allocate(bytes.length);
      boolean fails =
          candidate.charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, whole).isError();
      int readable = (int) text.flip().chars().takeWhile(c -> c >= '\t').count();
      if (!fails && readable == text.length()) {
        return candidate;
      }
      longest = readable > longest.length() ? text.limit(readable).toString() : longest;
    }
    throw new UserError(
        "%s: not a text file in UTF-8, UTF-16, Shift_JIS or EUC-JP; line %d has a byte that is no character"
            .formatted(place, firstLine + new Lines(longest).count() - 1));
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
    if (Math.abs(zeros[0] - zeros[1]) * 8 > bytes.length) {
      return List.of(new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, false));
    }
    List<Charset> charsets = List.of(UTF_8, SHIFT_JIS, EUC_JP, WESTERN);
    boolean isAscii = IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
    if (!isAscii
        && Katakana.oddness(new String(bytes, EUC_JP))
            < Katakana.oddness(new String(bytes, SHIFT_JIS))) {
      charsets = List.of(UTF_8, EUC_JP, SHIFT_JIS, WESTERN);
    }
    return charsets.stream().map(charset -> new Encoding(charset, false)).toList();
  }
}
