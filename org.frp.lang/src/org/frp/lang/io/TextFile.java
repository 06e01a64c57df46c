package org.frp.lang.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.util.UserError;

/** The text of a user's file, with what it takes to write it back as it was. */
public record TextFile(String text, Encoding encoding) {
  /** The largest source file, in bytes. */
  public static final int SIZE_LIMIT = 4 << 20;

  /**
   * Reads a source file. Line ends are left as they are.
   *
   * @throws UserError if it cannot be read, is too large, or is no text
   */
  public static TextFile read(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new UserError(file + ": cannot read: it is a folder");
      }
      try (var stream = Files.newInputStream(file)) {
        return decode(stream.readNBytes(SIZE_LIMIT + 1), file.toString());
      }
    } catch (IOException failure) {
      throw new UserError(file + ": cannot read: " + AtomicFiles.reason(failure), failure);
    }
  }

  /** As {@link #read}, with {@code place} naming the file in a message. */
  public static TextFile decode(byte[] bytes, String place) {
    if (bytes.length > SIZE_LIMIT) {
      throw new UserError(
          place + ": larger than the limit of " + (SIZE_LIMIT >> 20) + " MiB; split it");
    }
    Encoding encoding = Encoding.detect(bytes, true, place);
    int start = encoding.byteOrderMark().length;
    Charset charset = encoding.charset();
    return new TextFile(new String(bytes, start, bytes.length - start, charset), encoding);
  }

  /** Replaces a file with new text in this one's encoding. */
  public void rewrite(Path file, String newText) {
    if (!encoding.charset().newEncoder().canEncode(newText)) {
      throw new UserError(
          file + ": the new text does not fit the file's encoding, " + encoding.charset());
    }
    AtomicFiles.write(file, encoding.bytesOf(newText));
  }
}
