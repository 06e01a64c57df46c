package org.frp.lang.diagram.watch;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes as a terminal spells them: UTF-8, and {@code <1B>} for a byte that is no text. */
public final class SerialText {
  private static final Pattern BYTE = Pattern.compile("<(\\p{XDigit}{2})>");
  private static final int LONGEST_CHARACTER = 4;

  private SerialText() {}

  /** A line feed follows, unless the line ends in a byte. */
  public static byte[] typed(String line) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    for (Matcher code = BYTE.matcher(line); code.find(); done = code.end()) {
      bytes.writeBytes(line.substring(done, code.start()).getBytes(StandardCharsets.UTF_8));
      bytes.write(Integer.parseInt(code.group(1), 16));
    }
    if (done == 0 || done < line.length()) {
      bytes.writeBytes((line.substring(done) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  static String shown(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < bytes.length; ) {
      int first =
          new String(
                  bytes, at, Math.min(LONGEST_CHARACTER, bytes.length - at), StandardCharsets.UTF_8)
              .codePointAt(0);
      if (first == '\uFFFD' || Character.isISOControl(first) && first != '\n') {
        text.append("<%02X>".formatted(bytes[at++]));
      } else {
        text.appendCodePoint(first);
        at += Character.toString(first).getBytes(StandardCharsets.UTF_8).length;
      }
    }
    return text.toString().replace("<0D>\n", "\n");
  }
}
