package org.frp.lang.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where the text of source files comes from. An editor puts its unsaved buffers in front of the
 * disk.
 */
@FunctionalInterface
public interface Sources {
  Sources DISK =
      file -> Files.exists(file) ? Optional.of(TextFile.read(file).text()) : Optional.empty();

  /**
   * The text of a file, or nothing if there is no such file.
   *
   * @param file as the user named it, or resolved against such a name; it may be relative
   * @throws UserError if the file exists and cannot be read as text
   */
  Optional<String> read(Path file);
}
