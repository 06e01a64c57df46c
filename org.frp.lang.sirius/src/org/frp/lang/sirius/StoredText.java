package org.frp.lang.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;

/** A file as it was last read or written. */
final class StoredText {
  private final Path file;
  private final byte[] bytes;
  private final TextFile decoded;

  /**
   * Takes the bytes of a file.
   *
   * @throws UserError if they are no text
   */
  StoredText(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    this.decoded = TextFile.decode(bytes, file.toString());
  }

  /** Enough of a stream to tell that it is too long. */
  static byte[] read(InputStream stream) throws IOException {
    return stream.readNBytes(TextFile.SIZE_LIMIT + 1);
  }

  String text() {
    return decoded.text();
  }

  /**
   * The bytes that the file would have with this text.
   *
   * @throws UserError if they would not say that text, or would differ where the text does not
   */
  byte[] encode(String text) {
    if (text.equals(text())) {
      return bytes;
    }
    Charset charset = decoded.encoding().charset();
    if (!charset.newEncoder().canEncode(text)) {
      throw new UserError("the new text does not fit the file's encoding, " + charset);
    }
    if (!Arrays.equals(decoded.encoding().bytesOf(text()), bytes)) {
      throw new UserError(
          file.getFileName()
              + " has a character that "
              + charset
              + " can store in two ways, and saving would change it; convert the file to UTF-8");
    }
    return decoded.encoding().bytesOf(text);
  }

  /**
   * The file as it is by now. One that is gone counts as unchanged.
   *
   * @throws UserError if it cannot be read
   */
  StoredText readAgain() {
    try (InputStream stream = Files.newInputStream(file)) {
      return new StoredText(file, read(stream));
    } catch (NoSuchFileException gone) {
      return this;
    } catch (IOException failure) {
      throw new UserError(file + ": cannot read: " + AtomicFiles.reason(failure), failure);
    }
  }
}
